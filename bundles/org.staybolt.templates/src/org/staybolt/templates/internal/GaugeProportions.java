package org.staybolt.templates.internal;

/** Gives the sizes that follow from the gauge alone. Lengths are in metres. */
record GaugeProportions(double gauge) {
    /** Pairs each gauge with the usual mass on one coupled axle, in kilograms. */
    private static final double[][] AXLE_MASSES = {
        {0.12, 13}, {0.184, 42}, {0.26, 150}, {0.381, 700}, {0.6, 3000}, {1, 8000}, {1.435, 13_000}, {2.2, 16_000}
    };

    private static final double STANDARD = 1.435;

    double usualAxleMass() {
        int above = 1;
        while (above < AXLE_MASSES.length - 1 && AXLE_MASSES[above][0] < gauge) {
            above++;
        }
        double[] low = AXLE_MASSES[above - 1];
        double[] high = AXLE_MASSES[above];
        return low[1] * Math.pow(high[1] / low[1], Math.log(gauge / low[0]) / Math.log(high[0] / low[0]));
    }

    /** Tells whether engines of this gauge are models, with brazed copper boilers. */
    boolean isModel() {
        return gauge < 0.2;
    }

    double tyre() {
        return 0.135 * Math.pow(gauge / STANDARD, 0.9);
    }

    /** Returns the distance between the middles of the tyres. */
    double wheelSpacing() {
        return gauge + 0.4 * tyre();
    }

    double frameSpacing() {
        return gauge - 1.25 * tyre();
    }

    /** Returns the distance between inside journals, which sit in the frames. */
    double journalSpacing() {
        return gauge - 2 * tyre();
    }
}
