package org.staybolt.cli.internal;

/** Counts long work on one line of a terminal. Ctrl+C ends it, and no file is left half written. */
final class Progress implements Runnable, AutoCloseable {
    private static final long QUIET = 700_000_000;

    private final Console console;
    private final String work;
    private long next = System.nanoTime() + QUIET;
    private int done;
    private boolean shown;

    Progress(Console console, String work) {
        this.console = console;
        this.work = work;
    }

    @Override
    public void run() {
        done++;
        if (console.colour() && System.nanoTime() - next > 0) {
            next = System.nanoTime() + QUIET / 4;
            shown = true;
            console.err().print("\r" + work + ": step " + done + " (Ctrl+C cancels)");
            console.err().flush();
        }
    }

    @Override
    public void close() {
        console.err().print(shown ? "\r\u001b[K" : "");
        console.err().flush();
    }
}
