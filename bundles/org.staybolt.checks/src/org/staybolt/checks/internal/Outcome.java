package org.staybolt.checks.internal;

import org.staybolt.checks.results.Figure;

/**
 * What asking for a figure gives: the figure, or the {@link Absent} or {@link Fault} that stands in its place. These
 * are handed on as values, since absence is common and throwing is slow. Only a provider's code sees them thrown.
 */
final class Outcome {
    private Outcome() {}

    static Object require(Object outcome) {
        if (outcome instanceof RuntimeException failure) {
            throw failure;
        }
        return outcome;
    }

    static Figure figure(Object outcome) {
        return (Figure) require(outcome);
    }
}
