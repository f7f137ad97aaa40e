package org.staybolt.formats.step;

import java.util.List;
import org.staybolt.formats.step.StepFile.Raw;
import org.staybolt.mechanics.geometry.Curve;
import org.staybolt.mechanics.geometry.Point;
import org.staybolt.solids.Placement;
import org.staybolt.solids.Vector;
import org.staybolt.solids.internal.Primitive;

/** The curves and surfaces that the edges and faces of one primitive lie on, each of the simplest kind that is exact. */
final class Surfaces {
    private static final double ROUND_OFF = 1e-9;

    /** @param outward whether the surface's own normal points out of the solid */
    record Facing(Raw surface, boolean outward) {}

    private final StepFile file;
    private final boolean revolved;

    Surfaces(StepFile file, Primitive primitive) {
        this.file = file;
        revolved = primitive.revolved();
    }

    static Vector flat(Point point) {
        return new Vector(point.x(), point.y(), 0);
    }

    private static double length(double metres) {
        return metres * StepFile.MILLIMETRES;
    }

    private static boolean isCircle(Curve.Arc arc) {
        return Math.abs(arc.u().length() / arc.v().length() - 1) < ROUND_OFF;
    }

    private static boolean turnsLeft(Curve.Arc arc) {
        return arc.u().cross(arc.v()) * (arc.to() - arc.from()) > 0;
    }

    private Raw line(Vector start, Vector direction) {
        return file.add("LINE", "", file.point(start), file.share("VECTOR", "", file.direction(direction), 1.0));
    }

    /** Writes a curve that runs the same way as that of the shape. */
    Raw curve(Curve curve, Placement plane) {
        if (!(curve instanceof Curve.Arc arc)) {
            return line(plane.point(flat(curve.start())), plane.direction(flat(curve.velocity(0))));
        }
        Vector centre = plane.point(flat(arc.centre()));
        Vector normal = plane.z().times(turnsLeft(arc) ? 1 : -1);
        if (isCircle(arc)) {
            return file.add(
                    "CIRCLE",
                    "",
                    file.axes(centre, normal, plane.direction(flat(arc.start().minus(arc.centre())))),
                    length(arc.u().length()));
        }
        Point major = arc.u().length() > arc.v().length() ? arc.u() : arc.v();
        return file.add(
                "ELLIPSE",
                "",
                file.axes(centre, normal, plane.direction(flat(major))),
                length(major.length()),
                length(Math.min(arc.u().length(), arc.v().length())));
    }

    /** Writes the path of a corner. */
    Raw rail(Point corner, Placement plane) {
        return revolved
                ? file.add("CIRCLE", "", file.axes(Vector.X.times(corner.x()), Vector.X, plane.y()), length(corner.y()))
                : line(plane.point(flat(corner)), Vector.Z);
    }

    /** Writes the surface that a curve sweeps out from one station on. The metal lies on the curve's left. */
    Facing swept(Curve curve, Placement plane) {
        if (revolved) {
            return curve instanceof Curve.Arc arc ? revolvedArc(arc, plane) : revolvedLine(curve, plane);
        }
        if (!(curve instanceof Curve.Arc arc)) {
            Vector along = flat(curve.velocity(0));
            return new Facing(
                    file.add("PLANE", "", file.axes(flat(curve.start()), along.cross(Vector.Z), along)), true);
        }
        if (isCircle(arc)) {
            return new Facing(
                    file.add(
                            "CYLINDRICAL_SURFACE",
                            "",
                            file.axes(
                                    flat(arc.centre()),
                                    Vector.Z,
                                    flat(arc.centre().minus(arc.at(0.5)))),
                            length(arc.u().length())),
                    turnsLeft(arc));
        }
        return new Facing(
                file.add(
                        "SURFACE_OF_LINEAR_EXTRUSION",
                        "",
                        curve(arc, plane),
                        file.share("VECTOR", "", file.direction(Vector.Z), 1.0)),
                true);
    }

    private Facing revolvedLine(Curve line, Placement plane) {
        Point along = line.velocity(0).unit();
        Point wider = line.start().y() > line.end().y() ? line.start() : line.end();
        Vector centre = Vector.X.times(wider.x());
        if (Math.abs(along.x()) < ROUND_OFF) {
            return new Facing(file.add("PLANE", "", file.axes(centre, Vector.X, plane.y())), along.y() > 0);
        }
        if (Math.abs(along.y()) < ROUND_OFF) {
            return new Facing(
                    file.add("CYLINDRICAL_SURFACE", "", file.axes(centre, Vector.X, plane.y()), length(wider.y())),
                    along.x() < 0);
        }
        return new Facing(
                file.add(
                        "CONICAL_SURFACE",
                        "",
                        file.axes(centre, Vector.X.times(Math.signum(along.x() * along.y())), plane.y()),
                        length(wider.y()),
                        Math.atan(Math.abs(along.y() / along.x()))),
                along.x() < 0);
    }

    private Facing revolvedArc(Curve.Arc arc, Placement plane) {
        double radius = arc.u().length();
        if (isCircle(arc) && Math.abs(arc.centre().y()) < 1e-7 * radius) {
            return new Facing(
                    file.add(
                            "SPHERICAL_SURFACE",
                            "",
                            file.axes(Vector.X.times(arc.centre().x()), Vector.X, plane.y()),
                            length(radius)),
                    turnsLeft(arc));
        }
        if (isCircle(arc) && arc.centre().y() > radius * (1 + ROUND_OFF)) {
            return new Facing(
                    file.add(
                            "TOROIDAL_SURFACE",
                            "",
                            file.axes(Vector.X.times(arc.centre().x()), Vector.X, plane.y()),
                            length(arc.centre().y()),
                            length(radius)),
                    turnsLeft(arc));
        }
        Raw piece = file.add(
                "TRIMMED_CURVE",
                "",
                curve(arc, plane),
                List.of(file.point(plane.point(flat(arc.start())))),
                List.of(file.point(plane.point(flat(arc.end())))),
                true,
                new Raw(".CARTESIAN."));
        return new Facing(
                file.add(
                        "SURFACE_OF_REVOLUTION",
                        "",
                        piece,
                        file.add("AXIS1_PLACEMENT", "", file.point(Vector.ZERO), file.direction(Vector.X))),
                false);
    }
}
