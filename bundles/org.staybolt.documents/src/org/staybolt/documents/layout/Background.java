package org.staybolt.documents.layout;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Has another core do some work while this thread goes on. The work must share nothing that changes with that thread. */
public final class Background<T> {
    private final CompletableFuture<T> result;

    /** Starts the work. */
    public Background(Supplier<T> work) {
        result = CompletableFuture.supplyAsync(work);
    }

    /** Waits for the result, and throws whatever the work has thrown. */
    public T await() {
        try {
            return result.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
