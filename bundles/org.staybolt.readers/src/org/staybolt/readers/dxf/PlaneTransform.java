package org.staybolt.readers.dxf;

import org.staybolt.mechanics.geometry.Curve;
import org.staybolt.mechanics.geometry.Point;

/** Takes a point to origin + x·right + y·up, which may stretch, turn and mirror. */
record PlaneTransform(Point right, Point up, Point origin) {
    static final PlaneTransform SAME = scaled(1, 1);

    static PlaneTransform scaled(double x, double y) {
        return new PlaneTransform(new Point(x, 0), new Point(0, y), Point.ORIGIN);
    }

    static PlaneTransform turned(double angle, Point origin) {
        return new PlaneTransform(Point.toward(angle), Point.toward(angle).turned(Point.UP), origin);
    }

    /** Returns the transform that applies the other first, and then this. */
    PlaneTransform after(PlaneTransform inner) {
        return new PlaneTransform(vector(inner.right), vector(inner.up), point(inner.origin));
    }

    private Point vector(Point vector) {
        return right.times(vector.x()).plus(up.times(vector.y()));
    }

    Point point(Point point) {
        return origin.plus(vector(point));
    }

    /** An arc gets the true axes of its new ellipse. */
    Curve curve(Curve curve) {
        if (equals(SAME)) {
            return curve;
        }
        if (!(curve instanceof Curve.Arc arc)) {
            return new Curve.Line(point(curve.start()), point(curve.end()));
        }
        Point u = vector(arc.u());
        Point v = vector(arc.v());
        double turn = Math.abs(u.dot(v)) < 1e-12 * u.dot(u) ? 0 : Math.atan2(2 * u.dot(v), u.dot(u) - v.dot(v)) / 2;
        double way = u.cross(v) < 0 ? -1 : 1;
        return new Curve.Arc(
                point(arc.centre()),
                u.times(Math.cos(turn)).plus(v.times(Math.sin(turn))),
                v.times(Math.cos(turn)).minus(u.times(Math.sin(turn))).times(way),
                way * (arc.from() - turn),
                way * (arc.to() - turn));
    }
}
