package org.staybolt.solids.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.staybolt.mechanics.geometry.Curve;
import org.staybolt.mechanics.geometry.Loop;
import org.staybolt.mechanics.geometry.Point;

/** Tells whether round holes lie clear of a plate's edges and of each other, without turning each into a polygon. */
final class RoundHoles {
    private record Hole(Point centre, double radius) {}

    /** The chords of an edge lie within this share of a radius from it. */
    private static final double SAG = 2e-3;

    private final List<Hole> holes = new ArrayList<>();
    private final List<Loop> edges = new ArrayList<>();

    /** @param loops an outline, and then its holes */
    RoundHoles(List<Loop> loops) {
        edges.add(loops.get(0));
        for (Loop hole : loops.subList(1, loops.size())) {
            hole.ellipse()
                    .filter(arc ->
                            Math.abs(arc.u().dot(arc.v())) < 1e-9 * arc.u().dot(arc.u())
                                    && Math.abs(arc.v().length() / arc.u().length() - 1) < 1e-9)
                    .ifPresentOrElse(
                            arc -> holes.add(new Hole(arc.centre(), arc.u().length())), () -> edges.add(hole));
        }
        holes.sort(Comparator.comparingDouble(round -> round.centre().x() - round.radius()));
    }

    /** Tells whether the holes are clear of each other and of the edges, and says no where only the true outlines could tell. */
    boolean areClear() {
        if (holes.isEmpty() || !areApart() || edges.size() > 1 && !Contours.isValid(edges)) {
            return false;
        }
        List<Point[]> rings = edges.stream()
                .map(edge -> Contours.corners(edge, Contours.CHORDS_A_TURN).toArray(Point[]::new))
                .toList();
        double margin = SAG
                * edges.stream()
                        .flatMap(edge -> edge.curves().stream())
                        .mapToDouble(curve -> curve instanceof Curve.Arc arc
                                ? Math.max(arc.u().length(), arc.v().length())
                                : 0)
                        .max()
                        .orElse(0);
        return holes.stream().allMatch(round -> isWithin(round.centre(), round.radius() * (1 + 1e-6) + margin, rings));
    }

    private boolean areApart() {
        for (int i = 0; i < holes.size(); i++) {
            Hole one = holes.get(i);
            for (int j = i + 1;
                    j < holes.size()
                            && holes.get(j).centre().x() - holes.get(j).radius()
                                    <= one.centre().x() + one.radius();
                    j++) {
                Hole other = holes.get(j);
                Point between = other.centre().minus(one.centre());
                double least = (1 + 1e-6) * (one.radius() + other.radius());
                if (between.dot(between) <= least * least) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Tells whether a point lies in the metal, at least this far from every edge. A ray to the right crosses an odd number of them. */
    private static boolean isWithin(Point point, double room, List<Point[]> rings) {
        boolean inside = false;
        for (Point[] ring : rings) {
            for (int i = 0; i < ring.length; i++) {
                Point from = ring[i];
                Point to = ring[(i + 1) % ring.length];
                if (Math.min(from.y(), to.y()) - room < point.y() && point.y() < Math.max(from.y(), to.y()) + room) {
                    Curve.Line chord = new Curve.Line(from, to);
                    if (chord.at(chord.nearest(point)).distance(point) <= room) {
                        return false;
                    }
                    inside ^= from.y() > point.y() != to.y() > point.y()
                            && to.minus(from).cross(point.minus(from)) > 0 == to.y() > from.y();
                }
            }
        }
        return inside;
    }
}
