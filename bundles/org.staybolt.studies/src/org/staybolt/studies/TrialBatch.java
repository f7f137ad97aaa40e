package org.staybolt.studies;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.staybolt.evaluation.Session;

/** Checks a machine at a list of values. One thread works from the first value on and another from the last back, each in its own session. */
final class TrialBatch {
    /** Checks the whole machine at one value. */
    interface ValueCheck {
        TrialResult at(Session session, double value, BooleanSupplier cancelled);
    }

    private final double[] values;
    private final ValueCheck check;

    /** Counts the values that the threads have taken from both ends. */
    private final AtomicInteger claimed = new AtomicInteger();

    TrialBatch(double[] values, ValueCheck check) {
        this.values = values;
        this.check = check;
    }

    /**
     * Returns the results in the order of the values. The second thread has ended when it returns or throws.
     *
     * @param spare the session of the second thread; with none, this thread does all the work
     * @param progress told of each value, on this thread alone; it may throw to cancel
     */
    List<TrialResult> run(Session own, Optional<Session> spare, Runnable progress) {
        Deque<TrialResult> last = new ArrayDeque<>();
        Optional<CompletableFuture<?>> secondThread =
                spare.map(session -> CompletableFuture.runAsync(() -> checkFromEnd(session, last)));
        List<TrialResult> results = new ArrayList<>();
        int reported = 0;
        try {
            for (int count = claimed.incrementAndGet(); count <= values.length; count = claimed.incrementAndGet()) {
                for (; reported < count; reported++) {
                    progress.run();
                }
                results.add(check.at(own, values[results.size()], () -> false));
            }
        } finally {
            claimed.set(values.length);
            secondThread.ifPresent(CompletableFuture::join);
        }
        results.addAll(last);
        return results;
    }

    /** A session's first check is its slowest. Its value is claimed only afterwards, so that the other thread never has to wait for it. */
    private void checkFromEnd(Session session, Deque<TrialResult> last) {
        try {
            TrialResult first = check.at(session, values[values.length - 1], () -> claimed.get() >= values.length);
            while (claimed.incrementAndGet() <= values.length) {
                last.push(
                        last.isEmpty()
                                ? first
                                : check.at(session, values[values.length - 1 - last.size()], () -> false));
            }
        } catch (CancellationException overtaken) {
            // The other thread has taken every value, or has been cancelled.
        }
    }
}
