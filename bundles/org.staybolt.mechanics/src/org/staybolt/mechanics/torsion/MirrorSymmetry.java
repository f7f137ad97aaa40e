package org.staybolt.mechanics.torsion;

import java.util.List;
import org.staybolt.mechanics.geometry.Point;

/** Finds whether a boundary is its own mirror image, which halves the unknowns. */
final class MirrorSymmetry {
    /** Points of a body of size 1 are the same if they are closer than this. */
    private static final double SAME = 1e-11;

    private MirrorSymmetry() {}

    /** Returns for each panel the number of its image, which runs the other way; empty if there is no mirror. */
    static int[] twins(PanelMesh boundary) {
        List<BoundaryPanel> panels = boundary.panels();
        BoundaryPanel first = panels.get(0);
        double s = first.at(-1).length() > first.at(1).length() ? -1 : 1;
        Point from = first.at(s);
        for (BoundaryPanel other : panels) {
            Point to = other.at(-s);
            if (Math.abs(other.length - first.length) < SAME && Math.abs(to.length() - from.length()) < SAME) {
                int[] twins = twins(boundary, from.unit().turned(to.unit()));
                if (twins.length > 0) {
                    return twins;
                }
            }
        }
        return new int[0];
    }

    /** @param turn turns by twice the angle of the mirror, which passes through the centroid */
    private static int[] twins(PanelMesh boundary, Point turn) {
        List<BoundaryPanel> panels = boundary.panels();
        int[] twins = new int[panels.size()];
        for (int i = 0; i < twins.length; i++) {
            int twin = 0;
            while (twin < twins.length && !reflects(boundary, panels.get(i), panels.get(twin), turn)) {
                twin++;
            }
            if (twin == twins.length || twin < i && twins[twin] != i) {
                return new int[0];
            }
            twins[i] = twin;
        }
        return twins;
    }

    private static boolean reflects(PanelMesh boundary, BoundaryPanel panel, BoundaryPanel other, Point turn) {
        if (Math.abs(panel.length - other.length) > SAME
                || Math.abs(panel.at(0).length() - other.at(0).length()) > SAME) {
            return false;
        }
        for (Point copy : boundary.images(turn)) {
            double miss = 0;
            for (double s = -1; s <= 1; s += 0.5) {
                Point point = panel.at(s);
                miss = Math.max(
                        miss, new Point(point.x(), -point.y()).turned(copy).distance(other.at(-s)));
            }
            if (miss < SAME) {
                return true;
            }
        }
        return false;
    }
}
