package org.staybolt.boilers.checks.internal;

import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.LINE_FORCE;
import static org.staybolt.units.Measure.PRESSURE;

import org.staybolt.checks.Pen;
import org.staybolt.checks.Pen.Ink;
import org.staybolt.checks.Pen.Side;
import org.staybolt.checks.Subject;

/** Shells in section, and a seam in plan. */
final class ShellSketches {
    private static final int RIVETS = 4;
    private static final int MOST_ROWS = 12;

    private ShellSketches() {}

    static void shell(Subject shell, Pen pen) {
        double inside = shell.number("diameter") / 2;
        double outside = inside + shell.number("thickness");
        pen.circle(Ink.BODY, 0, 0, outside);
        pen.circle(Ink.HOLE, 0, 0, inside);
        pen.line(Ink.CENTRE, 0, 0.45 * inside, 0, 1.08 * outside);
        pen.dimension(-inside, 0, inside, 0, 0, "diameter");
        pen.label(0, 1.08 * outside, Side.ABOVE, "thickness", shell.number("thickness"), LENGTH);
        if (shell.has("pressure")) {
            pen.arrow(0, -inside, Side.ABOVE, "", shell.number("pressure"), PRESSURE);
        }
        if (shell.has("outsidePressure")) {
            pen.arrow(-outside, 0, Side.LEFT, "", shell.number("outsidePressure"), PRESSURE);
        }
    }

    /** The upper plate ends at y = 0 and is pulled upward. */
    static void seam(Subject seam, Pen pen) {
        double pitch = seam.number("pitch");
        double rivet = seam.number("rivetDiameter");
        double edge = seam.number("margin") + rivet / 2;
        int rows = (int) Math.min(MOST_ROWS, seam.number("rows"));
        double rowPitch = Math.max(0.6 * pitch, 1.5 * rivet);
        double lap = 2 * edge + (rows - 1) * rowPitch;
        double width = RIVETS * pitch;
        pen.rectangle(Ink.SCENERY, 0, -0.6 * pitch, width, lap);
        pen.rectangle(Ink.BODY, 0, 0, width, lap + 0.4 * pitch);
        pen.line(Ink.HIDDEN, 0, lap, width, lap);
        for (int row = 0; row < rows; row++) {
            double y = edge + row * rowPitch;
            pen.line(Ink.CENTRE, 0, y, width, y);
            for (int i = row % 2; i < RIVETS; i++) {
                pen.circle(Ink.HOLE, (i + (row % 2 == 0 ? 0.5 : 0)) * pitch, y, rivet / 2);
            }
        }
        pen.dimension(pitch / 2, -0.6 * pitch, 1.5 * pitch, -0.6 * pitch, -1, "pitch");
        pen.line(Ink.THIN, pitch / 2, edge, pitch / 2, -0.6 * pitch);
        pen.line(Ink.THIN, 1.5 * pitch, edge, 1.5 * pitch, -0.6 * pitch);
        pen.line(Ink.THIN, width - pitch / 2, edge - rivet / 2, width, edge - rivet / 2);
        pen.dimension(width, 0, width, edge - rivet / 2, -1, "margin");
        pen.line(Ink.THIN, 0, edge - rivet / 2, pitch / 2, edge - rivet / 2);
        pen.line(Ink.THIN, 0, edge + rivet / 2, pitch / 2, edge + rivet / 2);
        pen.dimension(0, edge - rivet / 2, 0, edge + rivet / 2, 1, "rivet");
        if (seam.has("force")) {
            pen.label(width / 2, lap + 0.4 * pitch, Side.ABOVE, "↑ pull", seam.number("force"), LINE_FORCE);
        }
    }
}
