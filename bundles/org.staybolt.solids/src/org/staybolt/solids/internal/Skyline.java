package org.staybolt.solids.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.staybolt.mechanics.geometry.Curve;
import org.staybolt.mechanics.geometry.Point;

/** Finds the upper edge of a polygon: for each x, the highest of its sides. */
final class Skyline {
    private Skyline() {}

    /**
     * Returns the corners of the upper edge from left to right, with two at each step.
     *
     * @param corners a polygon that does not cross itself, anticlockwise
     * @param tolerance how far a corner may lie from the line through its neighbours and still be left out
     */
    static List<Point> of(List<Point> corners, double tolerance) {
        double[] places = corners.stream().mapToDouble(Point::x).sorted().toArray();
        List<Point> edge = new ArrayList<>();
        for (int i = 1; i < places.length; i++) {
            double left = places[i - 1];
            double right = places[i];

            if (right > left) {
                Curve.Line side = highestSide(corners, (left + right) / 2);
                add(edge, pointAt(side, left), tolerance);
                add(edge, pointAt(side, right), tolerance);
            }
        }
        return edge;
    }

    /** Sides do not cross, so the one that is highest between two neighbouring corners is so all the way. */
    private static Curve.Line highestSide(List<Point> corners, double x) {
        Curve.Line highest = null;
        for (int i = 0; i < corners.size(); i++) {
            Point from = corners.get(i);
            Point to = corners.get((i + 1) % corners.size());
            if (to.x() < x && x < from.x()) {
                Curve.Line side = new Curve.Line(from, to);
                if (highest == null
                        || pointAt(side, x).y() > pointAt(highest, x).y()) {
                    highest = side;
                }
            }
        }
        return Objects.requireNonNull(highest);
    }

    private static Point pointAt(Curve.Line side, double x) {
        return side.at((x - side.start().x()) / (side.end().x() - side.start().x()));
    }

    /** Adds a corner, in place of the last if that lies on the way to it. */
    private static void add(List<Point> edge, Point next, double tolerance) {
        if (edge.size() > 1) {
            Curve.Line way = new Curve.Line(edge.get(edge.size() - 2), next);
            Point last = edge.get(edge.size() - 1);
            if (way.at(way.nearest(last)).distance(last) <= tolerance) {
                edge.remove(edge.size() - 1);
            }
        }
        edge.add(next);
    }
}
