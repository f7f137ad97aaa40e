package org.staybolt.mechanics.torsion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.staybolt.mechanics.geometry.Curve;
import org.staybolt.mechanics.geometry.Point;

/**
 * Describes what a panel runs along, as t goes from 0 to 1: one line or arc, or several circular arcs that meet without a corner and are run
 * through at an even speed. A spline comes as hundreds of such arcs, and needs far fewer panels.
 */
final class PanelPath {
    /** A shorter remnant of an arc, as a share of it, is left out of a part. */
    private static final double SLIVER = 1e-9;

    private final List<Curve> curves;

    /** Holds the t at which each curve begins, and 1. */
    private final double[] starts;

    PanelPath(List<Curve> curves) {
        this.curves = curves;
        starts = new double[curves.size() + 1];
        for (int i = 0; i < curves.size(); i++) {
            starts[i + 1] = starts[i]
                    + (curves.size() == 1 ? 1 : curves.get(i).velocity(0).length());
        }
        double length = starts[curves.size()];
        Arrays.setAll(starts, i -> starts[i] / length);
    }

    static boolean isCircular(Curve curve) {
        return curve instanceof Curve.Arc arc
                && Math.abs(arc.u().length() - arc.v().length())
                        < 1e-9 * arc.u().length();
    }

    boolean isStraight() {
        return curves.get(0) instanceof Curve.Line;
    }

    private int index(double t) {
        int found = Arrays.binarySearch(starts, 1, curves.size(), t);
        return found < 0 ? -found - 2 : found;
    }

    private double share(int index) {
        return starts[index + 1] - starts[index];
    }

    private double within(int index, double t) {
        return (t - starts[index]) / share(index);
    }

    Point at(double t) {
        int index = index(t);
        return curves.get(index).at(within(index, t));
    }

    Point velocity(double t) {
        int index = index(t);
        return curves.get(index).velocity(within(index, t)).times(1 / share(index));
    }

    PanelPath part(double from, double to) {
        List<Curve> parts = new ArrayList<>();
        for (int i = index(from); i <= index(to); i++) {
            double first = Math.max(0, within(i, from));
            double last = Math.min(1, within(i, to));
            if (last - first > SLIVER || parts.isEmpty() && i == index(to)) {
                parts.add(curves.get(i).part(first, last));
            }
        }
        return new PanelPath(parts);
    }

    /** Returns the t of the point nearest another, which must lie near it compared with its radius. */
    double nearest(Point point) {
        double best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < curves.size(); i++) {
            double t = curves.get(i).nearest(point);
            double distance = curves.get(i).at(t).distance(point);
            if (distance < least) {
                least = distance;
                best = starts[i] + t * share(i);
            }
        }
        return best;
    }

    /**
     * Returns the angle that it would turn through if it were all as curved as its tightest arc. A small fillet among flat arcs makes this
     * large, so it cannot hide in a long panel.
     */
    double tightestTurn() {
        double most = 0;
        for (int i = 0; i < curves.size(); i++) {
            Curve curve = curves.get(i);
            most = Math.max(most, Math.abs(curve.velocity(0).angleTo(curve.velocity(1))) / share(i));
        }
        return most;
    }
}
