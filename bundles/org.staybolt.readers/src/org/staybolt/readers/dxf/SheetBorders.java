package org.staybolt.readers.dxf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.staybolt.mechanics.geometry.Curve;
import org.staybolt.mechanics.geometry.Loop;
import org.staybolt.mechanics.geometry.Point;
import org.staybolt.mechanics.geometry.Region;

/**
 * Tells the border of a sheet from the edge of a section, where both are read together. A bar in a border and a plate with a hole are
 * the same drawing, so only a hollow section with thin walls is taken for metal without asking. The bounds are Staybolt's own.
 */
final class SheetBorders {
    /** These are the sheets A5 to A0, in millimetres. */
    private static final double[][] METRIC = {{210, 148}, {297, 210}, {420, 297}, {594, 420}, {841, 594}, {1189, 841}};
    /** These are the sheets A to E, in inches. */
    private static final double[][] INCH = {{11, 8.5}, {17, 11}, {22, 17}, {34, 22}, {44, 34}};

    /** Two opposite walls of a box together take at most this share of its size across them. */
    private static final double THICKEST_WALLS = 0.41;
    /** This is the same share for a tube whose corners are round and whose walls are all alike. */
    private static final double THICKEST_TUBE_WALLS = 0.6;

    /** Holds a loop with the upright rectangle round it. */
    private record Box(Point middle, double width, double height, double area) {
        static Box of(List<Loop> loops) {
            Region region = new Region(List.of(new Region.Body(loops)));
            return new Box(
                    region.middle(),
                    region.extent(Point.RIGHT),
                    region.extent(Point.UP),
                    loops.stream().mapToDouble(loop -> Math.abs(loop.area())).sum());
        }

        double fill() {
            return area / (width * height);
        }

        boolean holds(Box other) {
            Point offset = other.middle.minus(middle);
            double slack = 1e-4 * Math.max(width, height);
            return 2 * Math.abs(offset.x()) <= width - other.width + slack
                    && 2 * Math.abs(offset.y()) <= height - other.height + slack;
        }

        boolean isSame(Box other) {
            return holds(other) && other.holds(this) && Math.abs(area / other.area - 1) < 1e-6;
        }
    }

    private SheetBorders() {}

    /** Tells whether the largest loop is about rectangular, at any angle, has others within it, and makes no hollow section with them. */
    static boolean mayBeFramed(List<Loop> loops) {
        Optional<Loop> largest = loops.stream().max(Comparator.comparingDouble(loop -> Math.abs(loop.area())));
        Optional<Point> along = largest.stream()
                .flatMap(SheetBorders::lines)
                .map(line -> line.velocity(0))
                .max(Comparator.comparingDouble(Point::length))
                .map(Point::unit);
        if (along.isEmpty()) {
            return false;
        }
        Point upright = new Point(along.get().x(), -along.get().y());
        Loop frame = largest.orElseThrow().moved(upright, Point.ORIGIN);
        Box outer = Box.of(List.of(frame));
        List<Loop> inner = within(
                outer,
                loops.stream().map(loop -> loop.moved(upright, Point.ORIGIN)).toList());
        return !inner.isEmpty() && isFrame(frame, outer) && (isSheet(outer) || !isHollowSection(outer, inner));
    }

    private static Stream<Curve> lines(Loop loop) {
        return loop.curves().stream().filter(Curve.Line.class::isInstance);
    }

    /** A loop that is drawn twice counts once. */
    private static List<Loop> within(Box outer, List<Loop> loops) {
        List<Box> seen = new ArrayList<>(List.of(outer));
        List<Loop> inner = new ArrayList<>();
        for (Loop loop : loops) {
            Box box = Box.of(List.of(loop));
            if (outer.holds(box) && seen.stream().noneMatch(box::isSame)) {
                seen.add(box);
                inner.add(loop);
            }
        }
        return inner;
    }

    /** Its corners may be round, and up to half of it may be cut out for title blocks. */
    private static boolean isFrame(Loop loop, Box box) {
        return box.fill() > 0.5
                && Stream.of(Point.RIGHT, Point.UP, Point.RIGHT.times(-1), Point.UP.times(-1))
                        .allMatch(side -> shareOfSide(loop, side) > 0.02);
    }

    /** Returns how much of one side of the rectangle round a loop is drawn. */
    private static double shareOfSide(Loop loop, Point outward) {
        Region region = Region.of(loop);
        double edge = region.reach(outward) - 0.01 * region.extent(outward);
        return lines(loop)
                        .filter(line ->
                                line.start().dot(outward) > edge && line.end().dot(outward) > edge)
                        .mapToDouble(line -> line.velocity(0).length())
                        .sum()
                / region.extent(outward.turned(Point.UP));
    }

    /** The hollow, of one rectangular cell or several side by side, lies in the middle and leaves only walls. */
    private static boolean isHollowSection(Box outer, List<Loop> inner) {
        List<Box> cells = inner.stream().map(loop -> Box.of(List.of(loop))).toList();
        Box hollow = Box.of(inner);
        double across = outer.width() - hollow.width();
        double up = outer.height() - hollow.height();
        boolean tube = outer.fill() < 0.999 && Math.abs(across - up) < 0.02 * up;
        double thickest = tube ? THICKEST_TUBE_WALLS : THICKEST_WALLS;
        return hollow.middle().distance(outer.middle()) < 0.01 * Math.max(outer.width(), outer.height())
                && Math.max(across / outer.width(), up / outer.height()) < thickest
                && hollow.fill() > 0.75
                && cells.stream()
                        .allMatch(cell -> cell.fill() > 0.88
                                && cells.stream().filter(cell::holds).count() == 1);
    }

    /** Tells whether it is a sheet of paper, less a usual margin. */
    private static boolean isSheet(Box box) {
        double along = Math.max(box.width(), box.height());
        double across = Math.min(box.width(), box.height());
        return box.fill() > 0.9999
                && (Stream.of(METRIC)
                                .anyMatch(paper -> isOneOf(paper[0] - along, 0, 10, 14, 20, 25, 30, 40)
                                        && isOneOf(paper[1] - across, 0, 10, 14, 20, 25, 30, 40))
                        || Stream.of(INCH)
                                .anyMatch(paper -> isOneOf(paper[0] - along, 0, 0.5, 1)
                                        && isOneOf(paper[1] - across, paper[0] - along)));
    }

    private static boolean isOneOf(double margins, double... usual) {
        return DoubleStream.of(usual).anyMatch(each -> Math.abs(margins - each) < 0.01);
    }
}
