package org.staybolt.mechanics.geometry;

import java.util.function.ToDoubleFunction;

/**
 * Describes a thin wall of a section, taken as a long flat plate that is hinged where other metal holds it. The factors are those of plate
 * theory as EN 1993-1-5, tables 4.1 and 4.2, gives them, with Poisson's ratio 0.3.  *
 *
 * @param from is an edge that is held
 * @param outstand tells whether the other edge is free
 */
public record ThinWall(Point from, Point to, double thickness, boolean outstand) {
    private double unitStrain() {
        return Math.PI * Math.PI / (12 * 0.91) * Math.pow(thickness / from.distance(to), 2);
    }

    /**
     * Returns the factor on a field of compressive strain at which it buckles; infinite if it is not compressed.      *
     *
     * @param strain is linear over the section
     */
    public double buckling(ToDoubleFunction<Point> strain) {
        double held = strain.applyAsDouble(from);
        double other = strain.applyAsDouble(to);
        double most = Math.max(held, other);
        if (most <= 0) {
            return Double.POSITIVE_INFINITY;
        }
        double ratio = Math.max(-3, Math.min(held, other) / most);
        return (outstand ? outstandFactor(ratio, other >= held) : innerFactor(ratio)) * unitStrain() / most;
    }

    private static double innerFactor(double ratio) {
        if (ratio >= 0) {
            return 8.2 / (1.05 + ratio);
        }
        return ratio >= -1 ? 7.81 - 6.29 * ratio + 9.78 * ratio * ratio : 5.98 * (1 - ratio) * (1 - ratio);
    }

    private static double outstandFactor(double ratio, boolean mostAtTheFreeEdge) {
        if (mostAtTheFreeEdge) {
            return 0.57 - 0.21 * ratio + 0.07 * ratio * ratio;
        }
        double limited = Math.max(-1, ratio);
        return ratio >= 0 ? 0.578 / (ratio + 0.34) : 1.7 - 5 * limited + 17.1 * limited * limited;
    }

    /** Returns the shear stress at which it buckles, over the elastic modulus; infinite for an outstand, which carries little. */
    public double shearBuckling() {
        return outstand ? Double.POSITIVE_INFINITY : 5.34 * unitStrain();
    }

    /** Tells whether it stands steeply enough to carry an upright shear force. */
    public boolean isWeb() {
        return Math.abs(to.y() - from.y()) > 0.3 * from.distance(to);
    }
}
