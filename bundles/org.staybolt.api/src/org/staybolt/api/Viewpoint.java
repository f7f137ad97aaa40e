package org.staybolt.api;

import java.util.Locale;

/** The standard directions from which a scene is seen. */
public enum Viewpoint {
    OBLIQUE(34, 20),
    LEFT(0, 0),
    RIGHT(180, 0),
    FRONT(90, 0),
    REAR(-90, 0),
    TOP(0, 90),
    BOTTOM(0, -90);

    private final int round;
    private final int above;

    Viewpoint(int round, int above) {
        this.round = round;
        this.above = above;
    }
    /** Returns the angle from the left side towards the front, in radians. */
    public double azimuth() {
        return Math.toRadians(round);
    }

    public double elevation() {
        return Math.toRadians(above);
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
