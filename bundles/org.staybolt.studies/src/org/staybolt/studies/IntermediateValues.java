package org.staybolt.studies;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Gives the values to try between two steps, so that no failing range lies unseen between two that pass. */
final class IntermediateValues {
    /** The range round a critical speed has ends in the ratio 16 to 9, so steps of this ratio cannot miss it. */
    private static final double RATIO = 1.4;

    /** Towards zero, the values end at this share of the larger step. */
    private static final double NEAREST_TO_ZERO = 1e-3;

    private IntermediateValues() {}

    /** Returns the values between two others, in order from the first to the second, and without those two. */
    static DoubleStream between(double from, double to) {
        if (from * to < 0) {
            return DoubleStream.concat(between(from, 0), between(0, to));
        }
        double far = Math.max(Math.abs(from), Math.abs(to));
        double near = Math.max(NEAREST_TO_ZERO * far, Math.min(Math.abs(from), Math.abs(to)));
        int steps = (int) Math.ceil(Math.log(far / near) / Math.log(RATIO) - 1e-9);
        boolean outward = Math.abs(to) > Math.abs(from);
        return IntStream.range(1, steps)
                .mapToDouble(step -> Math.signum(from + to)
                        * near
                        * Math.pow(far / near, (outward ? step : steps - step) / (double) steps));
    }
}
