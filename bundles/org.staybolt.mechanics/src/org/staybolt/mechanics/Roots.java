package org.staybolt.mechanics;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;

/** Finds a root of one equation by Brent's method, to twelve digits. */
public final class Roots {
    private static final double RELATIVE_ACCURACY = 1e-13;
    private static final int MOST_EVALUATIONS = 500;
    private static final int MOST_DOUBLINGS = 2100;

    private Roots() {}

    /**
     * Returns the positive argument at which a rising function takes a value. The root is first bracketed by halving and doubling, so its
     * scale need not be known.      *
     *
     * @throws IllegalArgumentException if the function does not pass through the value
     */
    public static double whereRisingReaches(DoubleUnaryOperator function, double value) {
        double low = 1;
        for (int i = 0; i < MOST_DOUBLINGS; i++) {
            if (function.applyAsDouble(low) > value) {
                low /= 2;
            } else if (function.applyAsDouble(2 * low) >= value) {
                return new BrentSolver(RELATIVE_ACCURACY, RELATIVE_ACCURACY * low, 0)
                        .solve(MOST_EVALUATIONS, x -> function.applyAsDouble(x) - value, low, 2 * low);
            } else {
                low *= 2;
            }
        }
        throw new IllegalArgumentException("the function never reaches " + value);
    }
}
