package org.staybolt.members.checks.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.staybolt.mechanics.bars.Bending;
import org.staybolt.mechanics.bars.Girder;

/** Divides a beam at its supports, as the limits of deflection do. */
final class Bays {
    /** Holds how far one bay bends, and the length that the books measure that against. */
    record Sag(double depth, double span) {
        double ratio() {
            return depth / span;
        }
    }

    private Bays() {}

    private static double[] supports(Girder girder) {
        return girder.bearings().stream()
                .mapToDouble(Girder.Bearing::at)
                .distinct()
                .sorted()
                .toArray();
    }

    /**
     * Returns the bay that bends most for its length. A bay is measured from the line between its supports, and an overhang from its
     * support, against its own length or that of the bay beside it.
     */
    static Sag worst(Bending beam) {
        double[] at = supports(beam.girder());
        int last = at.length - 1;
        double length = beam.girder().length();
        List<Sag> sags = new ArrayList<>();
        for (int i = 1; i <= last; i++) {
            double span = at[i] - at[i - 1];
            double height = beam.deflection(at[i - 1]);
            sags.add(new Sag(beam.sag(at[i - 1], at[i], height, (beam.deflection(at[i]) - height) / span), span));
        }
        sags.add(
                new Sag(beam.sag(0, at[0], beam.deflection(at[0]), 0), Math.max(at[0], last == 0 ? 0 : at[1] - at[0])));
        sags.add(new Sag(
                beam.sag(at[last], length, beam.deflection(at[last]), 0),
                Math.max(length - at[last], last == 0 ? 0 : at[last] - at[last - 1])));
        return sags.stream()
                .filter(sag -> sag.span() > 0)
                .max(Comparator.comparingDouble(Sag::ratio))
                .orElseThrow();
    }
}
