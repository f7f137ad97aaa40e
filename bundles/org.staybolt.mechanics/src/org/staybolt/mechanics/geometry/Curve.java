package org.staybolt.mechanics.geometry;

import java.util.List;
import java.util.stream.IntStream;

/** Describes a line or an arc, run through as t goes from 0 to 1. */
public sealed interface Curve {
    Point at(double t);

    /** Returns the derivative by t. */
    Point velocity(double t);

    Curve part(double from, double to);

    /** Returns the curve turned and stretched about the origin, as by {@link Point#turned}, and then shifted. */
    Curve moved(Point turn, Point shift);

    /** Returns the largest product of any of its points with a vector. */
    double reach(Point direction);

    /** Returns how many equal chords keep within this distance of it. */
    int chords(double sag);

    default Point start() {
        return at(0);
    }

    default Point end() {
        return at(1);
    }

    /** Returns the t of the point nearest another, which must lie near it compared with its radius. */
    default double nearest(Point point) {
        Point chord = end().minus(start());
        double t = Math.max(0, Math.min(1, point.minus(start()).dot(chord) / chord.dot(chord)));
        for (int i = this instanceof Line ? 0 : 3; i > 0; i--) {
            Point velocity = velocity(t);
            t = Math.max(0, Math.min(1, t + point.minus(at(t)).dot(velocity) / velocity.dot(velocity)));
        }
        return t;
    }

    record Line(Point start, Point end) implements Curve {
        @Override
        public Point at(double t) {
            return t == 1 ? end : start.plus(velocity(t).times(t));
        }

        @Override
        public Point velocity(double t) {
            return end.minus(start);
        }

        @Override
        public Curve part(double from, double to) {
            return new Line(at(from), at(to));
        }

        @Override
        public Curve moved(Point turn, Point shift) {
            return new Line(start.turned(turn).plus(shift), end.turned(turn).plus(shift));
        }

        @Override
        public double reach(Point direction) {
            return Math.max(start.dot(direction), end.dot(direction));
        }

        @Override
        public int chords(double sag) {
            return 1;
        }
    }

    /** Describes the points centre + u·cos θ + v·sin θ, for θ between two angles. */
    record Arc(Point centre, Point u, Point v, double from, double to) implements Curve {
        private static final int FEWEST_CHORDS_A_TURN = 128;

        public static Arc upright(Point centre, double halfWidth, double halfHeight, double from, double to) {
            return new Arc(centre, new Point(halfWidth, 0), new Point(0, halfHeight), from, to);
        }

        /** Cuts it into equal pieces of at most 45°, which is what regions and solvers take. */
        public List<Curve> pieces() {
            int count = Math.max(1, (int) Math.ceil(Math.abs(to - from) / (Math.PI / 4) - 1e-6));
            return IntStream.range(0, count)
                    .mapToObj(i -> part((double) i / count, (i + 1.0) / count))
                    .toList();
        }

        private double angle(double t) {
            return from + t * (to - from);
        }

        /** Returns the θ of the point of the whole ellipse that lies on the ray from the centre through another. */
        double angleOf(Point point) {
            Point ray = point.minus(centre).times(Math.signum(u.cross(v)));
            return Math.atan2(u.cross(ray), ray.cross(v));
        }

        /** Returns how far a point near the whole ellipse lies from it. */
        double miss(Point point) {
            double area = u.cross(v);
            double cos = point.minus(centre).cross(v) / area;
            double sin = u.cross(point.minus(centre)) / area;
            double radius = Math.sqrt(cos * cos + sin * sin);
            return radius < 0.5
                    ? Double.POSITIVE_INFINITY
                    : Math.abs((radius - 1) * radius * area)
                            / v.times(cos).minus(u.times(sin)).length();
        }

        @Override
        public Point at(double t) {
            return centre.plus(u.times(Math.cos(angle(t)))).plus(v.times(Math.sin(angle(t))));
        }

        @Override
        public Point velocity(double t) {
            return v.times(Math.cos(angle(t)))
                    .minus(u.times(Math.sin(angle(t))))
                    .times(to - from);
        }

        @Override
        public Curve part(double first, double last) {
            return new Arc(centre, u, v, angle(first), angle(last));
        }

        @Override
        public Curve moved(Point turn, Point shift) {
            return new Arc(centre.turned(turn).plus(shift), u.turned(turn), v.turned(turn), from, to);
        }

        @Override
        public double reach(Point direction) {
            double furthest = Math.atan2(v.dot(direction), u.dot(direction));
            boolean within =
                    Math.abs(Math.IEEEremainder(furthest - angle(0.5), 2 * Math.PI)) <= Math.abs(to - from) / 2;
            return within
                    ? centre.dot(direction) + Math.hypot(u.dot(direction), v.dot(direction))
                    : Math.max(start().dot(direction), end().dot(direction));
        }

        @Override
        public int chords(double sag) {
            double step =
                    Math.min(2 * Math.PI / FEWEST_CHORDS_A_TURN, Math.sqrt(8 * sag / Math.max(u.length(), v.length())));
            return Math.max(1, (int) Math.ceil(Math.abs(to - from) / step - 1e-6));
        }
    }
}
