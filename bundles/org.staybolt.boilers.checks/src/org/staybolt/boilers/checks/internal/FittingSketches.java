package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.BraceChecks.BRACE_AREA;
import static org.staybolt.boilers.checks.internal.names.BracesNames.REACH;
import static org.staybolt.boilers.checks.internal.names.JointNames.EFFICIENCY;
import static org.staybolt.boilers.checks.internal.names.OpeningNames.LINER_DIAMETER;
import static org.staybolt.boilers.checks.internal.names.OpeningNames.LINER_THICKNESS;
import static org.staybolt.boilers.checks.internal.names.SafetyValveNames.CAPACITY;
import static org.staybolt.boilers.checks.internal.names.SafetyValveNames.LIFT;
import static org.staybolt.boilers.checks.internal.names.SafetyValveNames.SET_PRESSURE;
import static org.staybolt.units.Measure.AREA;
import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.MASS_FLOW;
import static org.staybolt.units.Measure.NUMBER;
import static org.staybolt.units.Measure.PRESSURE;

import org.staybolt.boilers.checks.internal.names.BracesNames;
import org.staybolt.boilers.checks.internal.names.OpeningNames;
import org.staybolt.boilers.checks.internal.names.SafetyValveNames;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Pen;
import org.staybolt.checks.Pen.Ink;
import org.staybolt.checks.Pen.Side;
import org.staybolt.checks.Subject;

/** Draws braces, openings, joints and safety valves. */
final class FittingSketches {
    private static final FigureName SHELL_THICKNESS = FigureName.of("shell.thickness");

    private FittingSketches() {}

    /** Draws one brace, from the plate at the left to the shell above it. */
    static void braces(Subject braces, Pen pen) {
        double size = Math.sqrt(braces.number(BRACE_AREA) * 4 / Math.PI);
        double length = braces.has(BracesNames.LENGTH) ? braces.number(BracesNames.LENGTH) : 25 * size;
        double reach = braces.has(REACH) ? Math.min(length, braces.number(REACH)) : length;
        double rise = Math.sqrt(length * length - reach * reach);
        double roof = rise > 0 ? rise + size / 2 : 0.15 * length;
        pen.rectangle(Ink.SCENERY, -0.6 * size, -0.12 * length, 0, roof);
        pen.rectangle(Ink.SCENERY, -0.6 * size, roof, 1.08 * reach, roof + 0.6 * size);
        pen.polygon(Ink.BODY, 0, -size / 2, reach, rise - size / 2, reach, rise + size / 2, 0, size / 2);
        pen.label(
                reach / 2,
                roof + 0.6 * size,
                Side.ABOVE,
                braces.number(BracesNames.COUNT) == 1
                        ? "section"
                        : Math.round(braces.number(BracesNames.COUNT)) + " braces, each of",
                braces.number(BRACE_AREA),
                AREA);
        pen.label(-0.6 * size, 0, Side.LEFT, "area held", braces.number(BracesNames.AREA), AREA);
        pen.label(0.6 * reach, 0.6 * rise - size, Side.BELOW, "pull", braces.number(BracesNames.FORCE), FORCE);
        if (braces.has(BracesNames.LENGTH)) {
            pen.dimension(0, -0.12 * length, reach, -0.12 * length, -1, braces.has(REACH) ? "reach" : "length");
        }
    }

    /** Draws an opening in a section along the shell. The frame is the zone in which metal counts. */
    static void opening(Subject hole, Pen pen) {
        double radius = hole.number(OpeningNames.DIAMETER) / 2;
        double plate = hole.number(OpeningChecks.SHELL_THICKNESS);
        double liner = hole.has(LINER_THICKNESS) ? hole.number(LINER_THICKNESS) : 0;
        double reach = Math.max(2.4 * radius, hole.has(LINER_DIAMETER) ? 0.55 * hole.number(LINER_DIAMETER) : 0);
        for (int side = -1; side <= 1; side += 2) {
            pen.rectangle(Ink.BODY, side * radius, 0, side * reach, plate);
            if (liner > 0) {
                pen.rectangle(Ink.BODY, side * radius, -liner, side * hole.number(LINER_DIAMETER) / 2, 0);
            }
        }
        pen.rectangle(Ink.HIDDEN, -2 * radius, -liner - 0.15 * radius, 2 * radius, plate + 0.15 * radius);
        pen.dimension(-radius, plate, radius, plate, 2.2, "hole");
        pen.label(-reach, plate / 2, Side.LEFT, "shell", plate, LENGTH);
        if (liner > 0) {
            pen.dimension(
                    -hole.number(LINER_DIAMETER) / 2, -liner, hole.number(LINER_DIAMETER) / 2, -liner, -2.2, "liner");
            pen.label(reach, -liner / 2, Side.RIGHT, "liner", liner, LENGTH);
        }
    }

    static void joint(Subject joint, Pen pen) {
        double plate = joint.has(SHELL_THICKNESS) ? joint.number(SHELL_THICKNESS) : 0.01;
        pen.rectangle(Ink.SCENERY, -9 * plate, 0, 9 * plate, plate);
        pen.polygon(Ink.BODY, -1.5 * plate, 0, -1.5 * plate, plate, 0, 1.3 * plate, 1.5 * plate, plate, 1.5 * plate, 0);
        pen.label(0, 1.3 * plate, Side.ABOVE, "efficiency", joint.number(EFFICIENCY), NUMBER);
        if (joint.has(SHELL_THICKNESS)) {
            pen.dimension(9 * plate, 0, 9 * plate, plate, -1, "thickness");
        }
    }

    static void valve(Subject valve, Pen pen) {
        double radius = valve.number(SafetyValveNames.DIAMETER) / 2;
        double lift = valve.number(LIFT);
        for (int side = -1; side <= 1; side += 2) {
            pen.rectangle(Ink.SCENERY, side * radius, -1.2 * radius, side * 1.35 * radius, 0);
        }
        pen.polygon(
                Ink.BODY,
                -1.15 * radius,
                lift,
                1.15 * radius,
                lift,
                1.15 * radius,
                lift + 0.25 * radius,
                0.15 * radius,
                lift + 0.4 * radius,
                0.15 * radius,
                lift + 1.1 * radius,
                -0.15 * radius,
                lift + 1.1 * radius,
                -0.15 * radius,
                lift + 0.4 * radius,
                -1.15 * radius,
                lift + 0.25 * radius);
        pen.dimension(-radius, -1.2 * radius, radius, -1.2 * radius, -1, "bore");
        pen.dimension(1.35 * radius, 0, 1.35 * radius, lift, -1, "lift");
        pen.arrow(0, lift, Side.BELOW, "", valve.number(SET_PRESSURE), PRESSURE);
        pen.label(
                0,
                lift + 1.1 * radius,
                Side.ABOVE,
                valve.number(SafetyValveNames.COUNT) == 1
                        ? "it discharges"
                        : Math.round(valve.number(SafetyValveNames.COUNT)) + " valves discharge",
                valve.number(CAPACITY),
                MASS_FLOW);
    }
}
