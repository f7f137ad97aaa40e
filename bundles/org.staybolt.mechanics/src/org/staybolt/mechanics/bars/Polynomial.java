package org.staybolt.mechanics.bars;

import java.util.Arrays;

/** Holds a polynomial on 0…1, by its coefficients from the constant upward. */
record Polynomial(double[] terms) {
    private static final int MOST_STEPS = 80;

    double at(double t) {
        double sum = 0;
        for (int i = terms.length - 1; i >= 0; i--) {
            sum = sum * t + terms[i];
        }
        return sum;
    }

    /** Returns the derivative, times a factor. */
    Polynomial slope(double factor) {
        double[] slope = new double[Math.max(0, terms.length - 1)];
        for (int i = 0; i < slope.length; i++) {
            slope[i] = factor * (i + 1) * terms[i + 1];
        }
        return new Polynomial(slope);
    }

    Polynomial less(double constant, double rise) {
        double[] rest = terms.clone();
        rest[0] -= constant;
        rest[1] -= rise;
        return new Polynomial(rest);
    }

    /** Returns both ends, and between them in order each place where it turns: it is monotonic from one to the next. */
    double[] turns() {
        if (terms.length <= 2) {
            return new double[] {0, 1};
        }
        Polynomial slope = slope(1);
        double[] brackets = slope.turns();
        double[] turns = new double[brackets.length + 1];
        int count = 1;
        for (int i = 1; i < brackets.length; i++) {
            if (slope.at(brackets[i - 1]) > 0 != slope.at(brackets[i]) > 0) {
                turns[count++] = slope.root(brackets[i - 1], brackets[i]);
            }
        }
        turns[count++] = 1;
        return Arrays.copyOf(turns, count);
    }

    /** Finds a root by Newton's method, kept within a bracket. */
    private double root(double from, double to) {
        Polynomial slope = slope(1);
        boolean falling = at(from) > 0;
        double low = from;
        double high = to;
        double t = (low + high) / 2;
        for (int i = 0; i < MOST_STEPS; i++) {
            double value = at(t);
            if (value > 0 == falling) {
                low = t;
            } else {
                high = t;
            }
            double next = t - value / slope.at(t);
            if (Math.abs(next - t) < 1e-11 || high - low < 1e-11) {
                break;
            }
            t = next > low && next < high ? next : (low + high) / 2;
        }
        return t;
    }
}
