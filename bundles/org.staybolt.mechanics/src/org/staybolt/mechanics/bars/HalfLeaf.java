package org.staybolt.mechanics.bars;

/**
 * Describes half of one leaf of a spring: a cantilever from the edge of the buckle. At z from its tip, within the tapered length, the cube of
 * its thickness is m·z/(s + y·z) of the full one, which is Redtenbacher's law.  *
 *
 * @param rigidity is E·I of the full section
 * @param modulus is its section modulus
 * @param tapered is zero for a square end
 */
public record HalfLeaf(double length, double rigidity, double modulus, double tapered, double m, double s, double y) {
    static HalfLeaf square(double length, double rigidity, double modulus) {
        return new HalfLeaf(length, rigidity, modulus, 0, 1, 0, 0);
    }

    /** Returns how far it sinks at one place for a force of 1 at another. */
    double give(double one, double other) {
        double near = Math.min(one, other);
        double far = Math.max(one, other);
        double even = near * near * (3 * far - near) / 6;
        double from = length - near;
        if (from >= tapered) {
            return even / rigidity;
        }
        double sum = from + length - far;
        double product = from * (length - far);
        double first = tapered - from;
        double second = (tapered * tapered - from * from) / 2;
        double third = (tapered * tapered * tapered - from * from * from) / 3;
        double inverse = product > 0 ? product * Math.log(tapered / from) : 0;
        return (even
                        + (y / m - 1) * (third - sum * second + product * first)
                        + s / m * (second - sum * first + inverse))
                / rigidity;
    }

    /** At the start of the taper it is that of the thinner side. */
    double modulusAt(double place) {
        double back = length - place;
        return back > tapered * (1 + 1e-12)
                ? modulus
                : modulus * Math.pow(Math.min(1, m * back / (s + y * back)), 2.0 / 3);
    }
}
