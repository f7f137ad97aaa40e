package org.staybolt.locomotive.checks.internal;

import static org.staybolt.locomotive.checks.internal.WheelsetChecks.OTHER_SPRING_LOAD;
import static org.staybolt.locomotive.checks.internal.names.CommonNames.PISTON_FORCE;
import static org.staybolt.locomotive.checks.internal.names.CylinderNames.BORE;
import static org.staybolt.locomotive.checks.internal.names.CylinderNames.STROKE;
import static org.staybolt.locomotive.checks.internal.names.LocomotiveNames.CENTRE_OF_GRAVITY;
import static org.staybolt.locomotive.checks.internal.names.LocomotiveNames.SPRUNG_WEIGHT;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.RAIL_LOAD;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.SPRING_LOAD;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.WHEEL_DIAMETER;
import static org.staybolt.units.Measure.FORCE;

import java.util.List;
import org.staybolt.checks.Pen;
import org.staybolt.checks.Pen.Ink;
import org.staybolt.checks.Pen.Side;
import org.staybolt.checks.Subject;
import org.staybolt.locomotive.checks.internal.names.CommonNames;
import org.staybolt.locomotive.checks.internal.names.WheelsetNames;

/** Draws an engine's wheels and loads. The rail is at y = 0, and the front is at the left. */
final class LocomotiveSketches {
    private static final int SPOKES = 14;

    private LocomotiveSketches() {}

    static void loads(Subject engine, Pen pen) {
        List<Subject> wheelsets = EngineLayout.wheelsets(engine);
        double radius = EngineLayout.radius(engine);
        double front = wheelsets.get(0).number(CommonNames.POSITION);
        double rear = wheelsets.get(wheelsets.size() - 1).number(CommonNames.POSITION);
        pen.rectangle(Ink.BODY, front - 0.7 * radius, 2.1 * radius, rear + 0.7 * radius, 2.35 * radius);
        pen.line(Ink.OUTLINE, front - radius, 0, rear + radius, 0);
        pen.arrow(
                engine.number(CENTRE_OF_GRAVITY),
                2.35 * radius,
                Side.ABOVE,
                "sprung",
                engine.number(SPRUNG_WEIGHT),
                FORCE);
        double before = front;
        for (Subject wheelset : wheelsets) {
            double x = wheelset.number(WheelsetNames.POSITION);
            double own = wheelset.number(WHEEL_DIAMETER) / 2;
            pen.circle(Ink.OUTLINE, x, own, own);
            pen.line(Ink.CENTRE, x, 0, x, 2.1 * radius);
            if (wheelset.canWorkOut(RAIL_LOAD)) {
                pen.arrow(x, 0, Side.BELOW, "", wheelset.number(RAIL_LOAD), FORCE);
            }
            pen.dimension(before, 0, x, 0, -1, "");
            before = x;
        }
    }

    static void wheelbase(Subject engine, Pen pen) {
        double under = -0.2 * EngineLayout.radius(engine);
        pen.dimension(EngineLayout.front(engine), under, EngineLayout.rear(engine), under, -1.6, "wheelbase");
    }

    static void wheel(Subject wheelset, Pen pen) {
        double radius = wheelset.number(WHEEL_DIAMETER) / 2;
        spokedWheel(pen, 0, radius);
        pen.line(Ink.OUTLINE, -1.3 * radius, 0, 1.3 * radius, 0);
        pen.dimension(radius, 0, radius, 2 * radius, -1, "diameter");
        pen.arrow(
                0,
                2 * radius,
                Side.ABOVE,
                wheelset.number(OTHER_SPRING_LOAD) < wheelset.number(SPRING_LOAD) ? "heavier spring" : "2 springs ×",
                wheelset.number(SPRING_LOAD),
                FORCE);
        pen.arrow(0, 0, Side.BELOW, "rails", wheelset.number(RAIL_LOAD), FORCE);
    }

    private static void spokedWheel(Pen pen, double x, double radius) {
        pen.circle(Ink.OUTLINE, x, radius, radius);
        pen.circle(Ink.THIN, x, radius, 0.92 * radius);
        for (int i = 0; i < SPOKES; i++) {
            double angle = 2 * Math.PI * (i + 0.5) / SPOKES;
            pen.line(
                    Ink.THIN, x, radius, x + 0.92 * radius * Math.cos(angle), radius + 0.92 * radius * Math.sin(angle));
        }
    }

    static void cylinder(Subject cylinder, Pen pen) {
        double radius = cylinder.number(BORE) / 2;
        double stroke = cylinder.number(STROKE);
        double piston = 0.4 * radius;
        double wall = 0.14 * radius;
        pen.rectangle(Ink.SCENERY, -wall, -radius - wall, stroke + piston + wall, radius + wall);
        pen.rectangle(Ink.HOLE, 0, -radius, stroke + piston, radius);
        pen.rectangle(Ink.HIDDEN, 0, -radius, piston, radius);
        pen.rectangle(Ink.BODY, stroke, -radius, stroke + piston, radius);
        pen.rectangle(Ink.BODY, stroke + piston, -wall, 1.5 * stroke + piston, wall);
        pen.dimension(0, -radius, 0, radius, 1.4, "bore");
        pen.dimension(0, -radius, stroke, -radius, -1.4, "stroke");
        pen.arrow(stroke, 0, Side.LEFT, "", cylinder.number(PISTON_FORCE), FORCE);
    }
}
