package org.staybolt.units.quantity;

/** The gauges by which sheet, tube and wire are sold. */
public final class Gauges {
    /** This is the British Standard Wire Gauge of 1883, in inches from number 0 on. */
    private static final double[] STANDARD = {
        .324, .300, .276, .252, .232, .212, .192, .176, .160, .144, .128, .116, .104, .092, .080, .072, .064, .056,
        .048, .040, .036, .032, .028, .024, .022, .020, .018, .0164, .0148, .0136, .0124, .0116, .0108, .0100, .0092,
        .0084, .0076
    };
    /** This is the Birmingham Wire Gauge, in the same way. */
    private static final double[] BIRMINGHAM = {
        .340, .300, .284, .259, .238, .220, .203, .180, .165, .148, .134, .120, .109, .095, .083, .072, .065, .058,
        .049, .042, .035, .032, .028, .025, .022, .020, .018, .016, .014, .013, .012, .010, .009, .008, .007, .005, .004
    };

    private Gauges() {}

    /** @throws QuantityException if the gauge has no such number */
    public static double inches(double number, boolean birmingham) {
        if (number != Math.rint(number) || number >= STANDARD.length) {
            throw new QuantityException(QuantityMessage.UNKNOWN_GAUGE.with((STANDARD.length - 1)));
        }
        return (birmingham ? BIRMINGHAM : STANDARD)[(int) number];
    }

    /** Gives the error for a number that does not say which gauge it is of. */
    public static QuantityException unnamed(double number) {
        return new QuantityException(QuantityMessage.AMBIGUOUS_GAUGE.with(
                Numbers.round(number, 6),
                Numbers.round(inches(number, false), 4),
                Numbers.round(number, 6),
                Numbers.round(inches(number, true), 4)));
    }
}
