package org.staybolt.evaluation.sketches;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Moves and scales one sketch to its place within another. */
record Inset(double shiftX, double shiftY, double scale, boolean toScale) {

    static List<Sketch.Mark> placed(List<Sketch.Mark> marks, double x, double y, double size) {
        DoubleSummaryStatistics across = extent(marks, 0);
        DoubleSummaryStatistics up = extent(marks, 1);
        double scale = size / Math.max(across.getMax() - across.getMin(), up.getMax() - up.getMin());
        Inset inset = new Inset(
                x - scale * (across.getMin() + across.getMax()) / 2,
                y - scale * (up.getMin() + up.getMax()) / 2,
                scale,
                false);
        return marks.stream().map(inset::moved).toList();
    }

    /** Moves a sketch at its own scale. */
    static List<Sketch.Mark> shifted(List<Sketch.Mark> marks, double x, double y) {
        return marks.stream().map(new Inset(x, y, 1, true)::moved).toList();
    }

    /** @param axis 0 for x, 1 for y */
    private static DoubleSummaryStatistics extent(List<Sketch.Mark> marks, int axis) {
        DoubleSummaryStatistics extent = new DoubleSummaryStatistics();
        new Sketch(marks).shapes().forEach(shape -> extent.combine(shape.extent(axis)));
        return extent;
    }

    private double x(double x) {
        return shiftX + scale * x;
    }

    private double y(double y) {
        return shiftY + scale * y;
    }

    private Sketch.Mark moved(Sketch.Mark mark) {
        if (mark instanceof Sketch.Shape shape) {
            double[] points = new double[shape.points().length];
            Arrays.setAll(points, i -> i % 2 == 0 ? x(shape.points()[i]) : y(shape.points()[i]));
            return new Sketch.Shape(
                    shape.part(),
                    shape.ink(),
                    points,
                    shape.closed(),
                    scale * shape.radius(),
                    shape.utilisation(),
                    toScale && shape.toScale(),
                    shape.holes(),
                    shape.suggested());
        }
        if (mark instanceof Sketch.Span span) {
            return new Sketch.Span(
                    x(span.x1()), y(span.y1()), x(span.x2()), y(span.y2()), span.row(), span.caption(), span.length());
        }
        Sketch.Callout text = (Sketch.Callout) mark;
        return new Sketch.Callout(
                x(text.x()), y(text.y()), text.side(), text.arrow(), text.caption(), text.amount(), text.measure());
    }
}
