package org.staybolt.model.file;

import org.staybolt.units.messages.Message;

/** A file of which no whole model can be made. It must be neither checked nor saved over. */
public final class UnreadableFile extends Exception {
    private static final long serialVersionUID = 1L;
    private final transient Message message;
    private final int line;
    private final String path;

    UnreadableFile(Message message, int line, String path) {
        super(message.toString());
        this.message = message;
        this.line = line;
        this.path = path;
    }

    public UnreadableFile(Message message) {
        this(message, 0, "");
    }

    public Message message() {
        return message;
    }

    /** Gives the line, counted from 1, or zero if the fault has none. */
    public int line() {
        return line;
    }

    /** Tells whether a later release wrote the file. */
    public boolean isNewer() {
        return message.code().equals(FileMessage.NEWER_FORMAT.code());
    }

    /** Gives the part that was being read. */
    public String path() {
        return path;
    }
}
