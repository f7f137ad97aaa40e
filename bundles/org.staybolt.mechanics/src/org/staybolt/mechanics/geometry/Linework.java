package org.staybolt.mechanics.geometry;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.staybolt.mechanics.ImpossibleInput;

/** Joins the loose lines and arcs of a drawing into loops. */
public final class Linework {
    /** Ends that miss each other by less than this share of the outlines' size meet. */
    private static final double GAP = 1e-4;
    /** Ends that miss each other by less than this share of the shorter line look like a corner. */
    private static final double CORNER = 0.02;
    /** An angle with a smaller sine is no bend. */
    private static final double STRAIGHT = 1e-3;

    /** Describes a curve between two of the places at which curves meet. */
    private record Edge(Curve curve, Point start, Point end) {}

    private final double gap;
    private final Map<Point, List<Edge>> places = new LinkedHashMap<>();
    private int strays;

    public Linework(List<Curve> curves) {
        gap = GAP * size(curves);
        Junctions ends = new Junctions(gap);
        curves.forEach(curve -> add(new Edge(curve, ends.of(curve.start()), ends.of(curve.end()))));
    }

    /** Returns the extent of the corners and arcs alone, so that a line which will be left out does not widen the gap. */
    private static double size(List<Curve> curves) {
        List<Point> points = new ArrayList<>();
        BiPredicate<Curve, Point> corner = corners(curves);
        for (Curve curve : curves) {
            for (Point end : List.of(curve.start(), curve.end())) {
                if (curve instanceof Curve.Arc || corner.test(curve, end)) {
                    points.add(end);
                }
            }
        }
        double size = Point.extent(points);
        return size > 0
                ? size
                : curves.stream()
                        .mapToDouble(Linework::length)
                        .filter(length -> length > 0)
                        .min()
                        .orElse(1);
    }

    private static double length(Curve curve) {
        return curve.start().distance(curve.end());
    }

    /** Tells whether an end of a line makes a corner with one of these. */
    private static BiPredicate<Curve, Point> corners(Collection<Curve> curves) {
        NavigableMap<Double, List<Curve>> byX = new TreeMap<>();
        curves.forEach(curve -> Stream.of(curve.start(), curve.end())
                .forEach(end ->
                        byX.computeIfAbsent(end.x(), x -> new ArrayList<>()).add(curve)));
        return (line, end) ->
                byX
                        .subMap(end.x() - CORNER * length(line), true, end.x() + CORNER * length(line), true)
                        .values()
                        .stream()
                        .flatMap(List::stream)
                        .anyMatch(other -> isCorner(line, end, other));
    }

    private static boolean isCorner(Curve line, Point end, Curve other) {
        double miss = Math.min(end.distance(other.start()), end.distance(other.end()));
        return miss < CORNER * length(line) && miss < CORNER * length(other) && !areParallel(line, other);
    }

    private static boolean areParallel(Curve one, Curve other) {
        return one instanceof Curve.Line
                && other instanceof Curve.Line
                && Math.abs(one.velocity(0).unit().cross(other.velocity(0).unit())) < STRAIGHT;
    }

    /** A curve that is there already, or has no length to speak of, is passed over. */
    private void add(Edge edge) {
        if (!edge.start().equals(edge.end())
                && at(edge.start()).stream()
                        .noneMatch(other -> (other.start().equals(edge.end())
                                        || other.end().equals(edge.end()))
                                && other.curve().at(0.5).distance(edge.curve().at(0.5)) <= gap)) {
            at(edge.start()).add(edge);
            at(edge.end()).add(edge);
        }
    }

    private List<Edge> at(Point place) {
        return places.computeIfAbsent(place, key -> new ArrayList<>());
    }

    private void remove(Edge edge) {
        at(edge.start()).remove(edge);
        at(edge.end()).remove(edge);
    }

    /**
     * Straight lines with a free end, such as centre lines, are left out. Anything more that stays open could be an outline
     * or a hole, so it is never passed over.
     *
     * @param closed are the other loops of the drawing
     * @throws ImpossibleInput if an outline has a gap or a fork
     */
    public List<Loop> loops(List<Loop> closed) {
        dropStrays(closed);
        places.forEach((place, edges) -> {
            if (edges.size() == 1 || edges.size() > 2) {
                throw fault(edges.size() == 1 ? "an outline is open" : "more than two lines meet", place);
            }
        });
        List<Loop> loops = new ArrayList<>();
        for (Point place : List.copyOf(places.keySet())) {
            if (!at(place).isEmpty()) {
                loops.add(follow(place));
            }
        }
        return loops;
    }

    /** Returns how many lines {@link #loops} has left out. */
    public int strays() {
        return strays;
    }

    private Loop follow(Point first) {
        List<Curve> curves = new ArrayList<>();
        for (Point here = first; !at(here).isEmpty(); ) {
            Edge edge = at(here).get(0);
            remove(edge);
            Curve fitted = ArcTracer.between(edge.curve(), edge.start(), edge.end());
            boolean forward = edge.start().equals(here);
            curves.add(forward ? fitted : fitted.part(1, 0));
            here = forward ? edge.end() : edge.start();
        }
        return new Loop(List.copyOf(curves));
    }

    static ImpossibleInput fault(String what, Point where) {
        return new ImpossibleInput("%s at %s %s".formatted(what, (float) where.x(), (float) where.y()));
    }

    private void dropStrays(List<Loop> closed) {
        Set<Edge> stray = new LinkedHashSet<>();
        Map<Point, Curve> free = new LinkedHashMap<>();
        places.forEach((place, edges) -> {
            if (edges.size() == 1 && edges.get(0).curve() instanceof Curve.Line) {
                free.put(place, edges.get(0).curve());
                followStray(place, stray);
            }
        });
        // Lines that nearly meet, or just cross, look like an outline to whoever drew them.
        BiPredicate<Curve, Point> corner = corners(free.values());
        free.forEach((place, line) -> {
            if (corner.test(line, place)) {
                throw fault("an outline is open", place);
            }
        });
        Set<Point> centres = Stream.concat(
                        closed.stream().flatMap(loop -> loop.curves().stream()),
                        places.values().stream().flatMap(List::stream).map(Edge::curve))
                .filter(Curve.Arc.class::isInstance)
                .map(arc -> ((Curve.Arc) arc).centre())
                .collect(Collectors.toSet());
        Crossings.enclosure(stray.stream().map(Edge::curve).toList(), centres, gap)
                .ifPresent(place -> {
                    throw fault("lines that could be an outline cross without ending there", place);
                });
        stray.forEach(this::remove);
        strays = stray.size();
    }

    /** Follows a line from its free end, straight on to another or to a fork. */
    private void followStray(Point free, Set<Edge> stray) {
        Point here = free;
        Edge edge = at(here).get(0);
        while (stray.add(edge)) {
            here = edge.start().equals(here) ? edge.end() : edge.start();
            if (at(here).size() == 2) {
                Edge next = at(here).get(1 - at(here).indexOf(edge));
                if (!areParallel(edge.curve(), next.curve())) {
                    throw fault("an outline is open", free);
                }
                edge = next;
            }
        }
    }
}
