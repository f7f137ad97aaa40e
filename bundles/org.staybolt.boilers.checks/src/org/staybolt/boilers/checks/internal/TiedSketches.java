package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.OvalChecks.DIRECT_FORCE;
import static org.staybolt.boilers.checks.internal.OvalChecks.HALF_HEIGHT;
import static org.staybolt.boilers.checks.internal.OvalChecks.HALF_WIDTH;
import static org.staybolt.boilers.checks.internal.OvalChecks.WORST_MOMENT;
import static org.staybolt.boilers.checks.internal.names.CommonNames.TIE_FORCE;
import static org.staybolt.boilers.checks.internal.names.CommonNames.TIE_STRESS;
import static org.staybolt.boilers.checks.internal.names.LobedShellNames.CENTRE_DISTANCE;
import static org.staybolt.boilers.checks.internal.names.LobedShellNames.RADIUS;
import static org.staybolt.boilers.checks.internal.names.LobedShellNames.TIE_LENGTH;
import static org.staybolt.boilers.checks.internal.names.OvalShellNames.MAX_STRESS;
import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.PRESSURE;
import static org.staybolt.units.Measure.STRESS;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.DoubleStream;
import org.staybolt.boilers.checks.internal.names.LobedShellNames;
import org.staybolt.boilers.checks.internal.names.OvalShellNames;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Pen;
import org.staybolt.checks.Pen.Ink;
import org.staybolt.checks.Pen.Side;
import org.staybolt.checks.Subject;
import org.staybolt.mechanics.bars.BentBar;
import org.staybolt.mechanics.geometry.Curve;
import org.staybolt.mechanics.geometry.Point;

/** Draws oval and lobed shells in section. */
final class TiedSketches {
    private static final FigureName TIE_ALLOWABLE_STRESS = FigureName.of("σ_az");

    private static final int STEPS = 12;

    private TiedSketches() {}

    /** The moment is drawn on the side in tension. */
    static void oval(Subject oval, Pen pen) {
        double wide = oval.number(HALF_WIDTH);
        double high = oval.number(HALF_HEIGHT);
        double half = oval.number(OvalShellNames.THICKNESS) / 2;
        pen.polygon(Ink.BODY, Pen.arc(0, 0, wide + half, high + half, 0, 2 * Math.PI));
        pen.polygon(Ink.HOLE, Pen.arc(0, 0, wide - half, high - half, 0, 2 * Math.PI));
        if (OvalChecks.TIED.test(oval)) {
            tie(oval, pen, 0.012 * wide, high);
        }
        if (oval.canWorkOut(WORST_MOMENT) && oval.number(WORST_MOMENT) > 1e-6 * oval.number(DIRECT_FORCE) * wide) {
            moments(oval.shared(OvalChecks.RING).quarter(), 0.22 * high / oval.number(WORST_MOMENT), pen);
            pen.label(0.7 * wide, high, Side.RIGHT, "moment; peak stress", oval.number(MAX_STRESS), STRESS);
        }
        pen.line(Ink.THIN, -wide, 0, -wide, -high);
        pen.line(Ink.THIN, wide, 0, wide, -high);
        pen.dimension(-wide, -high, wide, -high, -1, "width");
        pen.dimension(-wide, -high, -wide, high, 1, "height");
        pen.arrow(-0.7071 * wide, -0.7071 * high, Side.RIGHT, "", oval.number(OvalShellNames.PRESSURE), PRESSURE);
    }

    private static void moments(BentBar quarter, double scale, Pen pen) {
        Deque<Point> points = new ArrayDeque<>();
        for (Curve piece : quarter.axis()) {
            for (int i = 0; i <= STEPS; i++) {
                BentBar.Cut cut = quarter.cut(piece, (double) i / STEPS);
                points.addFirst(cut.at());
                points.addLast(cut.at().plus(cut.along().turned(Point.UP).times(-scale * cut.moment())));
            }
        }
        pen.polygon(
                Ink.PLOT,
                points.stream()
                        .flatMapToDouble(at -> DoubleStream.of(at.x(), at.y()))
                        .toArray());
    }

    private static void tie(Subject shell, Pen pen, double half, double reach) {
        Pen shaded = shell.canWorkOut(TIE_STRESS) && shell.canWorkOut(TIE_ALLOWABLE_STRESS)
                ? pen.shaded(shell.number(TIE_STRESS) / shell.number(TIE_ALLOWABLE_STRESS))
                : pen;
        shaded.rectangle(Ink.BODY, -half, -reach, half, reach);
        if (shell.canWorkOut(TIE_FORCE)) {
            pen.label(half, 0, Side.RIGHT, "ties", shell.number(TIE_FORCE), FORCE);
        }
    }

    static void lobed(Subject shell, Pen pen) {
        double radius = shell.number(RADIUS);
        double centre = shell.number(CENTRE_DISTANCE) / 2;
        double half = shell.number(LobedShellNames.THICKNESS) / 2;
        pen.polygon(Ink.BODY, lobes(centre, radius + half));
        pen.polygon(Ink.HOLE, lobes(centre, radius - half));
        tie(shell, pen, 0.012 * radius, shell.number(TIE_LENGTH) / 2);
        pen.line(Ink.CENTRE, -centre, -radius, -centre, radius);
        pen.line(Ink.CENTRE, centre, -radius, centre, -0.2 * radius);
        pen.dimension(-centre, -radius, centre, -radius, -1, "centres");
        pen.dimension(-centre - radius, 0, -centre, 0, 0, "radius");
        pen.arrow(centre, radius - half, Side.BELOW, "", shell.number(LobedShellNames.PRESSURE), PRESSURE);
    }

    private static double[] lobes(double centre, double radius) {
        double angle = Math.acos(Math.max(-1, -centre / radius));
        return DoubleStream.concat(
                        DoubleStream.of(Pen.arc(centre, 0, radius, radius, -angle, angle)),
                        DoubleStream.of(Pen.arc(-centre, 0, radius, radius, Math.PI - angle, Math.PI + angle)))
                .toArray();
    }
}
