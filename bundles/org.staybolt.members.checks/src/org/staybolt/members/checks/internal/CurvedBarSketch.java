package org.staybolt.members.checks.internal;

import static org.staybolt.members.checks.internal.CurvedBarChecks.CENTROID_HEIGHT;
import static org.staybolt.members.checks.internal.names.CommonNames.MAX_MOMENT;
import static org.staybolt.members.checks.internal.names.CurvedBarNames.END_LOAD;
import static org.staybolt.members.checks.internal.names.CurvedBarNames.END_MOMENT;
import static org.staybolt.members.checks.internal.names.CurvedBarNames.END_PULL;
import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.MOMENT;
import static org.staybolt.units.Measure.PRESSURE;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Pen;
import org.staybolt.checks.Pen.Ink;
import org.staybolt.checks.Pen.Side;
import org.staybolt.checks.Subject;
import org.staybolt.mechanics.bars.BentBar;
import org.staybolt.mechanics.geometry.Curve;
import org.staybolt.mechanics.geometry.Loop;
import org.staybolt.mechanics.geometry.Point;
import org.staybolt.mechanics.geometry.Region;
import org.staybolt.members.checks.internal.names.CurvedBarNames;

/** Draws a curved bar with its loads, its displaced axis, and its moment drawn on the side in tension. */
final class CurvedBarSketch {
    private static final FigureName HEIGHT = FigureName.of("h");

    private static final int STEPS = 8;

    private CurvedBarSketch() {}

    static void draw(Subject bar, Pen pen) {
        List<Curve> axis = CurvedBarChecks.axis(bar);
        double size = Math.max(Region.of(new Loop(axis)).size(), bar.number(HEIGHT));
        double below = bar.number(CENTROID_HEIGHT);
        double above = bar.number(HEIGHT) - below;
        double wall = Math.max(0.12 * size, bar.number(HEIGHT));
        pen.rectangle(Ink.SCENERY, -0.04 * size, -wall, 0, wall);
        if (bar.has(MAX_MOMENT) && bar.number(MAX_MOMENT) > 0) {
            BentBar solved = bar.shared(CurvedBarChecks.SOLVED);
            double scale = 0.22 * size / bar.number(MAX_MOMENT);
            pen.polygon(
                    Ink.PLOT,
                    band(
                            axis,
                            (piece, t) -> 0.0,
                            (piece, t) -> -scale * solved.cut(piece, t).moment()));
            BentBar.Cut worst = solved.greatest(cut -> Math.abs(cut.moment()));
            Point out = worst.along().turned(Point.UP).times(-scale * worst.moment());
            pen.label(
                    worst.at().x() + out.x(),
                    worst.at().y() + out.y(),
                    side(out),
                    "moment",
                    bar.number(MAX_MOMENT),
                    MOMENT);
            displaced(solved, pen, size);
        }
        pen.polygon(Ink.BODY, band(axis, (piece, t) -> -below, (piece, t) -> above));
        loads(bar, pen, axis);
    }

    private static Side side(Point toward) {
        if (Math.abs(toward.x()) > Math.abs(toward.y())) {
            return toward.x() > 0 ? Side.RIGHT : Side.LEFT;
        }
        return toward.y() > 0 ? Side.ABOVE : Side.BELOW;
    }

    /** Returns the outline of the band between two distances to the left of the axis. */
    private static double[] band(
            List<Curve> axis, BiFunction<Curve, Double, Double> first, BiFunction<Curve, Double, Double> second) {
        Deque<Point> points = new ArrayDeque<>();
        for (Curve piece : axis) {
            for (int i = 0; i <= STEPS; i++) {
                double t = (double) i / STEPS;
                Point left = piece.velocity(t).unit().turned(Point.UP);
                points.addLast(piece.at(t).plus(left.times(first.apply(piece, t))));
                points.addFirst(piece.at(t).plus(left.times(second.apply(piece, t))));
            }
        }
        return flat(points.stream());
    }

    private static double[] flat(Stream<Point> points) {
        return points.flatMapToDouble(at -> DoubleStream.of(at.x(), at.y())).toArray();
    }

    /** The displacements are enlarged. */
    private static void displaced(BentBar solved, Pen pen, double size) {
        BentBar fine = solved.divided(Math.max(1, 40 / solved.axis().size()));
        List<Point> moves = IntStream.rangeClosed(1, fine.axis().size())
                .mapToObj(fine::displacement)
                .toList();
        double scale =
                0.1 * size / moves.stream().mapToDouble(Point::length).max().orElseThrow();
        pen.line(
                Ink.HIDDEN,
                flat(Stream.concat(
                        Stream.of(Point.ORIGIN),
                        IntStream.range(0, moves.size())
                                .mapToObj(i -> fine.axis()
                                        .get(i)
                                        .end()
                                        .plus(moves.get(i).times(scale))))));
    }

    private static void loads(Subject bar, Pen pen, List<Curve> axis) {
        Point end = axis.get(axis.size() - 1).end();
        double load = CurvedBarChecks.given(bar, END_LOAD);
        double pull = CurvedBarChecks.given(bar, END_PULL);
        double couple = CurvedBarChecks.given(bar, END_MOMENT);
        if (load != 0) {
            pen.arrow(end.x(), end.y(), load > 0 ? Side.ABOVE : Side.BELOW, "", Math.abs(load), FORCE);
        }
        if (pull != 0) {
            pen.arrow(end.x(), end.y(), pull > 0 ? Side.LEFT : Side.RIGHT, "", Math.abs(pull), FORCE);
        }
        if (couple != 0) {
            pen.label(
                    end.x(),
                    end.y(),
                    load >= 0 ? Side.BELOW : Side.ABOVE,
                    couple > 0 ? "↻" : "↺",
                    Math.abs(couple),
                    MOMENT);
        }
        if (CurvedBarChecks.given(bar, CurvedBarNames.PRESSURE) != 0) {
            List<Curve> arcs = axis.stream().filter(Curve.Arc.class::isInstance).toList();
            arcs.stream()
                    .limit(1)
                    .forEach(arc -> pen.arrow(
                            arc.end().x(),
                            arc.end().y(),
                            side(((Curve.Arc) arc).centre().minus(arc.end())),
                            "",
                            bar.number(CurvedBarNames.PRESSURE),
                            PRESSURE));
        }
    }
}
