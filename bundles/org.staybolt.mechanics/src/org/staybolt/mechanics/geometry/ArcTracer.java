package org.staybolt.mechanics.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Finds the few lines and arcs that a polygon of many corners follows. */
final class ArcTracer {
    private static final int STRAIGHT = -1;
    /** A miss of less than this share of the tolerance is round-off. */
    private static final double EXACT = 1e-4;

    /** Holds one arc of each ellipse that the polygon may follow. */
    private final List<Curve.Arc> ellipses;

    private final double tolerance;

    ArcTracer(List<Curve.Arc> arcs, double tolerance) {
        ellipses = arcs.stream()
                .map(arc -> new Curve.Arc(arc.centre(), arc.u(), arc.v(), 0, 1))
                .distinct()
                .toList();
        this.tolerance = tolerance;
    }

    Loop loop(List<Point> corners) {
        int count = corners.size();
        int[] owners = new int[count];
        for (int i = 0; i < count; i++) {
            owners[i] = owner(corners.get(i), corners.get((i + 1) % count), i == 0 ? STRAIGHT : owners[i - 1]);
        }
        int first = firstCorner(corners, owners);
        IntFunction<Point> corner = i -> corners.get((first + i) % count);
        List<Curve> curves = new ArrayList<>();
        for (int from = 0, to = 0; from < count; from = to) {
            int owner = owners[(first + from) % count];
            List<Point> run = new ArrayList<>(List.of(corner.apply(from)));
            do {
                run.add(corner.apply(++to));
            } while (to < count
                    && owners[(first + to) % count] == owner
                    && (owner != STRAIGHT || continues(run, corner.apply(to + 1))));
            curves.addAll(
                    owner == STRAIGHT
                            ? List.of(new Curve.Line(run.get(0), corner.apply(to)))
                            : arcs(ellipses.get(owner), run));
        }
        return new Loop(List.copyOf(curves));
    }

    /**
     * Returns the ellipse that a side follows. One that it was cut from comes before one that it merely grazes, and then that of the side
     * before.
     */
    private int owner(Point from, Point to, int before) {
        Point middle = from.plus(to).times(0.5);
        for (double within : new double[] {EXACT * tolerance, tolerance}) {
            IntPredicate follows = i -> ellipses.get(i).miss(middle) <= tolerance
                    && ellipses.get(i).miss(from) <= within
                    && ellipses.get(i).miss(to) <= within;
            int found = before != STRAIGHT && follows.test(before)
                    ? before
                    : IntStream.range(0, ellipses.size())
                            .filter(follows)
                            .findFirst()
                            .orElse(STRAIGHT);
            if (found != STRAIGHT) {
                return found;
            }
        }
        return STRAIGHT;
    }

    /** Returns a corner that is sure to end a line or an arc: where the owner changes, or else the sharpest. */
    private static int firstCorner(List<Point> corners, int[] owners) {
        int count = corners.size();
        ToDoubleFunction<Integer> sharpness = i -> owners[i] != owners[(i + count - 1) % count]
                ? 2 * Math.PI
                : Math.abs(corners.get(i)
                        .minus(corners.get((i + count - 1) % count))
                        .angleTo(corners.get((i + 1) % count).minus(corners.get(i))));
        return IntStream.range(0, count)
                .boxed()
                .max(Comparator.comparingDouble(sharpness))
                .orElseThrow();
    }

    private boolean continues(List<Point> run, Point next) {
        Curve line = new Curve.Line(run.get(0), next);
        return run.stream().allMatch(point -> line.at(line.nearest(point)).distance(point) <= tolerance);
    }

    /** The arcs at the ends are moved, within the tolerance, so that they meet their neighbours exactly. */
    private static List<Curve> arcs(Curve.Arc ellipse, List<Point> run) {
        double from = ellipse.angleOf(run.get(0));
        double to = from;
        for (Point point : run) {
            to += Math.IEEEremainder(ellipse.angleOf(point) - to, 2 * Math.PI);
        }
        List<Curve> pieces =
                new ArrayList<>(new Curve.Arc(ellipse.centre(), ellipse.u(), ellipse.v(), from, to).pieces());
        Point end = run.get(run.size() - 1);
        if (!end.equals(run.get(0))) {
            int last = pieces.size() - 1;
            pieces.set(0, between(pieces.get(0), run.get(0), pieces.get(0).end()));
            pieces.set(last, between(pieces.get(last), pieces.get(last).start(), end));
        }
        return pieces;
    }

    /** Returns a curve moved and stretched so that it has these ends. */
    static Curve between(Curve curve, Point start, Point end) {
        Point chord = curve.end().minus(curve.start());
        Point turn = end.minus(start).turned(new Point(chord.x(), -chord.y())).times(1 / chord.dot(chord));
        return curve.moved(turn, start.minus(curve.start().turned(turn)));
    }
}
