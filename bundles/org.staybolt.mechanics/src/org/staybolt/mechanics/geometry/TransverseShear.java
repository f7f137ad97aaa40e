package org.staybolt.mechanics.geometry;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Finds jourawski's shear stress τ = V·S/(I·b), taken as even across each level of the section. */
public final class TransverseShear {
    private static final int LEVELS = 200;

    private TransverseShear() {}

    /** Returns the shear force over the largest such stress. Levels with no material are passed over. */
    public static double area(Region region, Moments moments) {
        Region centred = region.moved(Point.RIGHT, moments.centroid().times(-1));
        double height = centred.extent(Point.UP);
        double top = centred.reach(Point.UP);
        List<List<Point>> loops = centred.loops()
                .map(loop -> loop.flattened(1e-5 * centred.size()))
                .toList();
        double nudge = 1e-7 * height;
        DoubleStream levels = DoubleStream.concat(
                IntStream.range(1, LEVELS).mapToDouble(i -> top - height * i / LEVELS + nudge),
                DoubleStream.concat(
                                DoubleStream.of(0),
                                centred.curves()
                                        .mapToDouble(curve -> curve.start().y()))
                        .flatMap(y -> DoubleStream.of(y - nudge, y + nudge)));
        // Where two bodies meet in a point, no shear passes between them.
        double leastWidth = 1e-4 * moments.area() / height;
        return moments.upright()
                / levels.map(y -> momentOverWidth(loops, y, leastWidth)).max().orElseThrow();
    }

    private static double momentOverWidth(List<List<Point>> loops, double level, double leastWidth) {
        double width = 0;
        double moment = 0;
        for (List<Point> loop : loops) {
            Point from = loop.get(loop.size() - 1);
            for (Point to : loop) {
                if (from.y() > level || to.y() > level) {
                    Point start = above(from, to, level);
                    Point end = above(to, from, level);
                    width += (start == from ? 0 : start.x()) - (end == to ? 0 : end.x());
                    moment += (end.y() - start.y())
                            * (start.x() * (2 * start.y() + end.y()) + end.x() * (start.y() + 2 * end.y()))
                            / 6;
                }
                from = to;
            }
        }
        return width > leastWidth ? moment / width : 0;
    }

    /** Returns the point itself if it lies above the level, else where the way to the other one crosses it. */
    static Point above(Point point, Point other, double level) {
        return point.y() > level
                ? point
                : point.plus(other.minus(point).times((level - point.y()) / (other.y() - point.y())));
    }
}
