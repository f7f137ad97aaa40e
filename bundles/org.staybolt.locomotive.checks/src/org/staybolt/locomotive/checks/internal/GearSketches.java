package org.staybolt.locomotive.checks.internal;

import static org.staybolt.locomotive.checks.internal.names.BalanceNames.BALANCE_MASS;
import static org.staybolt.locomotive.checks.internal.names.BalanceNames.CRANK_RADIUS;
import static org.staybolt.locomotive.checks.internal.names.BalanceNames.HAMMER_BLOW;
import static org.staybolt.locomotive.checks.internal.names.BalanceNames.OFFSET_ANGLE;
import static org.staybolt.locomotive.checks.internal.names.BalanceNames.RADIUS;
import static org.staybolt.locomotive.checks.internal.names.EqualiserNames.FRONT_ARM;
import static org.staybolt.locomotive.checks.internal.names.EqualiserNames.FRONT_LOAD;
import static org.staybolt.locomotive.checks.internal.names.EqualiserNames.REAR_ARM;
import static org.staybolt.locomotive.checks.internal.names.EqualiserNames.REAR_LOAD;
import static org.staybolt.locomotive.checks.internal.names.EqualiserNames.SECTION_OVERALL_HEIGHT;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.RAIL_LOAD;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.WHEEL_RADIUS;
import static org.staybolt.units.Measure.ANGLE;
import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.MASS;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.staybolt.checks.Pen;
import org.staybolt.checks.Pen.Ink;
import org.staybolt.checks.Pen.Side;
import org.staybolt.checks.Subject;
import org.staybolt.locomotive.LocomotivePackage;
import org.staybolt.locomotive.checks.internal.names.BogieNames;
import org.staybolt.locomotive.checks.internal.names.CommonNames;
import org.staybolt.locomotive.checks.internal.names.EqualiserNames;
import org.staybolt.locomotive.checks.internal.names.WheelsetNames;

/** Draws balance weights, equalisers and bogies. */
final class GearSketches {
    private GearSketches() {}

    /** Draws a segment of a circle, whose size is only suggested. */
    private static void weight(Pen pen, double x, double y, double radius, double angle) {
        pen.polygon(Ink.BODY, Pen.arc(x, y, 1.12 * radius, 1.12 * radius, angle - 0.62, angle + 0.62));
    }

    /** Draws the near wheel, with its own crank down and the far one to the left. */
    static void balance(Subject balance, Pen pen) {
        double radius = balance.number(RADIUS);
        double crank = balance.number(CRANK_RADIUS);
        double rim = 1.2 * Math.max(radius, crank);
        double angle = Math.PI / 2 - balance.number(OFFSET_ANGLE);
        pen.circle(Ink.OUTLINE, 0, 0, rim);
        weight(pen, 0, 0, radius, angle);
        pen.line(Ink.CENTRE, 0, 0, 0, rim);
        pen.line(Ink.THIN, 0, 0, radius * Math.cos(angle), radius * Math.sin(angle));
        pen.line(Ink.OUTLINE, 0, 0, 0, -crank);
        pen.line(Ink.HIDDEN, 0, 0, -crank, 0);
        pen.circle(Ink.SCENERY, 0, 0, 0.12 * rim);
        pen.circle(Ink.SCENERY, 0, -crank, 0.08 * rim);
        pen.circle(Ink.HIDDEN, -crank, 0, 0.08 * rim);
        pen.line(Ink.THIN, 0, -crank, rim, -crank);
        pen.line(Ink.THIN, 0, 0, rim, 0);
        pen.dimension(rim, -crank, rim, 0, -1, "crank");
        pen.label(-rim, 0, Side.LEFT, "far crank");
        pen.label(0, rim, Side.ABOVE, "weight", balance.number(BALANCE_MASS), MASS);
        pen.label(0.8 * rim, 0.85 * rim, Side.RIGHT, "at radius", radius, LENGTH);
        pen.label(-0.8 * rim, 0.85 * rim, Side.LEFT, "offset", balance.number(OFFSET_ANGLE), ANGLE);
        pen.line(Ink.OUTLINE, -1.2 * rim, -rim, 1.2 * rim, -rim);
        if (balance.canWorkOut(HAMMER_BLOW)) {
            pen.arrow(0, -rim, Side.BELOW, "hammer blow ±", balance.number(HAMMER_BLOW), FORCE);
        }
    }

    private static double lever(Subject beam, Pen pen, double x, double y) {
        double front = x - beam.number(FRONT_ARM);
        double rear = x + beam.number(REAR_ARM);
        boolean sized =
                !beam.children(LocomotivePackage.Literals.EQUALISER__SECTION).isEmpty();
        double half = sized ? beam.number(SECTION_OVERALL_HEIGHT) / 2 : 0.05 * (rear - front);
        pen.polygon(
                Ink.BODY,
                front,
                y + 0.45 * half,
                x,
                y + half,
                rear,
                y + 0.45 * half,
                rear,
                y - 0.45 * half,
                x,
                y - half,
                front,
                y - 0.45 * half);
        pen.circle(Ink.HOLE, x, y, 0.3 * half);
        return half;
    }

    static void equaliser(Subject beam, Pen pen) {
        double front = -beam.number(FRONT_ARM);
        double rear = beam.number(REAR_ARM);
        double half = lever(beam, pen, 0, 0);
        pen.dimension(front, -half, 0, -half, -1, "front arm");
        pen.dimension(0, -half, rear, -half, -1, "rear arm");
        if (beam.canWorkOut(EqualiserNames.PIVOT_LOAD)) {
            pen.arrow(front, -0.45 * half, Side.BELOW, "", beam.number(FRONT_LOAD), FORCE);
            pen.arrow(rear, -0.45 * half, Side.BELOW, "", beam.number(REAR_LOAD), FORCE);
            pen.arrow(0, half, Side.ABOVE, "pivot", beam.number(EqualiserNames.PIVOT_LOAD), FORCE);
        }
        beam.children(LocomotivePackage.Literals.EQUALISER__SECTION)
                .forEach(section -> pen.inset(section, rear + 0.45 * (rear - front), 0, 0.2 * (rear - front)));
    }

    /** Draws a bogie's side frame, from the first axle or the pivot to the last, and returns the height of its top. */
    private static double sideFrame(Subject bogie, Pen pen) {
        List<Subject> wheelsets = Engines.wheelsets(bogie);
        double radius = wheelsets.stream()
                .mapToDouble(wheelset -> wheelset.number(WHEEL_RADIUS))
                .max()
                .orElseThrow(() -> bogie.absence(""));
        double pivot = bogie.number(BogieNames.POSITION);
        DoubleSummaryStatistics places = DoubleStream.concat(
                        DoubleStream.of(pivot),
                        wheelsets.stream().mapToDouble(wheelset -> wheelset.number(WheelsetNames.POSITION)))
                .summaryStatistics();
        pen.rectangle(
                Ink.BODY, places.getMin() - 0.3 * radius, 0.88 * radius, places.getMax() + 0.3 * radius, 1.12 * radius);
        pen.polygon(
                Ink.BODY,
                pivot - 0.3 * radius,
                1.12 * radius,
                pivot,
                1.7 * radius,
                pivot + 0.3 * radius,
                1.12 * radius);
        return 1.7 * radius;
    }

    static void bogie(Subject bogie, Pen pen) {
        double top = sideFrame(bogie, pen);
        double pivot = bogie.number(BogieNames.POSITION);
        for (Subject wheelset : Engines.wheelsets(bogie)) {
            double x = wheelset.number(WheelsetNames.POSITION);
            double radius = wheelset.number(WHEEL_RADIUS);
            pen.circle(Ink.OUTLINE, x, radius, radius);
            pen.line(Ink.OUTLINE, x - 1.2 * radius, 0, x + 1.2 * radius, 0);
            pen.dimension(Math.min(x, pivot), 0, Math.max(x, pivot), 0, -1, "");
            if (wheelset.canWorkOut(RAIL_LOAD)) {
                pen.arrow(x, 0, Side.BELOW, "", wheelset.number(RAIL_LOAD), FORCE);
            }
        }
        if (bogie.canWorkOut(BogieNames.PIVOT_LOAD)) {
            pen.arrow(
                    Engines.wheelsets(bogie).size() == 1
                            ? Engines.wheelsets(bogie).get(0).number(CommonNames.POSITION)
                            : pivot,
                    top,
                    Side.ABOVE,
                    "",
                    bogie.number(BogieNames.PIVOT_LOAD),
                    FORCE);
        }
    }
}
