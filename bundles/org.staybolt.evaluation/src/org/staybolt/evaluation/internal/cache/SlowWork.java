package org.staybolt.evaluation.internal.cache;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.evaluation.internal.sheets.AbsentFigure;
import org.staybolt.evaluation.internal.tree.Dependencies;

/**
 * Does the slow work of one evaluation: on the spot, or in the background. Whatever asks for a solution that is not there yet is marked as
 * waiting, and is worked out anew in the next check.
 */
public final class SlowWork {
    /** The threads are made only when work first goes to the background. They leave one core to the checks and the display. */
    private static final class Background {
        static final Executor THREADS =
                Executors.newFixedThreadPool(Math.max(1, Runtime.getRuntime().availableProcessors() - 1), work -> {
                    Thread thread = new Thread(work, "Staybolt's slow work");
                    thread.setDaemon(true);
                    return thread;
                });
    }

    private final Solutions solutions;
    private final Dependencies readers;
    private final Dependencies.Watched unfinished = new Dependencies.Watched();

    /** These two hold what this check and the last whole one have asked for, so that no solution is lost before it is read. */
    private Map<Solutions.Job, FutureTask<?>> asked = new HashMap<>(0);

    private Map<Solutions.Job, FutureTask<?>> askedBefore = new HashMap<>(0);

    /** These jobs are waiting for a thread, or running. One that is taken out of this set before it starts is never done. */
    private final Set<Solutions.Job> queued = ConcurrentHashMap.newKeySet();

    private @Nullable Runnable whenSolved;

    public SlowWork(Solutions solutions, Dependencies readers) {
        this.solutions = solutions;
        this.readers = readers;
    }

    /** Sends all later work to the background. The listener is called there, each time that a solution is ready. */
    public void runInBackground(Runnable listener) {
        whenSolved = listener;
    }

    /** Forgets all that was waiting, so that the check asks again for the solutions that it still needs. */
    public void beginCheck() {
        Dependencies.changed(unfinished);
        askedBefore.putAll(asked);
        asked = new HashMap<>(0);
    }

    /** Drops the queued jobs that the finished check has not asked for, since edits have overtaken them. */
    public void endCheck() {
        queued.retainAll(asked.keySet());
        askedBefore = new HashMap<>(0);
    }

    @SuppressWarnings("unchecked")
    public <P extends Record, R> R solve(Function<P, R> solver, P problem) {
        Solutions.Job job = new Solutions.Job(solver, problem);
        FutureTask<?> known = asked.containsKey(job) ? asked.get(job) : askedBefore.get(job);
        FutureTask<?> task =
                known == null ? solutions.task(job, () -> Objects.requireNonNull(solver.apply(problem))) : known;
        Runnable listener = whenSolved;
        if (listener != null) {
            asked.put(job, task);
            if (!task.isDone()) {
                enqueue(job, task, listener);
                readers.read(unfinished);
                readers.noteWaiting();
                throw AbsentFigure.PENDING;
            }
        }
        return (R) result(job, task);
    }

    private void enqueue(Solutions.Job job, FutureTask<?> task, Runnable listener) {
        if (queued.add(job)) {
            Background.THREADS.execute(() -> {
                if (queued.contains(job)) {
                    await(task);
                    queued.remove(job);
                    listener.run();
                }
            });
        }
    }

    /** Runs a task, or waits for the thread that is running it. An interrupt is kept for later, since no check can do without its result. */
    private static void await(FutureTask<?> task) {
        task.run();
        boolean interrupted = false;
        while (!task.isDone()) {
            try {
                task.get();
            } catch (InterruptedException e) {
                interrupted = true;
            } catch (ExecutionException thrownLater) {
                break;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private Object result(Solutions.Job job, FutureTask<?> task) {
        await(task);
        try {
            return Objects.requireNonNull(task.get());
        } catch (InterruptedException impossible) {
            throw new IllegalStateException("a finished task has blocked", impossible);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                solutions.forget(job);
                throw error;
            }
            throw e.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(e);
        }
    }
}
