package org.staybolt.boilers.checks.internal;

/** Works out the areas of the parts of a round plate, and the strips along their edges that need no braces. */
final class Segments {
    private static final double INCH = 0.0254;

    /** A brace's foot spreads its hold, so that it serves this many squares of its pitch. The figure is Staybolt's own. */
    static final double FOOT = 4.0 / 3;

    private Segments() {}

    /** Returns the area of a circle above a line that lies a height under its top. */
    static double area(double radius, double height) {
        if (radius <= 0 || height <= 0) {
            return 0;
        }
        double angle = 2 * Math.acos(Math.max(-1, 1 - height / radius));
        return radius * radius * (angle - Math.sin(angle)) / 2;
    }

    /** Returns the area of a circle under a line that lies at a level above its centre. */
    static double below(double radius, double level) {
        return area(radius, radius + level);
    }

    /** Returns the strip that a shell holds: the 3 in of American practice, which Staybolt scales down for a diameter under 24 in. */
    static double shellStrip(double diameter) {
        return Math.min(3 * INCH, diameter / 8);
    }

    /** Returns the strip that a row of tubes or stays holds: 2 in, scaled likewise. */
    static double rowStrip(double diameter) {
        return 2 * shellStrip(diameter) / 3;
    }
}
