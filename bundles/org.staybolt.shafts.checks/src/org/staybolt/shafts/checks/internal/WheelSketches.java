package org.staybolt.shafts.checks.internal;

import static org.staybolt.shafts.checks.internal.PendulumValues.BOB_CENTRE;
import static org.staybolt.shafts.checks.internal.names.FlywheelNames.ARMS;
import static org.staybolt.shafts.checks.internal.names.FlywheelNames.INNER_RADIUS;
import static org.staybolt.shafts.checks.internal.names.FlywheelNames.OUTER_RADIUS;
import static org.staybolt.shafts.checks.internal.names.FlywheelNames.SPEED;
import static org.staybolt.shafts.checks.internal.names.GearTeethNames.HEIGHT;
import static org.staybolt.shafts.checks.internal.names.GearTeethNames.PITCH_HEIGHT;
import static org.staybolt.shafts.checks.internal.names.GearTeethNames.THICKNESS;
import static org.staybolt.shafts.checks.internal.names.GearTeethNames.WIDTH;
import static org.staybolt.shafts.checks.internal.names.PendulumNames.BOB_MASS;
import static org.staybolt.shafts.checks.internal.names.PendulumNames.BOB_RADIUS;
import static org.staybolt.shafts.checks.internal.names.PendulumNames.REDUCED_LENGTH;
import static org.staybolt.shafts.checks.internal.names.PendulumNames.ROD_LENGTH;
import static org.staybolt.shafts.checks.internal.names.PendulumNames.ROD_WIDTH;
import static org.staybolt.shafts.checks.internal.names.RollingDiscNames.AXLE_RADIUS;
import static org.staybolt.shafts.checks.internal.names.RollingDiscNames.FRICTION_NEEDED;
import static org.staybolt.shafts.checks.internal.names.RollingDiscNames.RADIUS;
import static org.staybolt.shafts.checks.internal.names.RollingDiscNames.SLOPE;
import static org.staybolt.units.Measure.ACCELERATION;
import static org.staybolt.units.Measure.ANGLE;
import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.TURNING_SPEED;

import org.staybolt.checks.Pen;
import org.staybolt.checks.Pen.Ink;
import org.staybolt.checks.Pen.Side;
import org.staybolt.checks.Subject;
import org.staybolt.shafts.checks.internal.names.GearTeethNames;
import org.staybolt.shafts.checks.internal.names.RollingDiscNames;

/** Draws teeth, flywheels, pendulums and rolling discs. */
final class WheelSketches {
    private static final int MOST_ARMS = 36;

    private WheelSketches() {}

    /** Draws three teeth of a rack; the middle one is loaded. Their flanks are only suggested. */
    static void teeth(Subject teeth, Pen pen) {
        double half = teeth.number(THICKNESS) / 2;
        double height = teeth.number(HEIGHT);
        double pitch = 4.2 * half;
        double knee = Math.min(0.55 * height, teeth.number(PITCH_HEIGHT));
        pen.rectangle(Ink.SCENERY, -1.5 * pitch, -1.6 * half, 1.5 * pitch, 0);
        for (int i = -1; i <= 1; i++) {
            double x = i * pitch;
            pen.polygon(
                    i == 0 ? Ink.BODY : Ink.SCENERY,
                    x - half,
                    0,
                    x - half,
                    knee,
                    x - 0.6 * half,
                    height,
                    x + 0.6 * half,
                    height,
                    x + half,
                    knee,
                    x + half,
                    0);
        }
        pen.line(Ink.THIN, 0.6 * half, height, 1.5 * pitch, height);
        pen.dimension(1.5 * pitch, 0, 1.5 * pitch, height, -1, "height");
        pen.line(Ink.THIN, -half, 0, -half, -1.6 * half);
        pen.line(Ink.THIN, half, 0, half, -1.6 * half);
        pen.dimension(-half, -1.6 * half, half, -1.6 * half, -1, "thickness");
        pen.label(-1.5 * pitch, -0.8 * half, Side.LEFT, "width", teeth.number(WIDTH), LENGTH);
        if (teeth.canWorkOut(GearTeethNames.FORCE)) {
            pen.label(-0.6 * half, height, Side.ABOVE, "→", teeth.number(GearTeethNames.FORCE), FORCE);
        }
    }

    static void flywheel(Subject wheel, Pen pen) {
        double outer = wheel.number(OUTER_RADIUS);
        pen.circle(Ink.BODY, 0, 0, outer);
        if (FlywheelChecks.RING.test(wheel)) {
            double inner = wheel.number(INNER_RADIUS);
            pen.circle(Ink.HOLE, 0, 0, inner);
            arms(wheel.has(ARMS) ? (int) Math.min(MOST_ARMS, wheel.number(ARMS)) : 0, inner, pen);
            pen.line(Ink.THIN, 0, inner, -outer, inner);
            pen.dimension(-outer, 0, -outer, inner, 1, "inner radius");
        }
        pen.line(Ink.CENTRE, -outer, 0, outer, 0);
        pen.line(Ink.THIN, 0, outer, outer, outer);
        pen.dimension(outer, 0, outer, outer, -1, "outer radius");
        pen.label(0, -outer, Side.BELOW, "↻", wheel.number(SPEED), TURNING_SPEED);
    }

    private static void arms(int count, double reach, Pen pen) {
        for (int i = 0; i < count; i++) {
            double x = reach * Math.sin(2 * Math.PI * i / count);
            double y = reach * Math.cos(2 * Math.PI * i / count);
            pen.polygon(
                    Ink.SCENERY,
                    0.06 * y,
                    -0.06 * x,
                    x + 0.04 * y,
                    y - 0.04 * x,
                    x - 0.04 * y,
                    y + 0.04 * x,
                    -0.06 * y,
                    0.06 * x);
        }
        if (count > 0) {
            pen.circle(Ink.SCENERY, 0, 0, 0.17 * reach);
            pen.circle(Ink.HOLE, 0, 0, 0.08 * reach);
        }
    }

    static void pendulum(Subject pendulum, Pen pen) {
        double length = pendulum.number(ROD_LENGTH);
        double half = Math.max(pendulum.has(ROD_WIDTH) ? pendulum.number(ROD_WIDTH) / 2 : 0, 0.008 * length);
        double bob = Math.max(pendulum.has(BOB_RADIUS) ? pendulum.number(BOB_RADIUS) : 0, 0.025 * length);
        double side = Math.max(half, bob);
        pen.rectangle(Ink.BODY, -half, 0, half, -length);
        if (pendulum.has(BOB_MASS)) {
            pen.circle(Ink.BODY, 0, -pendulum.number(BOB_CENTRE), bob);
        }
        pen.polygon(Ink.SCENERY, 0, 0, -0.04 * length, 0.05 * length, 0.04 * length, 0.05 * length);
        pen.dimension(-side, 0, -side, -length, -1, "rod");
        if (pendulum.canWorkOut(REDUCED_LENGTH)) {
            double reduced = pendulum.number(REDUCED_LENGTH);
            pen.circle(Ink.HOLE, 0, -reduced, 0.012 * length);
            pen.line(Ink.THIN, 0, -reduced, side, -reduced);
            pen.dimension(side, 0, side, -reduced, 1, "reduced length");
        }
    }

    /** The rails fall to the right, and touch the axle. */
    static void rollingDisc(Subject disc, Pen pen) {
        double radius = disc.number(RADIUS);
        double axle = disc.number(AXLE_RADIUS);
        double along = Math.cos(disc.number(SLOPE));
        double down = Math.sin(disc.number(SLOPE));
        double x = -axle * down;
        double y = -axle * along;
        double reach = 1.7 * radius;
        double ahead = disc.canWorkOut(FRICTION_NEEDED) ? reach : 0;
        pen.circle(Ink.BODY, 0, 0, radius);
        pen.circle(Ink.SCENERY, 0, 0, axle);
        pen.line(Ink.OUTLINE, x - reach * along, y + reach * down, x + ahead * along, y - ahead * down);
        pen.line(Ink.THIN, 0, 0, 0, -radius);
        pen.dimension(-radius, -radius, 0, -radius, -1, "radius");
        pen.label(x - reach * along, y + reach * down, Side.ABOVE, "slope", disc.number(SLOPE), ANGLE);
        if (disc.canWorkOut(RollingDiscNames.ACCELERATION)) {
            pen.label(
                    radius,
                    0.5 * radius,
                    Side.RIGHT,
                    "acceleration",
                    disc.number(RollingDiscNames.ACCELERATION),
                    ACCELERATION);
        }
    }
}
