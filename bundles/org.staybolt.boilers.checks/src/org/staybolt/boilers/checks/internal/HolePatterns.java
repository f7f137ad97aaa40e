package org.staybolt.boilers.checks.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.staybolt.mechanics.geometry.Point;
import org.staybolt.solids.Contour;
import org.staybolt.solids.ImpossibleShape;

/** Lays out even patterns of holes. */
final class HolePatterns {
    /** This bound of Staybolt's own keeps a mistyped pitch from filling the memory. */
    private static final int MOST = 20_000;

    private HolePatterns() {}

    /** Counts from 0 up to a count, which is rounded down. */
    static IntStream steps(double count) {
        if (!(count <= MOST)) {
            throw ImpossibleShape.tooLarge("it would have more than " + MOST + " rivets, stays or tubes");
        }
        return IntStream.range(0, (int) (count + 1e-9));
    }

    /** Returns a row of places that is centred in a stretch, with at least half a pitch left at each end. */
    static double[] row(double from, double to, double pitch) {
        double count = Math.floor((to - from) / pitch + 1e-9);
        return steps(count)
                .mapToDouble(i -> (from + to + (2 * i + 1 - count) * pitch) / 2)
                .toArray();
    }

    static List<Point> grid(double[] across, double[] up) {
        return steps((double) across.length * up.length)
                .mapToObj(i -> new Point(across[i % across.length], up[i / across.length]))
                .toList();
    }

    static List<Contour> holes(List<Point> centres, double diameter) {
        Contour hole = Contour.circle(diameter);
        return centres.stream()
                .map(centre -> hole.moved(centre.x(), centre.y()))
                .toList();
    }
}
