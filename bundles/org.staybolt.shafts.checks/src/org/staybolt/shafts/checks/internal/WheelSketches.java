package org.staybolt.shafts.checks.internal;

import static org.staybolt.units.Measure.ACCELERATION;
import static org.staybolt.units.Measure.ANGLE;
import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.TURNING_SPEED;

import org.staybolt.checks.Pen;
import org.staybolt.checks.Pen.Ink;
import org.staybolt.checks.Pen.Side;
import org.staybolt.checks.Subject;

/** Draws teeth, flywheels, pendulums and rolling discs. */
final class WheelSketches {
    private static final int MOST_ARMS = 36;

    private WheelSketches() {}

    /** Draws three teeth of a rack; the middle one is loaded. Their flanks are only suggested. */
    static void teeth(Subject teeth, Pen pen) {
        double half = teeth.number("t") / 2;
        double height = teeth.number("h");
        double pitch = 4.2 * half;
        double knee = Math.min(0.55 * height, teeth.number("l"));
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
        pen.label(-1.5 * pitch, -0.8 * half, Side.LEFT, "width", teeth.number("b"), LENGTH);
        if (teeth.canWorkOut("F")) {
            pen.label(-0.6 * half, height, Side.ABOVE, "→", teeth.number("F"), FORCE);
        }
    }

    static void flywheel(Subject wheel, Pen pen) {
        double outer = wheel.number("R");
        pen.circle(Ink.BODY, 0, 0, outer);
        if (FlywheelChecks.RING.test(wheel)) {
            double inner = wheel.number("r");
            pen.circle(Ink.HOLE, 0, 0, inner);
            arms(wheel.has("n") ? (int) Math.min(MOST_ARMS, wheel.number("n")) : 0, inner, pen);
            pen.line(Ink.THIN, 0, inner, -outer, inner);
            pen.dimension(-outer, 0, -outer, inner, 1, "inner radius");
        }
        pen.line(Ink.CENTRE, -outer, 0, outer, 0);
        pen.line(Ink.THIN, 0, outer, outer, outer);
        pen.dimension(outer, 0, outer, outer, -1, "outer radius");
        pen.label(0, -outer, Side.BELOW, "↻", wheel.number("ω"), TURNING_SPEED);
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
        double length = pendulum.number("l");
        double half = Math.max(pendulum.has("b") ? pendulum.number("b") / 2 : 0, 0.008 * length);
        double bob = Math.max(pendulum.has("r") ? pendulum.number("r") : 0, 0.025 * length);
        double side = Math.max(half, bob);
        pen.rectangle(Ink.BODY, -half, 0, half, -length);
        if (pendulum.has("M")) {
            pen.circle(Ink.BODY, 0, -pendulum.number("e"), bob);
        }
        pen.polygon(Ink.SCENERY, 0, 0, -0.04 * length, 0.05 * length, 0.04 * length, 0.05 * length);
        pen.dimension(-side, 0, -side, -length, -1, "rod");
        if (pendulum.canWorkOut("l_r")) {
            double reduced = pendulum.number("l_r");
            pen.circle(Ink.HOLE, 0, -reduced, 0.012 * length);
            pen.line(Ink.THIN, 0, -reduced, side, -reduced);
            pen.dimension(side, 0, side, -reduced, 1, "reduced length");
        }
    }

    /** The rails fall to the right, and touch the axle. */
    static void rollingDisc(Subject disc, Pen pen) {
        double radius = disc.number("r");
        double axle = disc.number("ρ");
        double along = Math.cos(disc.number("α"));
        double down = Math.sin(disc.number("α"));
        double x = -axle * down;
        double y = -axle * along;
        double reach = 1.7 * radius;
        double ahead = disc.canWorkOut("μ") ? reach : 0;
        pen.circle(Ink.BODY, 0, 0, radius);
        pen.circle(Ink.SCENERY, 0, 0, axle);
        pen.line(Ink.OUTLINE, x - reach * along, y + reach * down, x + ahead * along, y - ahead * down);
        pen.line(Ink.THIN, 0, 0, 0, -radius);
        pen.dimension(-radius, -radius, 0, -radius, -1, "radius");
        pen.label(x - reach * along, y + reach * down, Side.ABOVE, "slope", disc.number("α"), ANGLE);
        if (disc.canWorkOut("a")) {
            pen.label(radius, 0.5 * radius, Side.RIGHT, "acceleration", disc.number("a"), ACCELERATION);
        }
    }
}
