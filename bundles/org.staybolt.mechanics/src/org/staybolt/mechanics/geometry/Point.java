package org.staybolt.mechanics.geometry;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** Describes a point or a vector in the plane. */
public record Point(double x, double y) {
    public static final Point ORIGIN = new Point(0, 0);
    public static final Point RIGHT = new Point(1, 0);
    public static final Point UP = new Point(0, 1);

    /** Returns the unit vector at an angle, anticlockwise from the right. */
    public static Point toward(double angle) {
        return new Point(Math.cos(angle), Math.sin(angle));
    }

    /** Returns the larger of the width and the height that some points take up; zero if there are none. */
    public static double extent(List<Point> points) {
        DoubleSummaryStatistics xs = points.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics ys = points.stream().mapToDouble(Point::y).summaryStatistics();
        return Math.max(0, Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin()));
    }

    public Point plus(Point other) {
        return new Point(x + other.x, y + other.y);
    }

    public Point minus(Point other) {
        return new Point(x - other.x, y - other.y);
    }

    public Point times(double factor) {
        return new Point(x * factor, y * factor);
    }

    /** Returns the product as complex numbers: turned by the other's angle and stretched by its length. */
    public Point turned(Point by) {
        return new Point(x * by.x - y * by.y, x * by.y + y * by.x);
    }

    public double dot(Point other) {
        return x * other.x + y * other.y;
    }

    public double cross(Point other) {
        return x * other.y - y * other.x;
    }

    public double length() {
        return Math.sqrt(x * x + y * y);
    }

    public double distance(Point other) {
        return minus(other).length();
    }

    public Point unit() {
        return times(1 / length());
    }

    /** Returns the angle from this direction to the other, anticlockwise, between −π and π. */
    public double angleTo(Point other) {
        return Math.atan2(cross(other), dot(other));
    }

    /** The methods that Java makes for a record are slow in a short run, and a mesh looks up thousands of points. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Point point && Double.compare(x, point.x) == 0 && Double.compare(y, point.y) == 0;
    }

    @Override
    public int hashCode() {
        return 31 * Double.hashCode(x) + Double.hashCode(y);
    }
}
