package org.staybolt.readers.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.staybolt.mechanics.geometry.Curve;
import org.staybolt.mechanics.geometry.Point;

/** Follows smooth curves with pairs of arcs that meet without a corner, so that torsion finds none either. */
final class Biarcs {
    /** The arcs keep within this share of the curve's size. */
    private static final double TOLERANCE = 1e-5;

    private static final int DEEPEST = 14;
    private static final int SAMPLES = 8;
    /** A tangent is found from a step of this size in the parameter. */
    private static final double STEP = 1e-6;
    /** A piece is straight if its ends point along its chord to within this many radians. */
    private static final double STRAIGHT = 1e-4;

    private final List<Curve> curves = new ArrayList<>();
    private final double tolerance;

    Biarcs(double size) {
        tolerance = TOLERANCE * size;
    }

    CurveChain chain() {
        return new CurveChain(
                curves,
                curves.size() > 1
                        && curves.get(0)
                                        .start()
                                        .distance(curves.get(curves.size() - 1).end())
                                <= tolerance);
    }

    boolean isJoined() {
        return IntStream.range(1, curves.size())
                .allMatch(i -> curves.get(i - 1).end().distance(curves.get(i).start()) <= tolerance);
    }

    /** @param path runs from 0 to 1 */
    void follow(DoubleFunction<Point> path) {
        follow(path, 0, 1, DEEPEST);
    }

    private void follow(DoubleFunction<Point> path, double from, double to, int halvings) {
        Point start = path.apply(from);
        Point end = path.apply(to);
        List<Point> samples = IntStream.range(1, SAMPLES)
                .mapToObj(i -> path.apply(from + (to - from) * i / SAMPLES))
                .toList();
        List<Curve> pieces = biarc(
                start,
                path.apply(from + STEP).minus(start).unit(),
                end,
                end.minus(path.apply(to - STEP)).unit());
        if (samples.stream().allMatch(sample -> isNear(pieces, sample))) {
            curves.addAll(pieces);
        } else if (halvings > 0 && samples.stream().anyMatch(sample -> sample.distance(start) > tolerance / 10)) {
            follow(path, from, (from + to) / 2, halvings - 1);
            follow(path, (from + to) / 2, to, halvings - 1);
        } else if (start.distance(end) > tolerance / 1000) {
            curves.add(new Curve.Line(start, end));
        }
        if (curves.size() > CurveChain.MOST_CURVES) {
            throw new CurveChain.TooManyCurves();
        }
    }

    private boolean isNear(List<Curve> pieces, Point point) {
        return pieces.stream().anyMatch(piece -> piece.at(piece.nearest(point)).distance(point) <= tolerance);
    }

    /** Returns two arcs, or none where the ends turn too far from the chord or have no direction. */
    private static List<Curve> biarc(Point start, Point leaving, Point end, Point arriving) {
        Point chord = end.minus(start);
        double turn = Math.max(Math.abs(leaving.angleTo(chord)), Math.abs(chord.angleTo(arriving)));
        if (!(turn < Math.PI / 3) || chord.length() == 0) {
            return List.of();
        }
        if (turn < STRAIGHT) {
            return List.of(new Curve.Line(start, end));
        }
        // The two arcs have tangents of one length.
        double along = chord.dot(leaving.plus(arriving));
        double reach = chord.dot(chord)
                / (along + Math.sqrt(along * along + 2 * (1 - leaving.dot(arriving)) * chord.dot(chord)));
        Point joint = start.plus(end).plus(leaving.minus(arriving).times(reach)).times(0.5);
        return Stream.concat(
                        side(start, joint, leaving.angleTo(joint.minus(start))),
                        side(joint, end, end.minus(joint).angleTo(arriving)))
                .toList();
    }

    private static Stream<Curve> side(Point from, Point to, double halfTurn) {
        return CurveChain.side(from, to, Math.abs(halfTurn) < STRAIGHT ? 0 : Math.tan(halfTurn / 2)).stream();
    }
}
