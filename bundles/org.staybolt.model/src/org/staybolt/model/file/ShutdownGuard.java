package org.staybolt.model.file;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Keeps Java from ending, as it does at Ctrl+C or SIGTERM, while a write has a temporary file to remove. */
final class ShutdownGuard {
    /** A disk that does not answer must not keep the program from ending. */
    private static final int MOST_SECONDS = 30;

    /** A write leaves nothing behind, whether it returns or throws. */
    interface Write {
        void run() throws IOException;
    }

    private static volatile boolean ending;

    private ShutdownGuard() {}

    /** @throws InterruptedIOException if Java is ending already, and could stop in the middle of the write */
    static void run(Write write) throws IOException {
        CountDownLatch done = new CountDownLatch(1);
        Thread hook = new Thread(() -> await(done), "Waiting for a write");
        try {
            Runtime.getRuntime().addShutdownHook(hook);
        } catch (IllegalStateException e) {
            throw interrupted();
        }
        try {
            write.run();
        } finally {
            done.countDown();
            try {
                Runtime.getRuntime().removeShutdownHook(hook);
            } catch (IllegalStateException e) {
                ending = true;
            }
        }
    }

    /** Throws if the program is ending, and is called at the last moment at which a write can be given up. */
    static void requireNotEnding() throws InterruptedIOException {
        if (ending) {
            throw interrupted();
        }
    }

    private static InterruptedIOException interrupted() {
        return new InterruptedIOException("Staybolt was told to stop");
    }

    private static void await(CountDownLatch done) {
        ending = true;
        try {
            done.await(MOST_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
