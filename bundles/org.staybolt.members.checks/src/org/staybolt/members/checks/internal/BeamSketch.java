package org.staybolt.members.checks.internal;

import static org.staybolt.members.checks.internal.DesignAids.DEPTH_POWER;
import static org.staybolt.members.checks.internal.names.BeamNames.EQUAL_STRENGTH_DEPTH;
import static org.staybolt.members.checks.internal.names.BeamNames.MAX_MOMENT;
import static org.staybolt.members.checks.internal.names.CommonNames.SECTION_OVERALL_HEIGHT;
import static org.staybolt.members.checks.internal.names.LineLoadNames.END_INTENSITY;
import static org.staybolt.members.checks.internal.names.LineLoadNames.FROM;
import static org.staybolt.members.checks.internal.names.LineLoadNames.INTENSITY;
import static org.staybolt.members.checks.internal.names.LineLoadNames.TO;
import static org.staybolt.members.checks.internal.names.ShaftRoleNames.TORQUE;
import static org.staybolt.members.checks.internal.names.SupportNames.AT;
import static org.staybolt.members.checks.internal.names.SupportNames.KIND_FIXED;
import static org.staybolt.members.checks.internal.names.SupportNames.KIND_SPRING;
import static org.staybolt.members.checks.internal.names.SupportNames.REACTION;
import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.LINE_FORCE;
import static org.staybolt.units.Measure.MOMENT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.staybolt.checks.Pen;
import org.staybolt.checks.Pen.Ink;
import org.staybolt.checks.Pen.Side;
import org.staybolt.checks.Role;
import org.staybolt.checks.Subject;
import org.staybolt.mechanics.bars.Bending;
import org.staybolt.mechanics.bars.Girder;
import org.staybolt.members.MembersPackage;
import org.staybolt.members.checks.internal.names.BeamNames;
import org.staybolt.members.checks.internal.names.CoupleNames;
import org.staybolt.members.checks.internal.names.HingeNames;
import org.staybolt.members.checks.internal.names.PointLoadRoleNames;
import org.staybolt.members.checks.tables.Beams;
import org.staybolt.units.Measure;

/** Draws a beam with its supports and loads, and under it its shear, moment and deflection lines. */
final class BeamSketch {
    private static final int POINTS = 160;

    private final Subject beam;
    private final Pen pen;
    private final double length;

    /** This is half the beam's greatest depth. */
    private final double half;

    /** Symbols are drawn at this size. */
    private final double unit;

    private BeamSketch(Subject beam, Pen pen) {
        this.beam = beam;
        this.pen = pen;
        length = beam.number(BeamNames.LENGTH);
        half = Beams.realStretches(beam).stream()
                .mapToDouble(stretch -> stretch.number(SECTION_OVERALL_HEIGHT) / 2)
                .max()
                .orElseThrow();
        unit = length / 45;
    }

    static void draw(Subject beam, Pen pen) {
        BeamSketch sketch = new BeamSketch(beam, pen);
        sketch.body();
        sketch.loads();
        if (beam.canWorkOut(MAX_MOMENT)) {
            sketch.diagrams();
        } else {
            pen.dimension(0, -sketch.half, sketch.length, -sketch.half, -2, "length");
        }
    }

    private void body() {
        for (Subject support : beam.children(MembersPackage.Literals.BEAM__SUPPORTS)) {
            support(support, support.number(AT));
        }
        for (Subject stretch : Beams.realStretches(beam)) {
            double own = stretch.number(SECTION_OVERALL_HEIGHT) / 2;
            pen.rectangle(Ink.BODY, Beams.start(stretch), -own, Beams.end(stretch), own);
        }
        beam.children(MembersPackage.Literals.BEAM__HINGES)
                .forEach(hinge -> pen.circle(Ink.HOLE, hinge.number(HingeNames.AT), 0, 0.5 * unit));
        pen.inset(beam.child(MembersPackage.Literals.BEAM__SECTION), length + 17 * unit, 2 * unit, 8 * unit);
        double axial = Beams.axialForce(beam);
        if (axial != 0) {
            pen.label(-unit, 0, Side.LEFT, axial > 0 ? "← pull" : "→ thrust", Math.abs(axial), FORCE);
        }
        if (beam.plays(Role.SHAFT) && beam.canWorkOut(TORQUE)) {
            pen.label(-unit, axial == 0 ? 0 : 3 * unit, Side.LEFT, "torque ↻", beam.number(TORQUE), MOMENT);
        }
    }

    private void support(Subject support, double x) {
        double foot = -half - 1.4 * unit;
        if (support.is(KIND_FIXED)) {
            pen.rectangle(Ink.SCENERY, x - (x < length ? unit : 0), foot, x + (x > 0 ? unit : 0), -foot);
        } else if (!support.is(KIND_SPRING)) {
            pen.polygon(Ink.SCENERY, x, -half, x - unit, foot, x + unit, foot);
            pen.line(Ink.OUTLINE, x - 1.3 * unit, foot, x + 1.3 * unit, foot);
        } else {
            pen.line(
                    Ink.OUTLINE,
                    IntStream.rangeClosed(0, 5)
                            .boxed()
                            .flatMapToDouble(i -> DoubleStream.of(
                                    x + (i % 5 == 0 ? 0 : i % 2 - 0.5) * 1.4 * unit, -half - 0.28 * i * unit))
                            .toArray());
            pen.line(Ink.OUTLINE, x - 1.3 * unit, foot, x + 1.3 * unit, foot);
        }
        if (support.canWorkOut(REACTION)) {
            double reaction = support.number(REACTION);
            pen.label(x, foot, Side.BELOW, reaction < 0 ? "↓" : "↑", Math.abs(reaction), FORCE);
        }
    }

    /** Line loads lie one on another. Point loads that are near each other take turns on two levels. */
    private void loads() {
        double top = half;
        List<Girder.Action> points = new ArrayList<>(beam.canWorkOut(MAX_MOMENT) ? Beams.carried(beam) : List.of());
        for (Subject load : beam.children(MembersPackage.Literals.BEAM__LOADS)) {
            if (load.isA(MembersPackage.Literals.LINE_LOAD)) {
                spread(load, top);
                top += 4.5 * unit;
            } else if (load.isA(MembersPackage.Literals.COUPLE)) {
                points.add(new Girder.Moment(load.number(CoupleNames.AT), load.number(CoupleNames.MOMENT)));
            } else {
                points.add(new Girder.Force(load.number(PointLoadRoleNames.AT), load.number(PointLoadRoleNames.FORCE)));
            }
        }
        points.sort(Comparator.comparingDouble(BeamSketch::place));
        double before = Double.NEGATIVE_INFINITY;
        int level = 0;
        for (Girder.Action load : points) {
            double x = place(load);
            level = x - before < 9 * unit ? (level + 1) % 3 : 0;
            before = x;
            point(load, x, top + 2.6 * level * unit);
        }
    }

    private static double place(Girder.Action point) {
        return point instanceof Girder.Moment couple ? couple.at() : ((Girder.Force) point).at();
    }

    private void point(Girder.Action load, double x, double y) {
        if (load instanceof Girder.Moment couple) {
            double moment = couple.moment();
            pen.circle(Ink.HOLE, x, 0, 0.3 * unit);
            pen.line(Ink.THIN, x, 0, x, y + unit);
            pen.label(x, y + unit, Side.ABOVE, moment > 0 ? "↻" : "↺", Math.abs(moment), MOMENT);
        } else {
            double force = load.resultant();
            double tail = y + 3 * unit;
            double tip = force < 0 ? tail : half;
            double back = tip + (force < 0 ? -unit : unit);
            pen.line(Ink.PLOT, x, half, x, tail);
            pen.polygon(Ink.PLOT, x, tip, x - 0.35 * unit, back, x + 0.35 * unit, back);
            pen.label(x, tail, Side.ABOVE, "", Math.abs(force), FORCE);
        }
    }

    private void spread(Subject load, double base) {
        double first = load.number(INTENSITY);
        double last = load.has(END_INTENSITY) ? load.number(END_INTENSITY) : first;
        double from = load.number(FROM);
        double to = load.number(TO);
        double largest = Math.abs(first) > Math.abs(last) ? first : last;
        double scale = largest == 0 ? 0 : 2 * unit / largest;
        pen.polygon(Ink.PLOT, from, base, from, base + scale * first, to, base + scale * last, to, base);
        pen.label(
                first == last ? (3 * from + to) / 4 : largest == first ? from : to,
                base + 2 * unit,
                Side.ABOVE,
                largest < 0 ? "↑" : "↓",
                Math.abs(largest),
                LINE_FORCE);
    }

    private void diagrams() {
        Bending solved = Beams.solved(beam);
        double top = -half - 6.5 * unit;
        top = diagram(solved, Bending.Line.SHEAR, top, "shear", FORCE);
        top = diagram(solved, Bending.Line.MOMENT, top, "moment", MOMENT);
        top = diagram(solved, Bending.Line.DEFLECTION, top, "deflection", LENGTH);
        if (beam.has(EQUAL_STRENGTH_DEPTH)) {
            double scale =
                    beam.number(EQUAL_STRENGTH_DEPTH) / Math.pow(beam.number(MAX_MOMENT), beam.number(DEPTH_POWER));
            double power = beam.number(DEPTH_POWER);
            pen.polygon(
                    Ink.SCENERY,
                    area(
                            solved.points(Bending.Line.MOMENT, POINTS),
                            top,
                            moment -> -scale * Math.pow(Math.abs(moment), power)));
            pen.label(-unit, top - beam.number(EQUAL_STRENGTH_DEPTH) / 2, Side.LEFT, "equal strength");
            top -= beam.number(EQUAL_STRENGTH_DEPTH);
        } else {
            top += 2 * unit;
        }
        pen.dimension(0, top, length, top, -1, "length");
    }

    /** Positive values hang down, but shear stands up. Returns the top of the next diagram. */
    private double diagram(Bending solved, Bending.Line line, double top, String title, Measure measure) {
        Bending.Extremes extremes = solved.extremes(line);
        double range = Math.max(0, extremes.greatest().value())
                - Math.min(0, extremes.least().value());
        double scale = range == 0 ? 0 : (line == Bending.Line.SHEAR ? 4.5 : -4.5) * unit / range;
        double axis = top
                - Math.max(
                        0,
                        Math.max(
                                scale * extremes.greatest().value(),
                                scale * extremes.least().value()));
        pen.polygon(Ink.PLOT, area(solved.points(line, POINTS), axis, value -> scale * value));
        pen.label(-unit, axis, Side.LEFT, title);
        Bending.Ordinate largest = extremes.largest();
        pen.circle(Ink.HOLE, largest.at(), axis + scale * largest.value(), 0.25 * unit);
        pen.label(
                largest.at(),
                axis + scale * largest.value(),
                scale * largest.value() > 0 ? Side.ABOVE : Side.BELOW,
                "",
                largest.value(),
                measure);
        return top - 8 * unit;
    }

    private double[] area(List<Bending.Ordinate> points, double axis, DoubleUnaryOperator height) {
        return DoubleStream.concat(
                        DoubleStream.of(length, axis, 0, axis),
                        points.stream()
                                .flatMapToDouble(point ->
                                        DoubleStream.of(point.at(), axis + height.applyAsDouble(point.value()))))
                .toArray();
    }
}
