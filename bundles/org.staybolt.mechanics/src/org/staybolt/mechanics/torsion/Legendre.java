package org.staybolt.mechanics.torsion;

import java.util.Arrays;

/** Gives Legendre's polynomials P_k on −1…1, and their exact integrals against the logarithm of a distance. */
final class Legendre {
    static final int MOST = 16;

    /** Further away than this, the recurrence would lose digits and the series is quick. */
    private static final double FAR = 3;

    private static final int TERMS = 31;

    /** Holds the integral of sⁿ·P_k, over n. */
    private static final double[][] POWERS = powers();

    private Legendre() {}

    private static double[][] powers() {
        double[][] table = new double[TERMS][MOST];
        for (int n = 1; n < TERMS; n++) {
            double integral = n % 2 == 0 ? 2.0 / (n + 1) : 2.0 / (n + 2);
            for (int k = n % 2; k <= n && k < MOST; k += 2) {
                table[n][k] = integral / n;
                integral *= (double) (n - k) / (n + k + 3);
            }
        }
        return table;
    }

    /** Fills the array with P_0(s), P_1(s) and so on. */
    static double[] values(double s, double[] into) {
        double before = 0;
        double now = 1;
        for (int k = 0; k < into.length; k++) {
            into[k] = now;
            now = ((2 * k + 1) * s * now - k * before) / (k + 1);
            before = into[k];
        }
        return into;
    }

    /** Fills the array with the integrals of P_k(s)·ln|s − z|, for z = x + iy other than ±1. */
    static void logMoments(double x, double y, double[] into) {
        double square = x * x + y * y;
        if (square > FAR * FAR) {
            bySeries(x / square, y / square, into);
            into[0] += Math.log(square);
            return;
        }
        double toLeft = Math.log((x + 1) * (x + 1) + y * y);
        double toRight = Math.log((x - 1) * (x - 1) + y * y);
        // Legendre's functions of the second kind, Q_(k−1) and Q_k.
        double realBefore = (toLeft - toRight) / 4;
        double imaginaryBefore = Math.atan2(-2 * y, square - 1) / 2;
        double real = x * realBefore - y * imaginaryBefore - 1;
        double imaginary = x * imaginaryBefore + y * realBefore;
        into[0] = 2 * real + (toLeft + toRight) / 2;
        for (int k = 1; k < into.length; k++) {
            double realNext = ((2 * k + 1) * (x * real - y * imaginary) - k * realBefore) / (k + 1);
            double imaginaryNext = ((2 * k + 1) * (x * imaginary + y * real) - k * imaginaryBefore) / (k + 1);
            into[k] = 2 * (realNext - realBefore) / (2 * k + 1);
            realBefore = real;
            imaginaryBefore = imaginary;
            real = realNext;
            imaginary = imaginaryNext;
        }
    }

    /** Sums the series of ln|1 − s·w|, for w = x + iy. */
    private static void bySeries(double x, double y, double[] into) {
        Arrays.fill(into, 0);
        // The real parts of the powers of w follow from each other, two at a time.
        double square = x * x + y * y;
        double odd = x;
        double even = x * x - y * y;
        double bound = square;
        for (int n = 1; n + 1 < TERMS; n += 2) {
            double[] odds = POWERS[n];
            double[] evens = POWERS[n + 1];
            for (int k = 0; k < into.length; k += 2) {
                into[k] -= evens[k] * even;
                into[k + 1] -= odds[k + 1] * odd;
            }
            if (bound < 1e-13) {
                return;
            }
            odd = 2 * x * even - square * odd;
            even = 2 * x * odd - square * even;
            bound *= square;
        }
    }
}
