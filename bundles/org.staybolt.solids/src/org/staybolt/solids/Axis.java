package org.staybolt.solids;

/** The three directions of a machine. */
public enum Axis {
    /** From the front to the rear. */
    X(Vector.X),
    /** From the left to the right. */
    Y(Vector.Y),
    /** Upward. */
    Z(Vector.Z);

    private final Vector direction;

    Axis(Vector direction) {
        this.direction = direction;
    }

    public Vector direction() {
        return direction;
    }
}
