package org.staybolt.checks.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.staybolt.checks.Pen;
import org.staybolt.checks.Subject;
import org.staybolt.checks.results.Sketch;
import org.staybolt.units.Measure;

/** Collects what one part's providers draw. */
final class SketchPen implements Pen {
    private final List<Sketch.Mark> marks;
    private final String part;
    private final Map<String, Double> places;
    private final OptionalDouble utilisation;

    private final boolean inset;

    private SketchPen(
            List<Sketch.Mark> marks,
            String part,
            Map<String, Double> places,
            OptionalDouble utilisation,
            boolean inset) {
        this.inset = inset;
        this.marks = marks;
        this.part = part;
        this.places = places;
        this.utilisation = utilisation;
    }

    /** The dimensioned sketch of one part, with that of its section. */
    static Sketch sketch(Evaluation evaluation, Node part) {
        List<Sketch.Mark> marks = draw(evaluation, part, sheet -> sheet.sketches, new HashMap<>());
        for (Node child : part.children) {
            if (marks.isEmpty() && child.part == part) {
                marks = draw(evaluation, child, sheet -> sheet.sketches, new HashMap<>());
            }
        }
        return new Sketch(List.copyOf(marks));
    }

    /** The elevation of one part and all that is in it. */
    static Sketch elevation(Evaluation evaluation, Node top) {
        List<Sketch.Mark> marks = new ArrayList<>();
        addElevation(evaluation, top, Map.of(), marks);
        return new Sketch(List.copyOf(marks));
    }

    private static void addElevation(
            Evaluation evaluation, Node node, Map<String, Double> offered, List<Sketch.Mark> marks) {
        Map<String, Double> places = new HashMap<>(offered);
        List<Sketch.Mark> own = draw(evaluation, node, sheet -> sheet.elevations, places);
        // Each machine in a file is drawn from the origin, so a later one is moved to the right of those before it.
        boolean later = !marks.isEmpty() && offered.isEmpty() && !own.isEmpty();
        List<Sketch.Mark> into = later ? new ArrayList<>() : marks;
        into.addAll(own);
        node.children.stream()
                .filter(child -> child.part == child)
                .forEach(child -> addElevation(evaluation, child, places, into));
        if (later) {
            marks.addAll(Inset.beside(marks, into));
        }
    }

    /** A part that lacks a size is not drawn. Its checks report the cause. */
    private static List<Sketch.Mark> draw(
            Evaluation evaluation,
            Node node,
            Function<RuleSheet, List<BiConsumer<Subject, Pen>>> drawings,
            Map<String, Double> places) {
        List<Sketch.Mark> marks = new ArrayList<>();
        Map<String, Double> offered = new HashMap<>(places);
        SketchPen pen = new SketchPen(marks, node.part.path, offered, OptionalDouble.empty(), false);
        try {
            for (RuleSheet sheet : node.rules.sheets) {
                drawings.apply(sheet).forEach(drawing -> drawing.accept(new View(evaluation, node, sheet, null), pen));
            }
        } catch (Exception | Error e) {
            return new ArrayList<>();
        }
        places.putAll(offered);
        return marks;
    }

    private void shape(Ink ink, double[] points, boolean closed, double radius) {
        if (points.length < 2
                || points.length % 2 != 0
                || !DoubleStream.of(points).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("a shape needs finite pairs of coordinates");
        }
        marks.add(new Sketch.Shape(part, ink, points.clone(), closed, radius, utilisation, true));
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
            marks.add(new Sketch.Span(x1, y1, x2, y2, row, caption, Math.hypot(x2 - x1, y2 - y1)));
        }
    }

    @Override
    public void arrow(double x, double y, Side from, String caption, double amount, Measure measure) {
        marks.add(new Sketch.Callout(x, y, from, true, caption, amount, measure));
    }

    @Override
    public void label(double x, double y, Side side, String caption) {
        marks.add(new Sketch.Callout(x, y, side, false, caption, 0, null));
    }

    @Override
    public void label(double x, double y, Side side, String caption, double amount, Measure measure) {
        marks.add(new Sketch.Callout(x, y, side, false, caption, amount, measure));
    }

    @Override
    public Pen shaded(double share) {
        return new SketchPen(marks, part, places, OptionalDouble.of(share), inset);
    }

    @Override
    public void offer(String place, double metres) {
        places.put(place, metres);
    }

    @Override
    public OptionalDouble place(String place) {
        Double metres = places.get(place);
        return metres == null ? OptionalDouble.empty() : OptionalDouble.of(metres);
    }

    @Override
    public void inset(Subject other, double x, double y, double size) {
        View view = (View) other;
        List<Sketch.Mark> own = new ArrayList<>();
        SketchPen pen = new SketchPen(own, part, places, utilisation, true);
        for (RuleSheet sheet : view.node.rules.sheets) {
            sheet.sketches.forEach(drawing -> drawing.accept(new View(view.evaluation, view.node, sheet, null), pen));
        }
        marks.addAll(Inset.placed(own, x, y, size));
    }

    @Override
    public boolean isInset() {
        return inset;
    }
}
