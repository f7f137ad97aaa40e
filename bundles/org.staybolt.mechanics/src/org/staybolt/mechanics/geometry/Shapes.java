package org.staybolt.mechanics.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Makes the outlines of the standard sections, each with the middle of its width and height at the origin. */
public final class Shapes {
    private Shapes() {}

    public static Region rectangle(double width, double height) {
        return Region.of(box(width, height));
    }

    private static Loop box(double width, double height) {
        return polygon(0, corners(width, height));
    }

    private static double[] corners(double width, double height) {
        double x = width / 2;
        double y = height / 2;
        return new double[] {-x, -y, -x, y, x, y, x, -y};
    }

    public static Region ellipse(double width, double height) {
        return Region.of(oval(width, height));
    }

    private static Loop oval(double width, double height) {
        return new Loop(Curve.Arc.upright(Point.ORIGIN, width / 2, height / 2, 0, 2 * Math.PI)
                .pieces());
    }

    public static Region tube(double diameter, double bore) {
        return Region.of(oval(diameter, diameter), oval(bore, bore).reversed());
    }

    public static Region rhombus(double width, double height) {
        return Region.of(polygon(0, -width / 2, 0, 0, height / 2, width / 2, 0, 0, -height / 2));
    }

    public static Region regularPolygon(int sides, double side) {
        double radius = side / 2 / Math.sin(Math.PI / sides);
        Region region = Region.of(polygon(
                0,
                IntStream.range(0, sides)
                        .mapToObj(i -> Point.toward(-Math.PI / 2 - (2 * i + 1) * Math.PI / sides)
                                .times(radius))
                        .flatMapToDouble(corner -> DoubleStream.of(corner.x(), corner.y()))
                        .toArray()));
        return region.moved(Point.RIGHT, region.middle().times(-1));
    }

    public static Region iSection(double width, double height, double flange, double web, double fillet) {
        double x = width / 2;
        double y = height / 2;
        double w = web / 2;
        double f = y - flange;
        return Region.of(
                polygon(fillet, -x, -y, -x, -f, -w, -f, -w, f, -x, f, -x, y, x, y, x, f, w, f, w, -f, x, -f, x, -y));
    }

    public static Region tSection(double width, double height, double flange, double web, double fillet) {
        double x = width / 2;
        double y = height / 2;
        double w = web / 2;
        double f = y - flange;
        return Region.of(polygon(fillet, -w, -y, -w, f, -x, f, -x, y, x, y, x, f, w, f, w, -y));
    }

    public static Region channel(double width, double height, double flange, double web, double fillet) {
        double x = width / 2;
        double y = height / 2;
        double w = web - x;
        double f = y - flange;
        return Region.of(polygon(fillet, -x, -y, -x, y, x, y, x, f, w, f, w, -f, x, -f, x, -y));
    }

    public static Region angle(double width, double height, double thickness, double fillet) {
        double x = width / 2;
        double y = height / 2;
        double w = thickness - x;
        double f = thickness - y;
        return Region.of(polygon(fillet, -x, -y, -x, y, w, y, w, f, x, f, x, -y));
    }

    public static Region hollowBox(double width, double height, double wall, double fillet) {
        double x = width / 2 - wall;
        double y = height / 2 - wall;
        return Region.of(box(width, height), polygon(fillet, -x, -y, x, -y, x, y, -x, y));
    }

    /** It is solid if the inner sizes are zero. */
    public static Region halfEllipse(double width, double height, double innerWidth, double innerHeight) {
        Point foot = new Point(0, -height / 2);
        List<Curve> curves = new ArrayList<>(
                Curve.Arc.upright(foot, width / 2, height, 0, Math.PI).pieces());
        DoubleFunction<Point> base = x -> new Point(x / 2, foot.y());
        if (innerWidth == 0) {
            curves.add(new Curve.Line(base.apply(-width), base.apply(width)));
        } else {
            curves.add(new Curve.Line(base.apply(-width), base.apply(-innerWidth)));
            curves.addAll(Curve.Arc.upright(foot, innerWidth / 2, innerHeight, Math.PI, 0)
                    .pieces());
            curves.add(new Curve.Line(base.apply(innerWidth), base.apply(width)));
        }
        return Region.of(new Loop(List.copyOf(curves)));
    }

    /** Makes a loop through corners that are given with the material on the right. Inner corners must be square, and get the fillet. */
    private static Loop polygon(double fillet, double... xy) {
        int count = xy.length / 2;
        IntFunction<Point> corner = i -> new Point(xy[2 * (i % count)], xy[2 * (i % count) + 1]);
        IntFunction<Point> side = i -> corner.apply(i + 1).minus(corner.apply(i));
        IntToDoubleFunction cut = i -> side.apply(i + count - 1).cross(side.apply(i)) > 0 ? fillet : 0;
        List<Curve> curves = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Point along = side.apply(i).unit();
            Point start = corner.apply(i).plus(along.times(cut.applyAsDouble(i)));
            Point end = corner.apply(i + 1).minus(along.times(cut.applyAsDouble(i + 1)));
            if (start.distance(end) > 1e-9 * side.apply(i).length()) {
                curves.add(new Curve.Line(start, end));
            }
            if (cut.applyAsDouble(i + 1) > 0) {
                Point inward = side.apply(i + 1).unit().times(fillet);
                curves.addAll(new Curve.Arc(end.plus(inward), inward.times(-1), along.times(fillet), 0, Math.PI / 2)
                        .pieces());
            }
        }
        return new Loop(List.copyOf(curves)).reversed();
    }
}
