package org.staybolt.solids;

import java.util.function.UnaryOperator;

/** A movement that keeps sizes: where it takes the origin, and the directions into which it turns the axes. */
public record Placement(Vector origin, Vector x, Vector y, Vector z) {
    public static final Placement NONE = at(Vector.ZERO);
    private static final double ROUND_OFF = 1e-7;

    /** @throws ImpossibleShape unless the directions are unit vectors at right angles, and z is x × y */
    public Placement {
        double miss = Math.abs(x.dot(x) - 1)
                + Math.abs(y.dot(y) - 1)
                + Math.abs(x.dot(y))
                + x.cross(y).minus(z).length();
        if (!(miss < ROUND_OFF) || !Double.isFinite(origin.length())) {
            throw new ImpossibleShape("a place or a direction is not a finite one");
        }
    }

    public static Placement at(Vector origin) {
        return new Placement(origin, Vector.X, Vector.Y, Vector.Z);
    }

    public static Placement at(double x, double y, double z) {
        return at(new Vector(x, y, z));
    }

    /** Places a solid at a point, with its x along a direction. Its y is level. */
    public static Placement along(Vector origin, Vector direction) {
        Vector x = direction.unit();
        Vector level = Vector.Z.cross(x);
        Vector y = level.length() < ROUND_OFF ? x.cross(Vector.Y.cross(x)).unit() : level.unit();
        return new Placement(origin, x, y, x.cross(y));
    }

    /** Gives a turn about an axis, anticlockwise as seen from that axis's positive end. */
    public static Placement turn(Axis axis, double angle) {
        Vector about = axis.direction();
        UnaryOperator<Vector> turned = vector -> about.dot(vector) > 0
                ? vector
                : vector.times(Math.cos(angle)).plus(about.cross(vector).times(Math.sin(angle)));
        return new Placement(Vector.ZERO, turned.apply(Vector.X), turned.apply(Vector.Y), turned.apply(Vector.Z));
    }

    /** This movement, followed by another. */
    public Placement then(Placement next) {
        return new Placement(next.point(origin), next.direction(x), next.direction(y), next.direction(z));
    }

    public Placement inverse() {
        return new Placement(seen(origin).times(-1), seen(Vector.X), seen(Vector.Y), seen(Vector.Z));
    }
    /** Gives the point that it takes this one to. */
    public Vector point(Vector point) {
        return origin.plus(direction(point));
    }
    /** Gives the direction that it turns this one into. */
    public Vector direction(Vector direction) {
        return x.times(direction.x()).plus(y.times(direction.y())).plus(z.times(direction.z()));
    }
    /** Gives the direction that it turns into this one. */
    public Vector seen(Vector direction) {
        return new Vector(x.dot(direction), y.dot(direction), z.dot(direction));
    }
}
