package org.staybolt.checks;

import java.util.OptionalDouble;
import org.staybolt.units.Measure;

/**
 * A provider draws with this. Coordinates are in metres and true to scale, with y upward. Arrows, dimensions and text
 * keep their size on the page whatever the scale.
 *
 * <p>Clients do not implement this interface.
 */
public interface Pen {
    /** Says how a line or an area looks. */
    enum Ink {
        /** This is for the part's own metal, and is coloured by its utilisation. */
        BODY,
        /** This is for something near the part that is not checked, or whose size is only suggested. */
        SCENERY,
        /** This is for an opening, and covers what was drawn before. */
        HOLE,
        /** This is for the area under a graph. */
        PLOT,
        /** This is for a patch of a coloured field; see {@link Pen#tint}. */
        FIELD,
        OUTLINE,
        THIN,
        HIDDEN,
        CENTRE
    }

    /** Says where text stands from its point. */
    enum Side {
        LEFT,
        RIGHT,
        ABOVE,
        BELOW
    }

    /** Draws a closed shape through x₁, y₁, x₂, y₂, and so on. */
    void polygon(Ink ink, double... points);

    /** Draws an open line through x₁, y₁, x₂, y₂, and so on. */
    void line(Ink ink, double... points);

    void circle(Ink ink, double x, double y, double radius);

    /** Draws a rectangle between two opposite corners. */
    default void rectangle(Ink ink, double x1, double y1, double x2, double y2) {
        polygon(ink, x1, y1, x2, y1, x2, y2, x1, y2);
    }

    /** Points along an elliptical arc, for {@link #polygon} or {@link #line}. Angles run anticlockwise from the right. */
    static double[] arc(double x, double y, double halfWidth, double halfHeight, double from, double to) {
        int steps = Math.max(2, (int) Math.ceil(Math.abs(to - from) * 16));
        double[] points = new double[2 * steps + 2];
        for (int i = 0; i <= steps; i++) {
            double angle = from + (to - from) * i / steps;
            points[2 * i] = x + halfWidth * Math.cos(angle);
            points[2 * i + 1] = y + halfHeight * Math.sin(angle);
        }
        return points;
    }

    /**
     * Shows the distance between two points.
     *
     * @param row how many rows of text away the dimension line stands: to the left of the way from the first point to
     *     the second if positive, to the right if negative, on the points if zero
     */
    void dimension(double x1, double y1, double x2, double y2, double row, String caption);

    /** Draws an arrow that comes from one side and ends at the point, with an amount in SI at its tail. */
    void arrow(double x, double y, Side from, String caption, double amount, Measure measure);

    void label(double x, double y, Side side, String caption);

    /** Writes a caption followed by an amount in SI, which is shown in the user's units. */
    void label(double x, double y, Side side, String caption, double amount, Measure measure);

    /** Gives a pen whose {@link Ink#BODY} shows this utilisation instead of the part's. */
    Pen shaded(double utilisation);

    /** Colours a patch of a field by its share of the peak, from 0 to 1. */
    default void tint(double share, double... points) {
        shaded(share).polygon(Ink.FIELD, points);
    }

    /** Draws another element's sketch, such as a section, with its middle at a point and its larger side this long. */
    void inset(Subject other, double x, double y, double size);

    /** Tells whether this sketch is an inset in another, and should leave details out. */
    boolean isInset();

    /** Reads what the nearest enclosing part offers, or nothing if none does. */
    OptionalDouble place(OfferName place);

    /** Works like {@link #place(OfferName)}, but a wrong name is found only when the call is made. */
    OptionalDouble place(String place);
}
