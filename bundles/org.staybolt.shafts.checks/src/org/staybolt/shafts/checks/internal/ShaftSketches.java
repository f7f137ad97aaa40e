package org.staybolt.shafts.checks.internal;

import static org.staybolt.shafts.checks.internal.names.BeamNames.LENGTH;
import static org.staybolt.shafts.checks.internal.names.PartNames.MATERIAL_TENSILE_STRENGTH;
import static org.staybolt.shafts.checks.internal.names.ShaftNames.CRITICAL_SPEED;
import static org.staybolt.shafts.checks.internal.names.ShaftNames.FATIGUE_SAFETY;
import static org.staybolt.units.Measure.STRESS;
import static org.staybolt.units.Measure.TURNING_SPEED;

import java.util.Comparator;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.staybolt.checks.Pen;
import org.staybolt.checks.Pen.Ink;
import org.staybolt.checks.Pen.Side;
import org.staybolt.checks.Subject;
import org.staybolt.mechanics.bars.Bending;
import org.staybolt.members.checks.tables.SolvedBeam;

/** Draws what a shaft adds to the sketch of a beam: Goodman's diagram beside the beam's diagrams, and under that its first mode. */
final class ShaftSketches {
    private static final int POINTS = 60;

    private ShaftSketches() {}

    /** Returns the size of symbols in the beam's sketch. */
    private static double unit(Subject shaft) {
        return shaft.number(LENGTH) / 45;
    }

    private static double top(Subject shaft) {
        return -SolvedBeam.stretches(shaft).stream()
                                .mapToDouble(Goodman::diameter)
                                .max()
                                .orElseThrow()
                        / 2
                - 9 * unit(shaft);
    }

    /** Draws Goodman's diagram for the worst place, with the steady stress to the right and the alternating stress upward. */
    static void goodman(Subject shaft, Pen pen) {
        if (!shaft.canWorkOut(FATIGUE_SAFETY)) {
            return;
        }
        Map.Entry<Subject, Goodman.Figures> worst = Stream.concat(
                        SolvedBeam.stretches(shaft).stream().map(stretch -> Map.entry(stretch, Goodman.PLAIN)),
                        ShaftFatigue.notches(shaft).stream().map(notch -> Map.entry(notch, Goodman.NOTCH)))
                .max(Comparator.comparingDouble(
                        each -> each.getKey().number(each.getValue().share())))
                .orElseThrow();
        Subject place = worst.getKey();
        Goodman.Figures figures = worst.getValue();
        double unit = unit(shaft);
        double shrink = 1 / Math.max(1, place.number(figures.share()));
        double width = 16 * unit * shrink;
        double height = 8 * unit * shrink;
        double left = shaft.number(LENGTH) + 9 * unit;
        double base = top(shaft) - 8 * unit;
        double strength = shaft.number(MATERIAL_TENSILE_STRENGTH);
        pen.polygon(Ink.PLOT, left, base, left + width / 1.3, base, left, base + height / 1.3);
        pen.line(Ink.OUTLINE, left, base + height, left + width, base);
        pen.line(Ink.THIN, left, base + 8.5 * unit, left, base, left + 17 * unit, base);
        double x = left + width * place.number(figures.steady()) / strength;
        double y = base + height * place.number(figures.alternating()) / place.number(figures.endurance());
        pen.shaded(1.3 * place.number(figures.share())).circle(Ink.BODY, x, y, 0.5 * unit);
        pen.label(
                left + 8 * unit,
                base - 3.2 * unit,
                Side.BELOW,
                "Goodman" + (place.equals(shaft) ? "" : " at " + place.name()));
        pen.label(
                left + 5 * unit, base + 8.5 * unit, Side.ABOVE, "reversed", place.number(figures.endurance()), STRESS);
        pen.label(left + 11 * unit, base, Side.BELOW, "steady", strength, STRESS);
    }

    static void mode(Subject shaft, Pen pen) {
        if (!shaft.canWorkOut(CRITICAL_SPEED)) {
            return;
        }
        Bending mode = shaft.shared(ShaftWhirling.MODES).firstMode();
        double unit = unit(shaft);
        double length = shaft.number(LENGTH);
        double left = length + 9 * unit;
        double across = 17 * unit / length;
        double axis = top(shaft) - 18.5 * unit;
        double scale =
                -2.2 * unit / mode.extremes(Bending.Line.DEFLECTION).largest().value();
        pen.line(Ink.CENTRE, left, axis, left + length * across, axis);
        for (int side = -1; side <= 1; side += 2) {
            double sign = side;
            pen.line(
                    side > 0 ? Ink.OUTLINE : Ink.HIDDEN,
                    mode.points(Bending.Line.DEFLECTION, POINTS).stream()
                            .flatMapToDouble(point ->
                                    DoubleStream.of(left + point.at() * across, axis + sign * scale * point.value()))
                            .toArray());
        }
        mode.girder()
                .bearings()
                .forEach(bearing -> pen.circle(Ink.SCENERY, left + bearing.at() * across, axis, 0.4 * unit));
        pen.label(
                left + 8.5 * unit,
                axis - 2.4 * unit,
                Side.BELOW,
                "first mode at",
                shaft.number(CRITICAL_SPEED),
                TURNING_SPEED);
    }
}
