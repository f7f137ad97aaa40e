package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.names.ShellNames.DIAMETER;
import static org.staybolt.boilers.checks.internal.names.ShellNames.OUTSIDE_PRESSURE;
import static org.staybolt.boilers.checks.internal.names.ShellNames.THICKNESS;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.PRESSURE;

import org.staybolt.boilers.checks.internal.names.ShellNames;
import org.staybolt.checks.Pen;
import org.staybolt.checks.Pen.Ink;
import org.staybolt.checks.Pen.Side;
import org.staybolt.checks.Subject;

/** Shells in section. */
final class ShellSketches {

    private ShellSketches() {}

    static void shell(Subject shell, Pen pen) {
        double inside = shell.number(DIAMETER) / 2;
        double outside = inside + shell.number(THICKNESS);
        pen.circle(Ink.BODY, 0, 0, outside);
        pen.circle(Ink.HOLE, 0, 0, inside);
        pen.line(Ink.CENTRE, 0, 0.45 * inside, 0, 1.08 * outside);
        pen.dimension(-inside, 0, inside, 0, 0, "diameter");
        pen.label(0, 1.08 * outside, Side.ABOVE, "thickness", shell.number(THICKNESS), LENGTH);
        if (shell.has(ShellNames.PRESSURE)) {
            pen.arrow(0, -inside, Side.ABOVE, "", shell.number(ShellNames.PRESSURE), PRESSURE);
        }
        if (shell.has(OUTSIDE_PRESSURE)) {
            pen.arrow(-outside, 0, Side.LEFT, "", shell.number(OUTSIDE_PRESSURE), PRESSURE);
        }
    }
}
