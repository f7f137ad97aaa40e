package org.staybolt.mechanics.geometry;

import org.staybolt.mechanics.Gauss;

/**
 * Finds the area and the second moments about the centroid, by Green's theorem round the true outline. They are exact to round-off.  *
 *
 * @param upright is the integral of y², for bending in the vertical plane
 * @param lateral is the integral of x²
 * @param product is the integral of x·y
 */
public record Moments(double area, Point centroid, double upright, double lateral, double product) {
    private static final double ROUND_OFF = 1e-10;

    public static Moments of(Region region) {
        Point middle = region.middle();
        double[] rough = integrals(region, middle);
        Point centroid = middle.plus(new Point(rough[1], rough[2]).times(1 / rough[0]));
        double[] sums = integrals(region, centroid);
        boolean skew = Math.abs(sums[5]) > ROUND_OFF * Math.sqrt(sums[3]) * Math.sqrt(sums[4]);
        return new Moments(sums[0], centroid, sums[4], sums[3], skew ? sums[5] : 0);
    }

    /** Returns the integrals of 1, x, y, x², y² and x·y, measured from a pole. */
    private static double[] integrals(Region region, Point pole) {
        double[] sums = new double[6];
        Gauss rule = Gauss.FINE;
        region.curves().forEach(curve -> {
            for (int i = 0; i < rule.size(); i++) {
                double t = (1 + rule.node(i)) / 2;
                Point at = curve.at(t).minus(pole);
                double swept = at.cross(curve.velocity(t)) * rule.weight(i) / 2;
                sums[0] += swept / 2;
                sums[1] += swept * at.x() / 3;
                sums[2] += swept * at.y() / 3;
                sums[3] += swept * at.x() * at.x() / 4;
                sums[4] += swept * at.y() * at.y() / 4;
                sums[5] += swept * at.x() * at.y() / 4;
            }
        });
        return sums;
    }
}
