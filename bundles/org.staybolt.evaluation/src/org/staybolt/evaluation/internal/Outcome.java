package org.staybolt.evaluation.internal;

import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.evaluation.results.Figure;

/**
 * What asking for a figure gives: the figure, or the {@link AbsentFigure} or {@link InputFault} that stands in its place. These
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

    /** Whether a figure does not exist, so that something else may stand in for it. */
    static boolean isLacking(Object outcome) {
        return outcome instanceof AbsentFigure absent && !absent.unknown;
    }

    /** Null if it is lacking. */
    static @Nullable Figure optional(Object outcome) {
        return isLacking(outcome) ? null : figure(outcome);
    }
}
