package org.staybolt.evaluation.sketches;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.staybolt.checks.OfferName;
import org.staybolt.checks.Pen;
import org.staybolt.checks.Sizes;
import org.staybolt.checks.Subject;
import org.staybolt.units.Measure;

/** Collects what one part's providers draw. */
final class SketchPen implements Pen {
    private final List<Sketch.Mark> marks;
    private final Drawable part;
    private final OptionalDouble utilisation;

    private final boolean inset;

    SketchPen(List<Sketch.Mark> marks, Drawable part, OptionalDouble utilisation, boolean inset) {
        this.inset = inset;
        this.marks = marks;
        this.part = part;
        this.utilisation = utilisation;
    }

    private void shape(Ink ink, double[] points, boolean closed, double radius) {
        if (points.length < 2
                || points.length % 2 != 0
                || !DoubleStream.of(points).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("a shape needs finite pairs of coordinates");
        }
        marks.add(new Sketch.Shape(
                part.partPath(),
                Objects.requireNonNull(ink),
                points.clone(),
                closed,
                radius,
                utilisation,
                true,
                List.of(),
                false));
    }

    @Override
    public void polygon(Ink ink, double... points) {
        shape(ink, points, true, 0);
    }

    @Override
    public void line(Ink ink, double... points) {
        shape(ink, points, false, 0);
    }

    @Override
    public void circle(Ink ink, double x, double y, double radius) {
        shape(ink, new double[] {x, y}, true, radius);
    }

    @Override
    public void dimension(double x1, double y1, double x2, double y2, double row, String caption) {
        if (x1 != x2 || y1 != y2) {
            marks.add(new Sketch.Span(
                    x1, y1, x2, y2, row, Objects.requireNonNull(caption), Math.hypot(x2 - x1, y2 - y1)));
        }
    }

    @Override
    public void arrow(double x, double y, Side from, String caption, double amount, Measure measure) {
        callout(new Sketch.Callout(x, y, from, true, caption, amount, measure));
    }

    @Override
    public void label(double x, double y, Side side, String caption) {
        callout(new Sketch.Callout(x, y, side, false, caption, 0, null));
    }

    @Override
    public void label(double x, double y, Side side, String caption, double amount, Measure measure) {
        callout(new Sketch.Callout(x, y, side, false, caption, amount, measure));
    }

    @Override
    public Pen shaded(double share) {
        return new SketchPen(marks, part, OptionalDouble.of(share), inset);
    }

    @Override
    public OptionalDouble place(OfferName place) {
        Sizes sizes = part.sizes();
        return sizes.offerer(place).isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(sizes.offered(place));
    }

    @Override
    public OptionalDouble place(String place) {
        Sizes sizes = part.sizes();
        return sizes.offerer(place).isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(sizes.offered(place));
    }

    @Override
    public void inset(Subject other, double x, double y, double size) {
        List<Sketch.Mark> own = new ArrayList<>();
        part.of(other).draw(Drawable.Kind.SKETCH, new SketchPen(own, part, utilisation, true));
        marks.addAll(Inset.placed(own, x, y, size));
    }

    @Override
    public boolean isInset() {
        return inset;
    }

    /** What could not be painted must fail here, where it can be put down to its part. */
    private void callout(Sketch.Callout callout) {
        Objects.requireNonNull(callout.caption(), "a label needs a caption");
        Objects.requireNonNull(callout.side(), "a label needs a side");
        if (!Double.isFinite(callout.x() + callout.y() + callout.amount())) {
            throw new IllegalArgumentException("a label needs a finite place and amount");
        }
        marks.add(callout);
    }
}
