package org.staybolt.solids.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.staybolt.mechanics.geometry.Curve;
import org.staybolt.mechanics.geometry.Facets;
import org.staybolt.mechanics.geometry.Loop;
import org.staybolt.mechanics.geometry.Point;
import org.staybolt.mechanics.geometry.Region;
import org.staybolt.mechanics.geometry.Shapes;
import org.staybolt.solids.Contour;
import org.staybolt.solids.ImpossibleShape;

/** Makes contours from sizes and corners, and refuses those that enclose nothing. */
public final class Contours {
    /** Corners closer than this share of the size are one corner. */
    private static final double SAME_CORNER = 1e-7;

    static final int CHORDS_A_TURN = 64;

    private Contours() {}

    static double positive(double size) {
        if (!(size > 0) || Double.isInfinite(size)) {
            throw new ImpossibleShape("one of its sizes comes to nothing or less");
        }
        return size;
    }

    public static Contour ellipse(double width, double height) {
        return new PlaneShape(Shapes.ellipse(positive(width), positive(height)));
    }

    /** @param stride 2 for corners alone, and 3 if each has the angle of an arc */
    public static Contour through(double[] numbers, int stride) {
        if (numbers.length % stride != 0) {
            throw new IllegalArgumentException("each corner needs " + stride + " numbers");
        }
        List<Point> corners = IntStream.range(0, numbers.length / stride)
                .mapToObj(i -> new Point(numbers[stride * i], numbers[stride * i + 1]))
                .toList();
        double same = SAME_CORNER * positive(Point.extent(corners));
        List<Integer> kept = IntStream.range(0, corners.size())
                .filter(i -> corners.get(i).distance(corners.get((i + 1) % corners.size())) > same)
                .boxed()
                .toList();
        List<Curve> curves = new ArrayList<>();
        for (int i = 0; i < kept.size(); i++) {
            int here = kept.get(i);
            curves.addAll(edge(
                    corners.get(here),
                    corners.get(kept.get((i + 1) % kept.size())),
                    stride == 3 ? numbers[3 * here + 2] : 0));
        }
        Loop loop = new Loop(List.copyOf(curves));
        if (curves.size() < 2 || !isValid(List.of(loop))) {
            throw new ImpossibleShape("its outline crosses itself or encloses nothing");
        }
        return new PlaneShape(Region.of(loop.area() > 0 ? loop : loop.reversed()));
    }

    private static List<Curve> edge(Point from, Point to, double angle) {
        if (Math.abs(angle) < 1e-5) {
            return List.of(new Curve.Line(from, to));
        }
        Point half = to.minus(from).times(0.5);
        Point centre = from.plus(half).plus(half.turned(Point.UP).times(1 / Math.tan(angle / 2)));
        double start = Point.RIGHT.angleTo(from.minus(centre));
        return Curve.Arc.upright(centre, centre.distance(from), centre.distance(from), start, start + angle)
                .pieces();
    }

    /** Tells whether the first loop holds all the others, and no two cross. */
    static boolean isValid(List<Loop> loops) {
        return Facets.isValid(
                loops.stream().map(loop -> corners(loop, CHORDS_A_TURN)).toList());
    }

    /** Lists the corners of a polygon on a loop. The first is not repeated. */
    static List<Point> corners(Loop loop, int chordsATurn) {
        List<Point> corners = new ArrayList<>();
        for (Curve curve : loop.curves()) {
            int chords = curve instanceof Curve.Arc arc ? chords(arc.to() - arc.from(), chordsATurn) : 1;
            IntStream.range(0, chords).forEach(i -> corners.add(curve.at((double) i / chords)));
        }
        return corners;
    }

    static int chords(double angle, int chordsATurn) {
        return Math.max(1, (int) Math.ceil(Math.abs(angle) * chordsATurn / (2 * Math.PI) - 1e-6));
    }
}
