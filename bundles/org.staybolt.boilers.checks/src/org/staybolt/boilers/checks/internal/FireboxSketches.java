package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.names.CrownBarsNames.BAR_HEIGHT;
import static org.staybolt.boilers.checks.internal.names.CrownBarsNames.BAR_WIDTH;
import static org.staybolt.boilers.checks.internal.names.CrownBarsNames.COUNT;
import static org.staybolt.boilers.checks.internal.names.CrownBarsNames.SPAN;
import static org.staybolt.boilers.checks.internal.names.FireboxNames.INNER_LENGTH;
import static org.staybolt.boilers.checks.internal.names.FireboxNames.INNER_WIDTH;
import static org.staybolt.boilers.checks.internal.names.FireboxNames.OUTER_LENGTH;
import static org.staybolt.boilers.checks.internal.names.FireboxNames.OUTER_WIDTH;
import static org.staybolt.boilers.checks.internal.names.StayedWallNames.CROSS_PITCH;
import static org.staybolt.boilers.checks.internal.names.StayedWallNames.PITCH;
import static org.staybolt.boilers.checks.internal.names.StayedWallNames.STAY_DIAMETER;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.PRESSURE;

import org.staybolt.boilers.checks.internal.names.CrownBarsNames;
import org.staybolt.boilers.checks.internal.names.StayedWallNames;
import org.staybolt.checks.Pen;
import org.staybolt.checks.Pen.Ink;
import org.staybolt.checks.Pen.Side;
import org.staybolt.checks.Subject;

/** Draws a firebox in plan, a field of stays, and crown bars from the side. */
final class FireboxSketches {
    private FireboxSketches() {}

    static void plan(Subject box, Pen pen) {
        double x = box.number(INNER_LENGTH) / 2;
        double y = box.number(INNER_WIDTH) / 2;
        double outerX = box.number(OUTER_LENGTH) / 2;
        double outerY = box.number(OUTER_WIDTH) / 2;
        pen.rectangle(Ink.SCENERY, -outerX, -outerY, outerX, outerY);
        pen.rectangle(Ink.HOLE, -x, -y, x, y);
        pen.dimension(-outerX, outerY, outerX, outerY, 1, "outer length");
        pen.dimension(outerX, -outerY, outerX, outerY, -1, "outer width");
        pen.dimension(-x, -y, x, -y, -1.6, "inner length");
        pen.dimension(-x, -y, -x, y, 1.6, "inner width");
    }

    static void stayField(Subject wall, Pen pen) {
        double pitch = wall.number(PITCH);
        double cross = wall.number(CROSS_PITCH);
        double stay = wall.number(STAY_DIAMETER);
        double plate = wall.number(StayedWallNames.THICKNESS);
        pen.rectangle(Ink.BODY, -0.4 * pitch, -0.4 * cross, 2.4 * pitch, 2.4 * cross);
        pen.rectangle(Ink.HIDDEN, 0.5 * pitch, 0.5 * cross, 1.5 * pitch, 1.5 * cross);
        double section = 3.2 * pitch;
        for (int row = 0; row < 3; row++) {
            for (int column = 0; column < 3; column++) {
                pen.circle(Ink.HOLE, column * pitch, row * cross, stay / 2);
            }
            pen.rectangle(
                    Ink.SCENERY,
                    section,
                    row * cross - stay / 2,
                    section + plate + 0.7 * pitch,
                    row * cross + stay / 2);
        }
        pen.rectangle(Ink.BODY, section, -0.4 * cross, section + plate, 2.4 * cross);
        pen.line(Ink.THIN, 0, 0, 0, -0.4 * cross);
        pen.line(Ink.THIN, pitch, 0, pitch, -0.4 * cross);
        pen.dimension(0, -0.4 * cross, pitch, -0.4 * cross, -1, "pitch");
        pen.line(Ink.THIN, 0, 0, -0.4 * pitch, 0);
        pen.line(Ink.THIN, 0, cross, -0.4 * pitch, cross);
        pen.dimension(-0.4 * pitch, 0, -0.4 * pitch, cross, 1, "");
        pen.dimension(section, 2.4 * cross, section + plate, 2.4 * cross, 1, "thickness");
        double end = section + plate + 0.7 * pitch;
        pen.dimension(end, 2 * cross - stay / 2, end, 2 * cross + stay / 2, -1, "stay");
        pen.arrow(section + plate, cross / 2, Side.RIGHT, "", wall.number(StayedWallNames.PRESSURE), PRESSURE);
    }

    static void crownBars(Subject crown, Pen pen) {
        double span = crown.number(SPAN);
        double height = crown.number(BAR_HEIGHT);
        double sheet = crown.number(CrownBarsNames.THICKNESS);
        pen.rectangle(Ink.BODY, 0, 0, span, height);
        pen.rectangle(Ink.SCENERY, 0, -sheet, span, 0);
        pen.rectangle(Ink.SCENERY, 0, -sheet - height / 2, sheet, -sheet);
        pen.rectangle(Ink.SCENERY, span - sheet, -sheet - height / 2, span, -sheet);
        pen.arrow(span / 2, height, Side.ABOVE, "", crown.number(CrownBarsNames.PRESSURE), PRESSURE);
        pen.dimension(0, -sheet - height / 2, span, -sheet - height / 2, -1, "span");
        pen.dimension(span, 0, span, height, -1, "height");
        pen.label(
                0, height / 2, Side.LEFT, Math.round(crown.number(COUNT)) + " bars ×", crown.number(BAR_WIDTH), LENGTH);
    }
}
