package org.staybolt.model.file;

/** A file of which no whole model can be made. It must be neither checked nor saved over. */
public final class UnreadableFile extends Exception {
    private static final long serialVersionUID = 1L;

    static final String NEWER = "a newer Staybolt is needed";

    private final int line;
    private final String path;

    UnreadableFile(String message, int line, String path) {
        super(message);
        this.line = line;
        this.path = path;
    }

    public UnreadableFile(String message) {
        this(message, 0, "");
    }

    /** From 1; zero if the fault has no line. */
    public int line() {
        return line;
    }

    /** Whether a later release wrote the file. */
    public boolean isNewer() {
        return String.valueOf(getMessage()).endsWith(NEWER);
    }

    /** The part that was being read. */
    public String path() {
        return path;
    }
}
