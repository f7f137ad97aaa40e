package org.staybolt.solids;

/** The three directions of a machine. */
public enum Axis {
    /** This axis runs from the front to the rear. */
    X(Vector.X),
    /** This axis runs from the left to the right. */
    Y(Vector.Y),
    /** This axis runs upward. */
    Z(Vector.Z);

    private final Vector direction;

    Axis(Vector direction) {
        this.direction = direction;
    }

    public Vector direction() {
        return direction;
    }
}
