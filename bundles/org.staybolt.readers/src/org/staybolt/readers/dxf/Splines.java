package org.staybolt.readers.dxf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.staybolt.mechanics.geometry.Point;

/** Reads a spline from its control points, or else from the points that it is fitted through. */
final class Splines {
    private static final int HIGHEST_DEGREE = 11;
    /** Each sweep at least halves the error of the tangents. */
    private static final int SWEEPS = 50;

    private Splines() {}

    static CurveChain of(Entity entity) {
        boolean controlled = entity.all(10).findAny().isPresent();
        List<Point> given = entity.points(controlled ? 10 : 11);
        entity.requireLevel(DoubleStream.of(entity.numbers(controlled ? 30 : 31)), given);
        double size = Point.extent(given);
        if (size < 1e-15) {
            throw entity.fault("has no size");
        }
        // Far from the origin, the tangents would lose their digits.
        List<Point> points =
                given.stream().map(point -> point.minus(given.get(0))).toList();
        Biarcs arcs = new Biarcs(size);
        if (controlled) {
            nurbs(entity, points, arcs);
        } else {
            fitted(entity, points, arcs);
        }
        return arcs.chain().placed(new PlaneTransform(Point.RIGHT, Point.UP, given.get(0)));
    }

    private static void nurbs(Entity entity, List<Point> points, Biarcs arcs) {
        int degree = (int) entity.number(71);
        double[] knots = entity.numbers(40);
        double[] given = entity.numbers(41);
        double[] weights = given.length > 0
                ? given
                : points.stream().mapToDouble(point -> 1).toArray();
        if (degree < 1
                || degree > Math.min(HIGHEST_DEGREE, points.size() - 1)
                || knots.length != points.size() + degree + 1
                || !isRising(knots)
                || !areWeights(weights, points.size())) {
            throw entity.fault("has a degree, knots or weights that do not fit its control points");
        }
        IntStream.range(degree, points.size())
                .filter(span -> knots[span + 1] > knots[span])
                .forEach(span -> arcs.follow(t ->
                        deBoor(points, weights, knots, span, knots[span] + t * (knots[span + 1] - knots[span]))));
        if (!arcs.isJoined()) {
            throw entity.fault("falls into pieces");
        }
    }

    private static boolean isRising(double[] knots) {
        return IntStream.range(1, knots.length).allMatch(i -> knots[i] >= knots[i - 1]);
    }

    private static boolean areWeights(double[] weights, int count) {
        return weights.length == count && DoubleStream.of(weights).allMatch(weight -> weight > 1e-9);
    }

    private static Point deBoor(List<Point> points, double[] weights, double[] knots, int span, double at) {
        int degree = knots.length - points.size() - 1;
        int first = span - degree;
        double[] weight = Arrays.copyOfRange(weights, first, span + 1);
        List<Point> weighted = new ArrayList<>();
        for (int i = 0; i <= degree; i++) {
            weighted.add(points.get(first + i).times(weight[i]));
        }
        for (int round = 1; round <= degree; round++) {
            for (int i = degree; i >= round; i--) {
                double share = (at - knots[first + i]) / (knots[span + 1 + i - round] - knots[first + i]);
                weighted.set(
                        i,
                        weighted.get(i - 1)
                                .times(1 - share)
                                .plus(weighted.get(i).times(share)));
                weight[i] = weight[i - 1] * (1 - share) + weight[i] * share;
            }
        }
        return weighted.get(degree).times(1 / weight[degree]);
    }

    /** Follows the cubic whose parameter runs with the chords. An end with no tangent has no curvature. */
    private static void fitted(Entity entity, List<Point> points, Biarcs arcs) {
        boolean closed = entity.hasFlag(1);
        List<Point> starts = new ArrayList<>();
        List<Point> chords = new ArrayList<>();
        for (int i = 0; i < points.size() - (closed ? 0 : 1); i++) {
            Point chord = points.get((i + 1) % points.size()).minus(points.get(i));
            if (chord.length() > 0) {
                starts.add(points.get(i));
                chords.add(chord);
            }
        }
        List<Point> tangents = tangents(entity, chords, closed);
        for (int i = 0; i < chords.size(); i++) {
            Point start = starts.get(i);
            Point chord = chords.get(i);
            Point leaving = tangents.get(i).times(chord.length());
            Point arriving = tangents.get(i + 1).times(chord.length());
            arcs.follow(t -> start.plus(chord.times(t * t * (3 - 2 * t)))
                    .plus(leaving.times(t * (1 - t) * (1 - t)))
                    .minus(arriving.times(t * t * (1 - t))));
        }
    }

    private static List<Point> tangents(Entity entity, List<Point> chords, boolean closed) {
        int count = chords.size();
        List<Point> tangents = new ArrayList<>(Collections.nCopies(count + 1, Point.ORIGIN));
        Optional<Point> first = tangent(entity, 12);
        Optional<Point> last = tangent(entity, 13);
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int i = closed ? 0 : 1; i < count; i++) {
                int previous = (i + count - 1) % count;
                double before = chords.get(previous).length();
                double after = chords.get(i).length();
                tangents.set(
                        i,
                        chords.get(previous)
                                .unit()
                                .times(3)
                                .minus(tangents.get(previous))
                                .times(after)
                                .plus(chords.get(i)
                                        .unit()
                                        .times(3)
                                        .minus(tangents.get(i + 1))
                                        .times(before))
                                .times(0.5 / (before + after)));
            }
            if (closed) {
                tangents.set(count, tangents.get(0));
            } else {
                tangents.set(
                        0,
                        first.orElse(chords.get(0)
                                .unit()
                                .times(1.5)
                                .minus(tangents.get(1).times(0.5))));
                tangents.set(
                        count,
                        last.orElse(chords.get(count - 1)
                                .unit()
                                .times(1.5)
                                .minus(tangents.get(count - 1).times(0.5))));
            }
        }
        return tangents;
    }

    private static Optional<Point> tangent(Entity entity, int code) {
        return entity.points(code).stream()
                .filter(tangent -> tangent.length() > 1e-15)
                .findFirst()
                .map(Point::unit);
    }
}
