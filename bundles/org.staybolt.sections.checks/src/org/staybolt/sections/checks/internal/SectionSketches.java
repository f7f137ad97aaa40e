package org.staybolt.sections.checks.internal;

import static org.staybolt.sections.checks.internal.TorsionValues.LARGEST_PRODUCT;
import static org.staybolt.sections.checks.internal.names.PlaneSectionNames.INERTIA;
import static org.staybolt.sections.checks.internal.names.PlaneSectionNames.INERTIA_LATERAL;
import static org.staybolt.sections.checks.internal.names.PlaneSectionNames.PRINCIPAL_ANGLE;
import static org.staybolt.sections.checks.internal.names.PlaneSectionNames.TORSION_CONSTANT;
import static org.staybolt.sections.checks.internal.names.PlaneSectionNames.TORSION_MODULUS;
import static org.staybolt.sections.checks.internal.names.PlaneSectionNames.TORSION_MODULUS_GRASHOF;
import static org.staybolt.sections.checks.internal.names.PlaneSectionNames.WARPING_GRASHOF;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.staybolt.checks.Pen;
import org.staybolt.checks.Pen.Ink;
import org.staybolt.checks.Pen.Side;
import org.staybolt.checks.Subject;
import org.staybolt.mechanics.geometry.Point;
import org.staybolt.mechanics.geometry.Region;
import org.staybolt.mechanics.geometry.Tiles;
import org.staybolt.mechanics.torsion.Torsion;

/** Draws a section with its sizes, centroid and principal axes, and beside it the shear stress when it is twisted. */
final class SectionSketches {
    private static final Function<Subject, List<List<List<Point>>>> TILES =
            shape -> Outlines.of(shape).bodies().stream().map(Tiles::of).toList();

    private final Pen pen;
    private final Region region;
    private final double size;
    private final double left;
    private final double right;
    private final double bottom;
    private final double top;

    private SectionSketches(Region region, Pen pen) {
        this.pen = pen;
        this.region = region;
        size = region.size();
        right = region.reach(Point.RIGHT);
        top = region.reach(Point.UP);
        left = right - region.extent(Point.RIGHT);
        bottom = top - region.extent(Point.UP);
    }

    static void section(Subject shape, Pen pen) {
        SectionSketches sketch = new SectionSketches(Outlines.of(shape), pen);
        sketch.outline(Point.ORIGIN, Ink.BODY);
        pen.dimension(sketch.left, sketch.bottom, sketch.right, sketch.bottom, -1, "");
        if (!pen.isInset() || !TorsionValues.ROUND.test(shape)) {
            pen.dimension(sketch.left, sketch.bottom, sketch.left, sketch.top, 1, "");
        }
        if (!pen.isInset()) {
            sketch.axes(shape);
            if (shape.has(TORSION_CONSTANT)) {
                sketch.fields(shape);
            }
        }
    }

    /** The largest loop is drawn first, since a body may lie in another's hole. */
    private void outline(Point shift, Ink ink) {
        region.loops()
                .sorted(Comparator.comparingDouble(loop -> -Math.abs(loop.area())))
                .forEach(loop -> pen.polygon(
                        ink == Ink.BODY && loop.area() < 0 ? Ink.HOLE : ink,
                        loop.flattened(1e-3 * size).stream()
                                .map(shift::plus)
                                .flatMapToDouble(at -> DoubleStream.of(at.x(), at.y()))
                                .toArray()));
    }

    private void axes(Subject shape) {
        Point centroid = Outlines.moments(shape).centroid();
        for (int axis = 0; axis < 2; axis++) {
            Point along = Point.toward(shape.number(PRINCIPAL_ANGLE) + axis * Math.PI / 2);
            Point start = centroid.minus(along.times(Outlines.centred(shape).reach(along.times(-1)) + 0.04 * size));
            Point end = centroid.plus(along.times(Outlines.centred(shape).reach(along) + 0.04 * size));
            pen.line(Ink.CENTRE, start.x(), start.y(), end.x(), end.y());
            Point tip = end.x() + end.y() > start.x() + start.y() ? end : start;
            pen.label(
                    tip.x(),
                    tip.y(),
                    Math.abs(along.x()) > 0.8 ? Side.RIGHT : Side.ABOVE,
                    axis == 0 ? "strong" : "weak");
        }
        pen.circle(Ink.HOLE, centroid.x(), centroid.y(), 0.018 * size);
    }

    private void fields(Subject shape) {
        List<List<List<Point>>> tiles = shape.shared(TILES);
        Torsion torsion = Torsion.of(region);
        boolean peaked = shape.has(TORSION_MODULUS);
        double peak = peaked ? 1 / shape.number(TORSION_MODULUS) : usualPeak(tiles, torsion);
        Point shift = panel(1, peaked ? "shear stress" : "shear stress, corners cut off");
        for (int i = 0; i < tiles.size(); i++) {
            int body = i;
            Bands.paint(pen, tiles.get(i), shift, at -> torsion.stressAt(body, at) / peak);
        }
        outline(shift, Ink.OUTLINE);
        key(shift, peaked ? "peak" : "high");
        if (!TorsionValues.ROUND.test(shape) && shape.has(TORSION_MODULUS_GRASHOF)) {
            List<List<Point>> all = tiles.stream().flatMap(List::stream).toList();
            Point centroid = Outlines.moments(shape).centroid();
            ToDoubleFunction<Point> grashof = TorsionValues.grashofsField(shape);
            Point beside = panel(2, "by Grashof");
            Bands.paint(pen, all, beside, at -> grashof.applyAsDouble(at.minus(centroid)) / peak);
            outline(beside, Ink.OUTLINE);
            if (shape.number(WARPING_GRASHOF) > 1e-6 * shape.number(LARGEST_PRODUCT)) {
                double most = shape.number(LARGEST_PRODUCT)
                        * Math.signum(shape.number(INERTIA) - shape.number(INERTIA_LATERAL));
                Point last = panel(3, "his warping");
                Bands.paint(pen, all, last, at -> (1 + (at.x() - centroid.x()) * (at.y() - centroid.y()) / most) / 2);
                outline(last, Ink.OUTLINE);
            }
        }
    }

    /** Where there is no peak, the colours end at a stress that is passed only near the corners. */
    private static double usualPeak(List<List<List<Point>>> tiles, Torsion torsion) {
        double[] stresses = IntStream.range(0, tiles.size())
                .boxed()
                .flatMapToDouble(body ->
                        tiles.get(body).stream().flatMap(List::stream).mapToDouble(at -> torsion.stressAt(body, at)))
                .sorted()
                .toArray();
        return 1.15 * stresses[(int) (0.98 * (stresses.length - 1))];
    }

    /** Sets a title over the next place, and gives the way there. A flat section's places are one under another. */
    private Point panel(int place, String title) {
        double width = right - left;
        double height = top - bottom;
        Point shift = width > 2.5 * height
                ? new Point(0, -place * (height + 0.22 * size))
                : new Point(place * Math.max(width + 0.2 * size, 0.7 * size) + 0.25 * size, 0);
        pen.label(shift.x() + (left + right) / 2, shift.y() + top, Side.ABOVE, title);
        return shift;
    }

    private void key(Point shift, String most) {
        double step = 0.03 * size;
        double x = shift.x() + (left + right - Bands.COUNT * step) / 2;
        double y = shift.y() + bottom - 0.04 * size;
        for (int i = 0; i < Bands.COUNT; i++) {
            pen.tint(
                    Bands.shade(i),
                    x + i * step,
                    y,
                    x + (i + 1) * step,
                    y,
                    x + (i + 1) * step,
                    y - step,
                    x + i * step,
                    y - step);
        }
        pen.label(x, y - step / 2, Side.LEFT, "0");
        pen.label(x + Bands.COUNT * step, y - step / 2, Side.RIGHT, most);
    }
}
