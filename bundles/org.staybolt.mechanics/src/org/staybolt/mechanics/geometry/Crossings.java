package org.staybolt.mechanics.geometry;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds where loose lines enclose something by crossing, as an outline does whose sides overshoot their corners. */
final class Crossings {
    /** Holds lines and the places at which they cross, joined into trees. A second way between two of them is a loop. */
    private final Map<Object, Object> parents = new HashMap<>();

    private final Set<List<Object>> joined = new HashSet<>();

    private Crossings() {}

    /** Returns a corner of what they enclose, if anything. Lines through the centre of an arc are centre lines, and do not count. */
    static Optional<Point> enclosure(List<Curve> all, Set<Point> centres, double gap) {
        List<Curve> lines = all.stream()
                .filter(line -> centres.stream()
                        .noneMatch(centre -> line.at(line.nearest(centre)).distance(centre) <= gap))
                .toList();
        Crossings crossings = new Crossings();
        Junctions places = new Junctions(gap);
        for (int i = 0; i < lines.size(); i++) {
            for (int k = 0; k < i; k++) {
                Optional<Point> place =
                        crossing(lines.get(i), lines.get(k), gap).map(places::of);
                if (place.isPresent()
                        && (crossings.closesLoop(i, place.get()) || crossings.closesLoop(k, place.get()))) {
                    return place;
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<Point> crossing(Curve one, Curve other, double gap) {
        double sine = one.velocity(0).cross(other.velocity(0));
        if (sine == 0) {
            return Optional.empty();
        }
        Point place =
                one.at(Math.max(0, Math.min(1, other.start().minus(one.start()).cross(other.velocity(0)) / sine)));
        return Optional.of(place).filter(near -> other.at(other.nearest(near)).distance(near) <= gap);
    }

    private boolean closesLoop(int line, Point place) {
        if (!joined.add(List.of(line, place))) {
            return false;
        }
        Object one = root(line);
        Object other = root(place);
        if (!one.equals(other)) {
            parents.put(other, one);
        }
        return one.equals(other);
    }

    private Object root(Object member) {
        Object root = member;
        for (Object parent = parents.get(root); parent != null; parent = parents.get(root)) {
            root = parent;
        }
        return root;
    }
}
