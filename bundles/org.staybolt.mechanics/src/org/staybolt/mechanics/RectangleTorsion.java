package org.staybolt.mechanics;

/**
 * Sums Saint-Venant's series for a solid rectangle with long side a and short side b. The slowly falling part is summed in closed form, so a
 * few terms give full double precision at any ratio of the sides.
 */
public final class RectangleTorsion {
    /** This is the sum of 1/n⁵ over odd n, which is 31/32 of ζ(5). */
    private static final double ODD_FIFTH_POWERS = 1.0045237627951396;

    private static final int LAST_TERM = 25;

    private RectangleTorsion() {}

    /** Returns the factor β in the torsion constant β·a·b³, for a ratio a/b of at least 1. */
    public static double stiffnessFactor(double ratio) {
        requireRatio(ratio);
        double sum = ODD_FIFTH_POWERS;
        for (int n = 1; n <= LAST_TERM; n += 2) {
            sum -= (1 - Math.tanh(n * Math.PI * ratio / 2)) / Math.pow(n, 5);
        }
        return (1 - 192 / (Math.pow(Math.PI, 5) * ratio) * sum) / 3;
    }

    /** Returns the factor k in the peak shear stress k·G·θ·b, which acts at the middle of the long sides. */
    public static double stressFactor(double ratio) {
        requireRatio(ratio);
        double sum = 0;
        for (int n = 1; n <= LAST_TERM; n += 2) {
            sum += 1 / (n * n * Math.cosh(n * Math.PI * ratio / 2));
        }
        return 1 - 8 / (Math.PI * Math.PI) * sum;
    }

    private static void requireRatio(double ratio) {
        if (!(ratio >= 1)) {
            throw new IllegalArgumentException("the long side over the short one is " + ratio);
        }
    }
}
