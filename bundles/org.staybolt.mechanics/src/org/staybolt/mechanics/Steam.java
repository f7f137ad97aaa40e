package org.staybolt.mechanics;

/** Gives the state of saturated steam, by equation (31) of the industrial formulation IAPWS-IF97. */
public final class Steam {
    private static final double ATMOSPHERE = 101_325;
    private static final double CRITICAL_PRESSURE = 22.064e6;
    private static final double[] N = {
        0.11670521452767e4,
        -0.72421316703206e6,
        -0.17073846940092e2,
        0.12020824702470e5,
        -0.32325550322333e7,
        0.14915108613530e2,
        -0.48232657361591e4,
        0.40511340542057e6,
        -0.23855557567849,
        0.65017534844798e3
    };

    private Steam() {}

    /** Returns the temperature in kelvin at a gauge pressure in pascals. Past the critical pressure it is the critical temperature. */
    public static double temperature(double gauge) {
        double beta = Math.pow(Math.min(CRITICAL_PRESSURE, gauge + ATMOSPHERE) / 1e6, 0.25);
        double e = beta * beta + N[2] * beta + N[5];
        double f = N[0] * beta * beta + N[3] * beta + N[6];
        double g = N[1] * beta * beta + N[4] * beta + N[7];
        double d = 2 * g / (-f - Math.sqrt(f * f - 4 * e * g));
        return (N[9] + d - Math.sqrt((N[9] + d) * (N[9] + d) - 4 * (N[8] + N[9] * d))) / 2;
    }
}
