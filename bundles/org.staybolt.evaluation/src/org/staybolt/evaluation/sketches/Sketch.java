package org.staybolt.evaluation.sketches;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.checks.Pen;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.units.Measure;
import org.staybolt.units.quantity.UnitSystem;

/**
 * A drawing as data, in metres with y upward.
 *
 * @param problems a warning for each element that is missing from it because its provider threw
 * @param projected whether it is a view of solids
 */
public record Sketch(List<Mark> marks, List<Problem> problems, boolean projected) {
    public Sketch(List<Mark> marks) {
        this(marks, List.of(), false);
    }

    /** One thing in a sketch. */
    public sealed interface Mark {}

    /**
     * A line or an area.
     *
     * @param part the path of the part that it shows
     * @param points x₁, y₁, x₂, y₂ and so on; for a circle its centre
     * @param radius zero unless it is a circle
     * @param utilisation if it differs from the part's
     * @param toScale false in an inset
     * @param suggested whether a size of the part is left out
     */
    public record Shape(
            String part,
            Pen.Ink ink,
            double[] points,
            boolean closed,
            double radius,
            OptionalDouble utilisation,
            boolean toScale,
            List<Shape> holes,
            boolean suggested)
            implements Mark {
        /** Returns the least and the largest of its x, for the axis 0, or of its y, for 1. */
        public DoubleSummaryStatistics extent(int axis) {
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (int i = axis; i < points.length; i += 2) {
                least = Math.min(least, points[i]);
                most = Math.max(most, points[i]);
            }
            DoubleSummaryStatistics extent = new DoubleSummaryStatistics();
            extent.accept(least - radius);
            extent.accept(most + radius);
            return extent;
        }

        /** Returns the area of the rectangle round it. */
        public double size() {
            DoubleSummaryStatistics across = extent(0);
            DoubleSummaryStatistics up = extent(1);
            return (across.getMax() - across.getMin()) * (up.getMax() - up.getMin());
        }
    }

    /**
     * A distance; see {@link Pen#dimension}.
     *
     * @param length the true one, which in an inset is not that between the points; not a number if only the caption is shown
     */
    public record Span(double x1, double y1, double x2, double y2, double row, String caption, double length)
            implements Mark {
        public String text(UnitSystem units) {
            return Double.isNaN(length)
                    ? caption
                    : (caption + " " + units.unit(Measure.LENGTH).format(length, 4)).strip();
        }
    }

    /** A text at a point, with an arrow to it if asked. It has an amount if it has a measure. */
    public record Callout(
            double x,
            double y,
            Pen.Side side,
            boolean arrow,
            String caption,
            double amount,
            @Nullable Measure measure) implements Mark {
        public String text(UnitSystem units) {
            Measure known = measure;
            return known == null ? caption : (caption + " " + units.unit(known).format(amount, 3)).strip();
        }
    }

    public List<Shape> shapes() {
        return marks.stream()
                .filter(Shape.class::isInstance)
                .map(Shape.class::cast)
                .toList();
    }
}
