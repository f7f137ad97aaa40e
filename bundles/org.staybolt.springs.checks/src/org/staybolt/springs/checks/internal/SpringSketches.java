package org.staybolt.springs.checks.internal;

import static org.staybolt.springs.checks.internal.names.LeafSpringNames.BUCKLE_WIDTH;
import static org.staybolt.springs.checks.internal.names.LeafSpringNames.MAX_STRESS;
import static org.staybolt.springs.checks.internal.names.SuspensionNames.BOUNCE;
import static org.staybolt.springs.checks.internal.names.SuspensionNames.CRITICAL_SPEED;
import static org.staybolt.springs.checks.internal.names.SuspensionNames.DEFLECTION;
import static org.staybolt.springs.checks.internal.names.SuspensionNames.HOP;
import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.SPEED;
import static org.staybolt.units.Measure.STRESS;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Pen;
import org.staybolt.checks.Pen.Ink;
import org.staybolt.checks.Pen.Side;
import org.staybolt.checks.Subject;
import org.staybolt.springs.checks.internal.names.CommonNames;
import org.staybolt.springs.checks.internal.names.SuspensionNames;

/** Draws leaf packs, laid flat, and the load of a suspension against speed. */
final class SpringSketches {
    private static final FigureName ALLOWABLE_STRESS = FigureName.of("σ_a");

    private static final int STEPS = 12;
    private static final int CURVE = 160;
    private static final double HIGHEST_RATIO = 3;

    private SpringSketches() {}

    /** Sizes are to scale, but the leaves are drawn apart so that each has room for its stress. */
    static void pack(Subject spring, Pen pen) {
        List<LeafShape> leaves = LeafShape.of(spring);
        double half = leaves.get(0).length() / 2;
        boolean stressed = spring.canWorkOut(MAX_STRESS) && spring.canWorkOut(ALLOWABLE_STRESS);
        double top = 0;
        for (int i = 0; i < leaves.size(); i++) {
            LeafShape leaf = leaves.get(i);
            double thickness = leaf.thickness();
            if (stressed) {
                double stress = LeafContact.stress(spring, i);
                pen.shaded(stress / spring.number(ALLOWABLE_STRESS)).polygon(Ink.BODY, outline(leaf, top));
                pen.line(
                        Ink.THIN,
                        leaf.length() / 2 + 0.02 * half,
                        top - thickness / 2,
                        1.04 * half,
                        top - thickness / 2);
                pen.label(
                        1.04 * half,
                        top - thickness / 2,
                        Side.RIGHT,
                        (i + 1) + (stress > spring.number(ALLOWABLE_STRESS) ? " ✕" : ":"),
                        stress,
                        STRESS);
            } else {
                pen.polygon(Ink.BODY, outline(leaf, top));
            }
            top -= i == leaves.size() - 1 ? thickness : Math.max(1.3 * thickness, 0.1 * half);
        }
        pen.line(Ink.CENTRE, 0, 0.04 * half, 0, top);
        pen.dimension(-half, 0, half, 0, 1, "length");
        if (spring.number(BUCKLE_WIDTH) > 0) {
            pen.rectangle(Ink.HIDDEN, -spring.number(BUCKLE_WIDTH) / 2, 0, spring.number(BUCKLE_WIDTH) / 2, top);
        }
        if (spring.canWorkOut(CommonNames.LOAD)) {
            pen.label(-0.3 * half, top, Side.LEFT, "load", spring.number(CommonNames.LOAD), FORCE);
        }
    }

    /** The top face is flat; a tapered end follows Redtenbacher's law. */
    private static double[] outline(LeafShape leaf, double top) {
        double half = leaf.length() / 2;
        double[] points = new double[4 * STEPS + 12];
        for (int i = 0; i <= STEPS + 1; i++) {
            double back = leaf.taper() * Math.pow(Math.min(1, (double) i / STEPS), 3);
            double depth = leaf.taper() > 0 && i <= STEPS ? leaf.thicknessAt(back) : leaf.thickness();
            points[2 + 2 * i] = half - back;
            points[3 + 2 * i] = top - depth;
            points[points.length - 4 - 2 * i] = -half + back;
            points[points.length - 3 - 2 * i] = top - depth;
        }
        points[0] = half;
        points[1] = top;
        points[points.length - 2] = -half;
        points[points.length - 1] = top;
        return points;
    }

    /** Plots the largest load over that at rest, against the speed over the critical one. */
    static void resonance(Subject ride, Pen pen) {
        double bounce = 1 + ride.number(BOUNCE) / ride.number(DEFLECTION);
        double hop = ride.number(HOP) / ride.number(DEFLECTION);
        double running = ride.number(SuspensionNames.SPEED) / ride.number(CRITICAL_SPEED);
        double end = Math.max(1.4, 1.1 * running);
        double top = Math.max(HIGHEST_RATIO, 1.5 * bounce);
        double across = 2.2 * top / end;
        DoubleUnaryOperator load =
                ratio -> Math.min(top, bounce + hop * Math.abs(ratio * ratio / (1 - ratio * ratio + 1e-12)));
        pen.line(Ink.THIN, 0, top, 0, 0, end * across, 0);
        pen.line(
                Ink.OUTLINE,
                IntStream.rangeClosed(0, CURVE)
                        .mapToDouble(i -> end * i / CURVE)
                        .flatMap(ratio -> DoubleStream.of(ratio * across, load.applyAsDouble(ratio)))
                        .toArray());
        for (int times = 1; times <= 2; times++) {
            pen.line(Ink.HIDDEN, 0, times, end * across, times);
            pen.label(
                    0,
                    times,
                    Side.LEFT,
                    times == 1 ? "at rest" : "twice",
                    times * ride.number(SuspensionNames.LOAD),
                    FORCE);
        }
        pen.line(Ink.CENTRE, across, 0, across, top);
        pen.label(across, top, Side.ABOVE, "resonance at", ride.number(CRITICAL_SPEED), SPEED);
        pen.line(Ink.THIN, running * across, 0, running * across, load.applyAsDouble(running));
        pen.circle(Ink.BODY, running * across, load.applyAsDouble(running), 0.03 * top);
        pen.label(running * across, 0, Side.BELOW, "speed", ride.number(SuspensionNames.SPEED), SPEED);
    }
}
