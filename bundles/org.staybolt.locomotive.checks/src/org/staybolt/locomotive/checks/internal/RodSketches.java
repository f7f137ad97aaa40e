package org.staybolt.locomotive.checks.internal;

import static org.staybolt.locomotive.checks.internal.ConnectingRodChecks.CRANK_RATIO;
import static org.staybolt.locomotive.checks.internal.names.CommonNames.LARGEST_FORCE;
import static org.staybolt.locomotive.checks.internal.names.CommonNames.PISTON_FORCE;
import static org.staybolt.locomotive.checks.internal.names.CommonNames.SECTION_OVERALL_HEIGHT;
import static org.staybolt.locomotive.checks.internal.names.ConnectingRodNames.GUIDE_FORCE;
import static org.staybolt.locomotive.checks.internal.names.ConnectingRodNames.INERTIA_FORCE;
import static org.staybolt.locomotive.checks.internal.names.RodNames.LENGTH;
import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.LINE_FORCE;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Pen;
import org.staybolt.checks.Pen.Ink;
import org.staybolt.checks.Pen.Side;
import org.staybolt.checks.Subject;

/** Draws connecting and coupling rods. In an elevation the near cranks point down. */
final class RodSketches {
    private static final FigureName ROD_FORCE = FigureName.of("F");
    private static final FigureName WHIP_MOMENT = FigureName.of("M_w");

    private static final int STEPS = 90;

    private RodSketches() {}

    /** Draws a bar with an eye at each end. */
    private static void bar(Pen pen, double height, double x1, double y1, double x2, double y2) {
        double scale = height / 2 / Math.hypot(x2 - x1, y2 - y1);
        double across = (y1 - y2) * scale;
        double up = (x2 - x1) * scale;
        pen.polygon(Ink.BODY, x1 + across, y1 + up, x2 + across, y2 + up, x2 - across, y2 - up, x1 - across, y1 - up);
        for (double[] eye : new double[][] {{x1, y1}, {x2, y2}}) {
            pen.circle(Ink.BODY, eye[0], eye[1], 0.85 * height);
            pen.circle(Ink.HOLE, eye[0], eye[1], 0.45 * height);
        }
    }

    private static double flat(Subject rod, Pen pen) {
        double length = rod.number(LENGTH);
        double height = rod.number(SECTION_OVERALL_HEIGHT);
        bar(pen, height, 0, 0, length, 0);
        pen.inset(RodChecks.section(rod), 1.3 * length, 0, 0.14 * length);
        pen.dimension(0, -0.85 * height, length, -0.85 * height, -1, "length");
        return height;
    }

    /** Draws the rod, and under it the forces over one turn with full steam throughout. A thrust counts upward. */
    static void connecting(Subject rod, Pen pen) {
        double height = flat(rod, pen);
        if (!rod.canWorkOut(LARGEST_FORCE) || rod.number(LARGEST_FORCE) == 0) {
            return;
        }
        double length = rod.number(LENGTH);
        double ratio = rod.number(CRANK_RATIO);
        double scale = 0.16 * length / rod.number(LARGEST_FORCE);
        double axis = -height - 0.36 * length;
        DoubleUnaryOperator steam = angle -> (angle < Math.PI ? 1 : -1)
                * rod.number(PISTON_FORCE)
                / Math.sqrt(1 - Math.pow(ratio * Math.sin(angle), 2));
        pen.polygon(
                Ink.PLOT,
                DoubleStream.concat(DoubleStream.of(length, axis, 0, axis), turn(length, axis, scale, steam))
                        .toArray());
        pen.label(length / 4, axis + scale * rod.number(ROD_FORCE), Side.ABOVE, "steam", rod.number(ROD_FORCE), FORCE);
        pen.line(
                Ink.HIDDEN,
                turn(length, axis, scale, angle -> steam.applyAsDouble(angle) * ratio * Math.sin(angle))
                        .toArray());
        pen.label(
                0.75 * length,
                axis + scale * rod.number(GUIDE_FORCE),
                Side.ABOVE,
                "slide bars",
                rod.number(GUIDE_FORCE),
                FORCE);
        if (rod.canWorkOut(INERTIA_FORCE) && rod.number(INERTIA_FORCE) > 0) {
            double peak = rod.number(INERTIA_FORCE);
            pen.line(
                    Ink.OUTLINE,
                    turn(
                                    length,
                                    axis,
                                    scale,
                                    angle -> -peak * (Math.cos(angle) + ratio * Math.cos(2 * angle)) / (1 + ratio))
                            .toArray());
            pen.label(length, axis - scale * peak, Side.RIGHT, "inertia", peak, FORCE);
        }
        pen.label(0, axis + 0.1 * length, Side.LEFT, "thrust");
        pen.label(0, axis - 0.1 * length, Side.LEFT, "pull");
        for (int half = 0; half <= 2; half++) {
            pen.label(half * length / 2, axis - 0.17 * length, Side.BELOW, 180 * half + "°");
        }
    }

    private static DoubleStream turn(double width, double axis, double scale, DoubleUnaryOperator force) {
        return IntStream.rangeClosed(0, 2 * STEPS + 1).boxed().flatMapToDouble(i -> {
            // The middle is drawn twice, since the steam changes sides there.
            double share = i <= STEPS ? i / (2.0 * STEPS) - 1e-9 : (i - 1) / (2.0 * STEPS) + 1e-9;
            return DoubleStream.of(share * width, axis + scale * force.applyAsDouble(2 * Math.PI * share));
        });
    }

    static void coupling(Subject rod, Pen pen) {
        double height = flat(rod, pen);
        double length = rod.number(LENGTH);
        if (rod.canWorkOut(ROD_FORCE)) {
            pen.arrow(-0.85 * height, 0, Side.LEFT, "", rod.number(ROD_FORCE), FORCE);
        }
        if (rod.canWorkOut(WHIP_MOMENT)) {
            pen.rectangle(Ink.PLOT, 0, height, length, height + 0.05 * length);
            pen.label(
                    length / 2,
                    height + 0.05 * length,
                    Side.ABOVE,
                    "whip and weight ↓",
                    8 * rod.number(WHIP_MOMENT) / (length * length),
                    LINE_FORCE);
        }
    }
}
