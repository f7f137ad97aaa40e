package org.staybolt.api;

import java.util.List;
import org.staybolt.checks.Pen;

/**
 * A drawing as data, in metres with y upward.
 *
 * @param shapes in the order in which they are painted, so that a later area hides an earlier one
 */
public record LineDrawing(String title, List<Shape> shapes, List<DimensionLine> dimensions, List<Label> labels) {
    /**
     * A line, a polygon or a circle.
     *
     * @param part the path of the part that it shows
     * @param points x₁, y₁, x₂, y₂ and so on, or a circle's centre
     * @param radius zero unless it is a circle
     * @param toScale false in an inset, which has a scale of its own
     * @param suggested whether it rests on a size that the file leaves out
     */
    public record Shape(
            String part,
            Pen.Ink ink,
            double[] points,
            boolean closed,
            double radius,
            List<Shape> holes,
            boolean toScale,
            boolean suggested) {}

    /**
     * The distance between two points.
     *
     * @param row how far the line stands off from them; see {@link Pen#dimension}
     * @param text its caption and its true length, in the chosen units
     */
    public record DimensionLine(double x1, double y1, double x2, double y2, double row, String text) {}

    /** A text on one side of a point, with or without an arrow to it. */
    public record Label(double x, double y, Pen.Side side, boolean arrow, String text) {}
}
