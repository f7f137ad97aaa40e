package org.staybolt.springs.checks.internal;

import static org.staybolt.springs.checks.internal.CoilChecks.WIRE_WIDTH;
import static org.staybolt.springs.checks.internal.names.CoilSpringNames.END_RADIUS;
import static org.staybolt.springs.checks.internal.names.CoilSpringNames.LOAD;
import static org.staybolt.springs.checks.internal.names.CoilSpringNames.RADIUS;
import static org.staybolt.springs.checks.internal.names.CoilSpringNames.SECTION_OVERALL_HEIGHT;
import static org.staybolt.springs.checks.internal.names.CoilSpringNames.TURNS;
import static org.staybolt.units.Measure.FORCE;

import java.util.function.IntToDoubleFunction;
import org.staybolt.checks.Pen;
import org.staybolt.checks.Pen.Ink;
import org.staybolt.checks.Pen.Side;
import org.staybolt.checks.Subject;
import org.staybolt.model.ModelPackage;
import org.staybolt.springs.SpringsPackage;

/** Draws coils in section. The pitch is no input, and is only suggested. */
final class CoilSketches {
    private static final int MOST_TURNS = 40;

    private CoilSketches() {}

    private static double endRadius(Subject coil) {
        return coil.number(coil.has(END_RADIUS) ? END_RADIUS : RADIUS);
    }

    /** The turns of a cone may lie one within another. */
    private static double height(Subject coil) {
        boolean nested = (coil.number(RADIUS) - endRadius(coil)) / coil.number(TURNS) >= coil.number(WIRE_WIDTH);
        return Math.min(MOST_TURNS, coil.number(TURNS)) * (nested ? 0.5 : 1.7) * coil.number(SECTION_OVERALL_HEIGHT);
    }

    static void coil(Subject coil, Pen pen) {
        double radius = coil.number(RADIUS);
        double height = height(coil);
        double wide = coil.number(WIRE_WIDTH) / 2;
        double high = coil.number(SECTION_OVERALL_HEIGHT) / 2;
        int halves = (int) Math.max(1, Math.round(2 * Math.min(MOST_TURNS, coil.number(TURNS))));
        IntToDoubleFunction across = i -> (i % 2 == 0 ? -1 : 1) * (radius + (endRadius(coil) - radius) * i / halves);
        for (int i = 1 - halves % 2; i < halves; i += 2) {
            double from = height * i / halves;
            double to = height * (i + 1) / halves;
            pen.polygon(
                    Ink.SCENERY,
                    across.applyAsDouble(i),
                    from - high,
                    across.applyAsDouble(i),
                    from + high,
                    across.applyAsDouble(i + 1),
                    to + high,
                    across.applyAsDouble(i + 1),
                    to - high);
        }
        boolean oblong =
                coil.child(SpringsPackage.Literals.COIL_SPRING__SECTION).isA(ModelPackage.Literals.RECTANGLE);
        for (int i = 0; i <= halves; i++) {
            double x = across.applyAsDouble(i);
            double y = height * i / halves;
            if (oblong) {
                pen.rectangle(Ink.BODY, x - wide, y - high, x + wide, y + high);
            } else {
                pen.polygon(Ink.BODY, Pen.arc(x, y, wide, high, 0, 2 * Math.PI));
            }
        }
        pen.line(Ink.CENTRE, 0, -high, 0, height + high);
        pen.dimension(-radius, -high, 0, -high, -1, "radius");
        if (coil.canWorkOut(LOAD)) {
            pen.arrow(0, height + high, Side.ABOVE, "", coil.number(LOAD), FORCE);
        }
        pen.inset(
                coil.child(SpringsPackage.Literals.COIL_SPRING__SECTION),
                2.9 * radius + wide + 0.25 * height,
                height / 2,
                Math.max(0.9 * radius, 0.35 * height));
    }
}
