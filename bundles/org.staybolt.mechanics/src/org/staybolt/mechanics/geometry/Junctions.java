package org.staybolt.mechanics.geometry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Holds the places at which curves end. An end within the gap of a known place is at that place. */
final class Junctions {
    private record Square(long column, long row) {}

    private final double gap;
    private final Map<Square, List<Point>> known = new HashMap<>();

    Junctions(double gap) {
        this.gap = gap;
    }

    Point of(Point end) {
        long column = (long) Math.floor(end.x() / gap);
        long row = (long) Math.floor(end.y() / gap);
        for (int i = 0; i < 9; i++) {
            for (Point other : known.getOrDefault(new Square(column + i % 3 - 1, row + i / 3 - 1), List.of())) {
                if (Math.abs(other.x() - end.x()) <= gap && Math.abs(other.y() - end.y()) <= gap) {
                    return other;
                }
            }
        }
        known.computeIfAbsent(new Square(column, row), square -> new ArrayList<>())
                .add(end);
        return end;
    }
}
