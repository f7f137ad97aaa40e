package org.staybolt.evaluation.providers;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Logs the stack trace when an extension's code throws. The user is told by a problem. */
public final class FailureLog {
    private static final int MOST = 1000;
    private static final Set<List<Object>> SEEN = ConcurrentHashMap.newKeySet();
    private static volatile BiConsumer<String, Throwable> sink =
            (words, thrown) -> System.getLogger("org.staybolt").log(System.Logger.Level.ERROR, words, thrown);

    private FailureLog() {}

    /** Sends the traces to another log than Java's own. */
    public static void sendTo(BiConsumer<String, Throwable> log) {
        sink = log;
        SEEN.clear();
    }

    /** The same failure in many parts is logged once. */
    public static void record(Object what, Throwable thrown) {
        if (SEEN.size() < MOST
                && SEEN.add(List.of(
                        thrown.getClass(),
                        Stream.of(thrown.getStackTrace()).limit(4).toList()))) {
            sink.accept(what.toString(), thrown);
        }
    }
}
