package org.staybolt.mechanics.bars;

import java.util.List;
import org.staybolt.mechanics.ImpossibleInput;

/**
 * Describes a straight beam to be solved. Places run from the left end; loads and deflections count downward, couples clockwise.  *
 *
 * @param stretches run from left to right, the first from 0
 * @param axialForce tension is positive
 * @param hinges are their places, from left to right
 */
public record Girder(
        double length,
        List<Stretch> stretches,
        List<Bearing> bearings,
        List<Action> actions,
        double axialForce,
        List<Double> hinges) {
    public Girder(
            double length, List<Stretch> stretches, List<Bearing> bearings, List<Action> actions, double axialForce) {
        this(length, stretches, bearings, actions, axialForce, List.of());
    }

    /** From here to the next one the bending stiffness is this E·I. */
    public record Stretch(double from, double rigidity) {}

    /**
     * A bearing supports the beam at one place.      *
     *
     * @param stiffness is infinite unless it is a spring
     * @param clamps tells whether it keeps the beam from turning
     */
    public record Bearing(double at, double stiffness, boolean clamps, double settlement) {
        public static Bearing pin(double at) {
            return new Bearing(at, Double.POSITIVE_INFINITY, false, 0);
        }

        static Bearing fixed(double at) {
            return new Bearing(at, Double.POSITIVE_INFINITY, true, 0);
        }

        boolean isRigid() {
            return Double.isInfinite(stiffness);
        }
    }

    /** An action is a load on the beam. */
    public sealed interface Action {
        Action times(double factor);

        /** Returns the whole force, which counts downward. */
        double resultant();

        /** Returns the moment about the left end, which counts clockwise. */
        double turning();
    }

    public record Force(double at, double force) implements Action {
        @Override
        public Action times(double factor) {
            return new Force(at, factor * force);
        }

        @Override
        public double resultant() {
            return force;
        }

        @Override
        public double turning() {
            return force * at;
        }
    }

    public record Moment(double at, double moment) implements Action {
        @Override
        public Action times(double factor) {
            return new Moment(at, factor * moment);
        }

        @Override
        public double resultant() {
            return 0;
        }

        @Override
        public double turning() {
            return moment;
        }
    }

    /** Describes a load per length that runs evenly from one value to another. */
    public record Spread(double from, double to, double first, double last) implements Action {
        @Override
        public Action times(double factor) {
            return new Spread(from, to, factor * first, factor * last);
        }

        @Override
        public double resultant() {
            return (to - from) * (first + last) / 2;
        }

        @Override
        public double turning() {
            return resultant() * from + (to - from) * (to - from) * (first + 2 * last) / 6;
        }

        double rise() {
            return (last - first) / (to - from);
        }
    }

    /** Places closer than this share of the length are one place. */
    public static final double SAME_PLACE = 1e-9;

    public Girder loadedBy(List<Action> others) {
        return new Girder(length, stretches, bearings, others, axialForce, hinges);
    }

    /** Returns the number of the stretch that holds a place. */
    int stretchAt(double place) {
        return SpanLayout.last(stretches.size(), index -> stretches.get(index).from() <= place);
    }

    /** @throws ImpossibleInput naming the motion, if the supports leave the beam free */
    void requireHeld() {
        if (bearings.isEmpty()) {
            throw new ImpossibleInput("it has no support, so it is free to fall and to turn");
        }
        double first = bearings.get(0).at();
        if (bearings.stream()
                .noneMatch(bearing -> bearing.clamps() || Math.abs(bearing.at() - first) > SAME_PLACE * length)) {
            throw new ImpossibleInput(
                    "it is held at one place only, so it is free to turn about it; add a support or make this one fixed");
        }
        Hinges.requireHeld(this);
    }

    /** Tells whether its deflection goes with the loads and against the modulus: no axial force, springs or settlement. */
    public boolean isLinear() {
        return axialForce == 0 && bearings.stream().allMatch(bearing -> bearing.isRigid() && bearing.settlement() == 0);
    }
}
