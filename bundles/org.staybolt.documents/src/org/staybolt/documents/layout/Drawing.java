package org.staybolt.documents.layout;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.checks.Pen.Ink;
import org.staybolt.checks.Pen.Side;
import org.staybolt.documents.layout.Surface.Dash;
import org.staybolt.documents.layout.Surface.Stroke;
import org.staybolt.evaluation.EvaluatedMachine;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.sketches.OrthographicView;
import org.staybolt.evaluation.sketches.Sketch;

/** A sketch coloured by results. */
public final class Drawing {
    private static final int FITTING_ROUNDS = 6;

    /** The colour of a part with a suggested size goes this far towards that of the paper. */
    private static final double FAINTNESS = 0.6;

    private final Sketch sketch;
    private final List<Sketch.Shape> shapes;

    /** These few shapes decide how much room the drawing takes. */
    private final List<Sketch.Shape> outermost;

    private final Map<String, PartResult> parts = new HashMap<>();
    private final DrawingStyle style;
    private final boolean tagged;
    private @Nullable List<TagAnchors.Anchor> anchors;
    private Predicate<Sketch.Mark> marked = mark -> false;

    /** This is the least distance between labels that stand in one column. */
    private final double lineSpacing;

    /** @param tagged whether each part carries its utilisation in figures, as in an elevation */
    public Drawing(Sketch sketch, Collection<PartResult> results, DrawingStyle style, boolean tagged) {
        this.sketch = sketch;
        results.forEach(part -> parts.putIfAbsent(part.path(), part));
        shapes = tagged || sketch.projected() ? failingLast(sketch.shapes()) : sketch.shapes();
        outermost = outermost(shapes);
        this.style = style;
        this.tagged = tagged;
        List<Sketch.Callout> callouts = sketch.marks().stream()
                .filter(Sketch.Callout.class::isInstance)
                .map(Sketch.Callout.class::cast)
                .toList();
        lineSpacing = IntStream.range(1, callouts.size())
                .filter(i -> callouts.get(i).x() == callouts.get(i - 1).x()
                        && callouts.get(i).side() == Side.RIGHT
                        && callouts.get(i - 1).side() == Side.RIGHT)
                .mapToDouble(
                        i -> Math.abs(callouts.get(i).y() - callouts.get(i - 1).y()))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Returns the shapes that may touch the rectangle round them all. A circle is painted as a polygon, which may fall short of it. */
    private static List<Sketch.Shape> outermost(List<Sketch.Shape> all) {
        Extent surelyReached = new Extent(Fonts.MEASURE);
        double leastShare = Math.cos(Math.PI / Viewport.FEWEST_CHORDS);
        all.forEach(shape -> surelyReached.addAround(shape.points(), leastShare * shape.radius()));
        return all.stream()
                .filter(shape ->
                        !surelyReached.surrounds(new Extent(Fonts.MEASURE).addAround(shape.points(), shape.radius())))
                .toList();
    }

    /** No part hides one that fails. Of those that fail, the largest goes first, so they do not hide each other either. */
    private List<Sketch.Shape> failingLast(List<Sketch.Shape> all) {
        Map<String, Double> largest = new HashMap<>();
        all.stream().filter(this::fails).forEach(shape -> largest.merge(shape.part(), shape.size(), Math::max));
        return largest.isEmpty()
                ? all
                : all.stream()
                        .sorted(Comparator.comparingDouble(shape ->
                                fails(shape) ? -largest.getOrDefault(shape.part(), 0.0) : Double.NEGATIVE_INFINITY))
                        .toList();
    }

    private boolean fails(Sketch.Shape shape) {
        return shape.ink() == Ink.BODY && band(shape) == UtilisationBand.OVER;
    }

    /** Makes some of its dimensions and labels stand out. */
    public void mark(Predicate<Sketch.Mark> which) {
        marked = which;
    }

    public boolean isEmpty() {
        return shapes.isEmpty();
    }

    /** Returns the paths of the parts that have a coloured body in it. */
    public Set<String> shown() {
        return shapes.stream()
                .filter(shape -> shape.ink() == Ink.BODY)
                .map(Sketch.Shape::part)
                .collect(Collectors.toSet());
    }

    /** Returns the largest view in which all of it, text too, lies inside a rectangle. */
    public Viewport fit(Surface fonts, double x, double y, double width, double height) {
        Extent metres = new Extent(fonts);
        outermost.forEach(shape -> metres.add(new Viewport(0, 0, 1).points(shape)));
        double across = Math.max(metres.right - metres.left, 1e-12);
        double down = Math.max(metres.bottom - metres.top, 1e-12);
        double largest = Math.min(width / across, height / down);
        double scale = largest;
        for (int i = 0; i < FITTING_ROUNDS; i++) {
            Extent used = extent(fonts, scale);
            scale += Math.min((width - used.right + used.left) / across, (height - used.bottom + used.top) / down);
            scale = Math.max(0.2 * largest, scale);
        }
        Extent used = extent(fonts, scale);
        return new Viewport(x + (width - used.left - used.right) / 2, y + (height - used.top - used.bottom) / 2, scale);
    }

    private Extent extent(Surface fonts, double scale) {
        Extent extent = new Extent(fonts);
        Viewport view = new Viewport(0, 0, scale);
        outermost.forEach(shape -> extent.add(view.points(shape)));
        annotate(extent, view);
        tags(extent, view).paint(extent);
        return extent;
    }

    /** @param selected the path of a part to outline, or empty */
    public void paint(Surface surface, Viewport view, String selected) {
        shapes.forEach(shape -> shape(surface, view, shape));
        annotate(surface, view);
        Stroke highlight = Stroke.solid(style.palette().accent(), 3);
        shapes.stream()
                .filter(shape ->
                        shape.part().equals(selected) && (shape.ink() == Ink.BODY || shape.ink() == Ink.OUTLINE))
                .forEach(shape -> surface.line(highlight, shape.closed(), view.points(shape)));
        tags(surface, view).paint(surface);
    }

    /** Paints only the dimensions, arrows and labels. */
    public void annotate(Surface surface, Viewport view) {
        Annotations annotations = new Annotations(surface, view, style, lineSpacing * view.scale());
        for (Sketch.Mark mark : sketch.marks()) {
            annotations.marked = marked.test(mark);
            if (mark instanceof Sketch.Span span) {
                annotations.span(span);
            } else if (mark instanceof Sketch.Callout callout) {
                annotations.callout(callout);
            }
        }
    }

    public Sketch sketch() {
        return sketch;
    }

    /** Tells whether it has so many labels that it needs more room than most. */
    public boolean isDense() {
        return sketch.marks().stream().filter(Sketch.Callout.class::isInstance).count() > 9;
    }

    /** Returns the height that it takes when it is fitted to a rectangle. */
    public double height(Surface fonts, double width, double most) {
        Extent used = extent(fonts, fit(fonts, 0, 0, width, most).scale());
        return Math.min(most, used.bottom - used.top);
    }

    private void shape(Surface surface, Viewport view, Sketch.Shape shape) {
        Palette palette = style.palette();
        double[] points = view.points(shape);
        int tint = palette.tint(shape.utilisation().orElse(0));
        if (shape.closed()) {
            switch (shape.ink()) {
                case PLOT -> surface.fill(points, palette.tint(0.1));
                case FIELD -> surface.fill(points, tint);
                case BODY ->
                    surface.fill(
                            view.area(shape),
                            Palette.mix(
                                    palette.of(band(shape)),
                                    palette.paper(),
                                    shape.suggested() && !fails(shape) ? FAINTNESS : 0));
                case SCENERY -> surface.fill(view.area(shape), palette.scenery());
                case HOLE -> surface.fill(points, palette.paper());
                default -> {
                    // Lines only.
                }
            }
        }
        Stroke stroke = switch (shape.ink()) {
            case BODY -> edge(shape, points);
            case HOLE -> Stroke.solid(palette.ink(), 1);
            case OUTLINE -> Stroke.solid(palette.ink(), 1.5);
            case PLOT -> Stroke.solid(palette.accent(), 1.2);
            // The edge in its own colour hides the seams between patches.
            case FIELD -> Stroke.solid(tint, 0.8);
            case SCENERY, THIN -> Stroke.solid(palette.faint(), 0.7);
            case HIDDEN -> new Stroke(palette.faint(), 0.8, Dash.DASHED);
            case CENTRE -> new Stroke(palette.faint(), 0.7, Dash.CHAIN);
        };
        surface.line(stroke, shape.closed(), points);
        shape.holes().forEach(hole -> surface.line(stroke, true, view.points(hole)));
    }

    /** In an elevation it is finer, and finest round a rivet or a tube. */
    private Stroke edge(Sketch.Shape shape, double[] points) {
        Palette palette = style.palette();
        if (!sketch.projected()) {
            return Stroke.solid(palette.ink(), 1);
        }
        Extent extent = new Extent(Fonts.MEASURE).add(points);
        double width = Math.min(extent.right - extent.left, extent.bottom - extent.top) < 0.7 * style.em() ? 0.35 : 0.7;
        return fails(shape)
                ? Stroke.solid(palette.bad(), 2 * width)
                : new Stroke(
                        shape.suggested() ? palette.faint() : palette.ink(),
                        width,
                        shape.suggested() && width > 0.5 ? Dash.DASHED : Dash.SOLID);
    }

    public UtilisationBand band(Sketch.Shape shape) {
        PartResult part = parts.get(shape.part());
        if (part == null || UtilisationBand.of(part) == UtilisationBand.UNKNOWN) {
            return UtilisationBand.UNKNOWN;
        }
        return shape.utilisation().isPresent()
                ? UtilisationBand.of(shape.utilisation().getAsDouble())
                : UtilisationBand.of(part);
    }

    private UtilisationLabels tags(Surface fonts, Viewport view) {
        List<TagAnchors.Anchor> known = anchors;
        if (known == null) {
            known = tagged ? new TagAnchors(shapes).of(parts) : List.of();
            anchors = known;
        }
        return new UtilisationLabels(known, view, style, fonts);
    }

    /** Returns the part under a point: its tag, else its coloured body, else any other of its areas. */
    public Optional<String> partAt(Surface fonts, Viewport view, double x, double y) {
        Optional<String> tag = tags(fonts, view).partAt(x, y);
        List<Sketch.Shape> under = shapes.stream()
                .filter(shape -> shape.closed()
                        && !(sketch.projected() && shape.ink() == Ink.THIN)
                        && inside(view.area(shape), x, y))
                .toList();
        return tag.or(() -> under.stream()
                        .filter(shape -> shape.ink() == Ink.BODY)
                        .map(Sketch.Shape::part)
                        .reduce((lower, upper) -> upper))
                .or(() -> under.stream().map(Sketch.Shape::part).reduce((lower, upper) -> upper));
    }

    static boolean inside(double[] points, double x, double y) {
        boolean inside = false;
        for (int i = 0, j = points.length - 2; i < points.length; j = i, i += 2) {
            if (points[i + 1] > y != points[j + 1] > y
                    && x
                            < points[i]
                                    + (points[j] - points[i]) * (y - points[i + 1]) / (points[j + 1] - points[i + 1])) {
                inside = !inside;
            }
        }
        return inside;
    }

    public static Drawing sketchOf(EvaluatedMachine machine, EObject part, DrawingStyle style) {
        return new Drawing(machine.sketch(part), List.of(machine.resultOf(part)), style, false);
    }

    public static Drawing elevationOf(
            EvaluatedMachine machine, EObject top, OrthographicView aspect, DrawingStyle style) {
        return new Drawing(machine.elevation(top, aspect), machine.partResults(), style, true);
    }
}
