package org.staybolt.evaluation.internal.cache;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.function.Function;

/** The solutions of slow work, remembered by their problems. All checks of one checker share them, from any thread. */
public final class Solutions {
    /** One piece of slow work. Solvers are compared by identity, and problems by value. */
    record Job(Function<?, ?> solver, Record problem) {}

    /** So many solutions are kept, and the one that was wanted longest ago goes first. The number is Staybolt's own. */
    private static final int MOST_KEPT = 64;

    private final Map<Job, FutureTask<?>> tasks = new LinkedHashMap<>(16, 0.75f, true);

    /** Gives the task that solves a problem. It may be done already, running on another thread, or not begun. */
    synchronized FutureTask<?> task(Job job, Callable<?> work) {
        FutureTask<?> task = tasks.computeIfAbsent(job, key -> new FutureTask<>(work));
        if (tasks.size() > MOST_KEPT) {
            tasks.remove(tasks.keySet().iterator().next());
        }
        return task;
    }

    /** Lets a job be tried again, after a failure that did not lie in its problem. */
    synchronized void forget(Job job) {
        tasks.remove(job);
    }
}
