package org.staybolt.mechanics.geometry;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.staybolt.mechanics.Impossible;

/** Joins the loose lines and arcs of a drawing into loops. */
public final class Linework {
    /** Ends that miss each other by less than this share of the drawing's size meet. */
    private static final double GAP = 1e-4;

    /** A curve between two of the places at which curves meet. */
    private record Edge(Curve curve, Point start, Point end) {}

    private final double gap;
    private final Map<Point, List<Edge>> places = new LinkedHashMap<>();
    private int strays;

    /** @param size of the whole drawing */
    public Linework(double size) {
        gap = GAP * size;
    }

    /** A curve that is there already, or has no length to speak of, is passed over. */
    public void add(Curve curve) {
        Edge edge = new Edge(curve, place(curve.start()), place(curve.end()));
        boolean again = at(edge.start()).stream()
                .anyMatch(other -> Set.of(other.start(), other.end()).contains(edge.end())
                        && other.curve().at(0.5).distance(curve.at(0.5)) <= gap);
        if (!edge.start().equals(edge.end()) && !again) {
            at(edge.start()).add(edge);
            at(edge.end()).add(edge);
        }
    }

    private List<Edge> at(Point place) {
        return places.computeIfAbsent(place, key -> new ArrayList<>());
    }

    private Point place(Point end) {
        Point known = places.keySet().stream()
                .filter(other -> Math.abs(other.x() - end.x()) <= gap && Math.abs(other.y() - end.y()) <= gap)
                .findFirst()
                .orElse(end);
        at(known);
        return known;
    }

    private void remove(Edge edge) {
        at(edge.start()).remove(edge);
        at(edge.end()).remove(edge);
    }

    /**
     * Single lines with a free end, such as centre lines, are left out. Anything more that stays open could be an outline
     * or a hole, so it is never passed over.
     *
     * @throws Impossible if an outline has a gap or a fork
     */
    public List<Loop> loops() {
        dropStrays();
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

    /** How many lines {@link #loops} has left out. */
    public int strays() {
        return strays;
    }

    private Loop follow(Point first) {
        List<Curve> curves = new ArrayList<>();
        for (Point here = first; !at(here).isEmpty(); ) {
            Edge edge = at(here).get(0);
            remove(edge);
            Curve fitted = Tracing.between(edge.curve(), edge.start(), edge.end());
            boolean forward = edge.start().equals(here);
            curves.add(forward ? fitted : fitted.part(1, 0));
            here = forward ? edge.end() : edge.start();
        }
        return new Loop(List.copyOf(curves));
    }

    static Impossible fault(String what, Point where) {
        return new Impossible("%s at %s %s".formatted(what, (float) where.x(), (float) where.y()));
    }

    private void dropStrays() {
        Map<Point, Edge> free = new LinkedHashMap<>();
        places.forEach((place, edges) -> {
            if (edges.size() == 1 && edges.get(0).curve() instanceof Curve.Line) {
                free.put(place, edges.get(0));
            }
        });
        for (Map.Entry<Point, Edge> end : free.entrySet()) {
            Edge edge = end.getValue();
            if (at(edge.start()).size() == 2 || at(edge.end()).size() == 2) {
                throw fault("an outline is open", end.getKey());
            }
        }
        Set<Edge> stray = new HashSet<>(free.values());
        stray.forEach(this::remove);
        strays = stray.size();
    }
}
