package org.staybolt.mechanics.bars;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.staybolt.mechanics.Gauss;
import org.staybolt.mechanics.geometry.Curve;
import org.staybolt.mechanics.geometry.Point;

/**
 * Solves a thin curved bar that is built in at its start: Redtenbacher's "Gleichgewicht eines krummen elastischen Stabes". Its turning and
 * stretch are integrated along the true axis. Displacements are small; y is upward, and moments and turns count anticlockwise.
 */
public final class BentBar {
    /**
     * Holds what acts on the bar.      *
     *
     * @param pressure is per length, toward the right of the way along the axis
     * @param held tells whether the end is kept from turning
     */
    public record Loads(double pressure, Point endForce, double endMoment, boolean held) {}

    /** Holds the moment of all that lies beyond a point, and the pull along the axis and the shear across it there. */
    public record Cut(Point at, Point along, double moment, double pull, double shear) {}

    private static final int SAMPLES = 24;

    private final List<Curve> axis;
    private final double rigidity;
    private final double stiffness;
    private final Loads loads;
    private final Point end;
    private double endMoment;

    /**
     * @param axis are pieces along which speed and direction change gently
     * @param rigidity is E·I
     * @param stiffness is E·A
     */
    public BentBar(List<Curve> axis, double rigidity, double stiffness, Loads loads) {
        this.axis = axis;
        this.rigidity = rigidity;
        this.stiffness = stiffness;
        this.loads = loads;
        end = axis.get(axis.size() - 1).end();
        endMoment = loads.endMoment();
        if (loads.held()) {
            endMoment -= integral(axis.size(), Cut::moment) / integral(axis.size(), cut -> 1);
        }
    }

    /** The pressure between a point and the end acts as it would on their chord. */
    public Cut cut(Curve piece, double t) {
        Point at = piece.at(t);
        Point along = piece.velocity(t).unit();
        Point chord = end.minus(at);
        Point force = loads.endForce().plus(new Point(chord.y(), -chord.x()).times(loads.pressure()));
        return new Cut(
                at,
                along,
                endMoment + chord.cross(loads.endForce()) - loads.pressure() * chord.dot(chord) / 2,
                force.dot(along),
                along.cross(force));
    }

    /** Integrates a figure along the first pieces of the axis. */
    private double integral(int pieces, ToDoubleFunction<Cut> figure) {
        double sum = 0;
        for (Curve piece : axis.subList(0, pieces)) {
            sum += Gauss.FINE.integral(
                    t -> figure.applyAsDouble(cut(piece, t)) * piece.velocity(t).length(), 0, 1);
        }
        return sum;
    }

    public List<Curve> axis() {
        return axis;
    }

    /** Returns the couple that keeps the end from turning. */
    public double holdingMoment() {
        return endMoment - loads.endMoment();
    }

    /** Returns the displacement at the end of the first pieces. */
    public Point displacement(int pieces) {
        Point tip = axis.get(pieces - 1).end();
        return new Point(
                integral(
                        pieces,
                        cut -> cut.pull() / stiffness * cut.along().x()
                                - cut.moment() / rigidity * (tip.y() - cut.at().y())),
                integral(
                        pieces,
                        cut -> cut.pull() / stiffness * cut.along().y()
                                + cut.moment() / rigidity * (tip.x() - cut.at().x())));
    }

    public Point endDisplacement() {
        return displacement(axis.size());
    }

    public double endTurn() {
        return loads.held() ? 0 : integral(axis.size(), Cut::moment) / rigidity;
    }

    /** Returns the cut at which a figure is greatest. */
    public Cut greatest(ToDoubleFunction<Cut> figure) {
        return axis.stream()
                .map(piece -> greatestOn(piece, figure))
                .max(Comparator.comparingDouble(figure))
                .orElseThrow();
    }

    private Cut greatestOn(Curve piece, ToDoubleFunction<Cut> figure) {
        double best = 0.5;
        for (double window = 1; window > 1e-5; window *= 2.0 / SAMPLES) {
            double from = best - window / 2;
            double step = window / SAMPLES;
            best = IntStream.rangeClosed(0, SAMPLES)
                    .mapToObj(i -> Math.max(0, Math.min(1, from + i * step)))
                    .max(Comparator.comparingDouble(t -> figure.applyAsDouble(cut(piece, t))))
                    .orElseThrow();
        }
        return cut(piece, best);
    }

    /** Returns the same bar, with each piece of its axis cut into several. */
    public BentBar divided(int parts) {
        return new BentBar(
                axis.stream()
                        .flatMap(piece -> IntStream.range(0, parts)
                                .mapToObj(i -> piece.part((double) i / parts, (i + 1.0) / parts)))
                        .toList(),
                rigidity,
                stiffness,
                loads);
    }
}
