package org.staybolt.mechanics.bars;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.staybolt.mechanics.Gauss;
import org.staybolt.mechanics.ImpossibleInput;

/**
 * Solves a beam exactly by Euler and Bernoulli's theory, to the second order if it has an axial force. Shear strain is left out. Every
 * solution is checked for equilibrium before it is given out.
 */
public final class Bending {
    /** Names a figure that varies along the beam. */
    public enum Line {
        /** The shear acts across the section, and is the slope of the moment line. */
        SHEAR,
        /** Sagging is positive. */
        MOMENT,
        DEFLECTION
    }

    /** Holds the value of a figure at a place. */
    public record Ordinate(double at, double value) {}

    /** Holds the least and the greatest of a figure. */
    public record Extremes(Ordinate least, Ordinate greatest) {
        /** Returns the extreme that is furthest from zero. */
        public Ordinate largest() {
            return -least.value() > greatest.value() ? least : greatest;
        }

        public double magnitude() {
            return Math.abs(largest().value());
        }

        Extremes with(Extremes other) {
            return new Extremes(
                    other.least.value() < least.value() ? other.least : least,
                    other.greatest.value() > greatest.value() ? other.greatest : greatest);
        }
    }

    private static final double BALANCED = 1e-6;

    /** What is less than this share of the loads is round-off. */
    private static final double NOISE = 1e-12;

    private final Girder girder;
    private final SpanLayout layout;
    private final double[][] starts;
    private final List<Polynomial> deflections = new ArrayList<>();
    private final Map<Line, List<Extremes>> extremes = new EnumMap<>(Line.class);
    private final double[] reactions;
    private final double[] clampings;
    private final double greatestRigidity;

    /** Holds the size of all loads and reactions, as a force. */
    private double scale;

    /** @throws ImpossibleInput if the beam is a mechanism or buckles in its plane */
    public Bending(Girder girder) {
        girder.requireHeld();
        if (girder.axialForce() < 0 && !new Buckling(girder).bears(-girder.axialForce())) {
            throw new PastBuckling();
        }
        this.girder = girder;
        greatestRigidity = girder.stretches().stream()
                .mapToDouble(Girder.Stretch::rigidity)
                .max()
                .orElseThrow();
        layout = new SpanLayout(girder);
        starts = JointEquations.of(girder, layout).starts();
        for (int i = 0; i < starts.length; i++) {
            deflections.add(layout.spans.get(i).deflection(starts[i], true));
        }
        reactions = new double[girder.bearings().size()];
        clampings = new double[reactions.length];
        findReactions();
        requireBalance();
    }

    private double[] before(int joint) {
        return joint == 0 ? new double[4] : layout.spans.get(joint - 1).end(starts[joint - 1], true);
    }

    private double deflectionAt(int joint) {
        return joint < starts.length ? starts[joint][0] : before(joint)[0];
    }

    /** A spring alone at its joint takes the jump in the shear too, which keeps its digits however stiff it is. */
    private void findReactions() {
        List<Girder.Bearing> bearings = girder.bearings();
        Map<Integer, List<Integer>> byJoint = IntStream.range(0, bearings.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> bearings.get(i).stiffness()))
                .collect(Collectors.groupingBy(i -> layout.joint(bearings.get(i).at())));
        byJoint.forEach((joint, softestFirst) -> {
            double[] before = before(joint);
            double[] after = joint < starts.length ? starts[joint] : new double[4];
            double rest = after[3] - before[3] + layout.forces[joint];
            int stiffest = softestFirst.get(softestFirst.size() - 1);
            for (int i : softestFirst) {
                Girder.Bearing bearing = bearings.get(i);
                reactions[i] =
                        i == stiffest ? rest : bearing.stiffness() * (deflectionAt(joint) - bearing.settlement());
                rest -= reactions[i];
                clampings[i] = bearing.clamps() ? after[2] - before[2] - layout.couples[joint] : 0;
            }
        });
    }

    private void requireBalance() {
        double length = girder.length();
        double force = 0;
        double turning = girder.axialForce() * (deflectionAt(0) - deflectionAt(starts.length));
        for (Girder.Action action : girder.actions()) {
            force += action.resultant();
            turning += action.turning();
            scale += Math.abs(action.resultant()) + Math.abs(action.turning()) / length;
        }
        for (int i = 0; i < reactions.length; i++) {
            Girder.Bearing bearing = girder.bearings().get(i);
            force -= reactions[i];
            turning += clampings[i] - reactions[i] * bearing.at();
            scale += Math.abs(reactions[i])
                    + Math.abs(bearing.settlement()) * girder.stretches().get(0).rigidity() / Math.pow(length, 3);
        }
        if (!(Math.abs(force) + Math.abs(turning) / length <= BALANCED * scale)) {
            throw new ImpossibleInput(
                    "its loads and reactions do not balance: it is too near a mechanism, or its sizes are out of all"
                            + " proportion");
        }
    }

    private double clean(double value, double size) {
        return Math.abs(value) < NOISE * size ? 0 : value;
    }

    public Girder girder() {
        return girder;
    }

    /** Returns the force of a support, which counts upward. */
    public double reaction(int bearing) {
        return clean(reactions[bearing], scale);
    }

    /** Returns the couple that a fixed support puts on the beam, clockwise. */
    public double clamping(int bearing) {
        return clean(clampings[bearing], scale * girder.length());
    }

    private Polynomial polynomial(Line line, int index) {
        Span span = layout.spans.get(index);
        return switch (line) {
            case DEFLECTION -> deflections.get(index);
            case MOMENT -> span.moment(deflections.get(index));
            case SHEAR -> span.moment(deflections.get(index)).slope(1 / span.length());
        };
    }

    private Ordinate ordinate(Line line, Span span, Polynomial polynomial, double t) {
        double length = girder.length();
        double size = switch (line) {
            case SHEAR -> scale;
            case MOMENT -> scale * length;
            case DEFLECTION -> 1e-3 * scale * length * length * length / greatestRigidity;
        };
        return new Ordinate(span.from() + t * span.length(), clean(polynomial.at(t), size));
    }

    private Extremes extremesOf(Line line, Span span, Polynomial polynomial) {
        return Arrays.stream(polynomial.turns())
                .mapToObj(t -> ordinate(line, span, polynomial, t))
                .map(one -> new Extremes(one, one))
                .reduce(Extremes::with)
                .orElseThrow();
    }

    private synchronized List<Extremes> bySpan(Line line) {
        return extremes.computeIfAbsent(
                line,
                key -> IntStream.range(0, starts.length)
                        .mapToObj(i -> extremesOf(line, layout.spans.get(i), polynomial(line, i)))
                        .toList());
    }

    public Extremes extremes(Line line) {
        return bySpan(line).stream().reduce(Extremes::with).orElseThrow();
    }

    /** Returns the extremes within one stretch, which are zero if that has no length. */
    public Extremes extremes(Line line, int stretch) {
        Ordinate none = new Ordinate(girder.stretches().get(stretch).from(), 0);
        return IntStream.rangeClosed(
                        SpanLayout.last(starts.length, i -> layout.spans.get(i).stretch() < stretch),
                        SpanLayout.last(starts.length, i -> layout.spans.get(i).stretch() <= stretch))
                .filter(i -> layout.spans.get(i).stretch() == stretch)
                .mapToObj(bySpan(line)::get)
                .reduce(Extremes::with)
                .orElse(new Extremes(none, none));
    }

    /** Returns the largest size of a figure between two places, on either side of a jump. */
    public double largest(Line line, double from, double to) {
        double near = Girder.SAME_PLACE * girder.length();
        double largest = 0;
        int end = spanAt(to + near);
        for (int i = Math.max(0, spanAt(from - near) - 1); i <= end; i++) {
            Span span = layout.spans.get(i);
            if (span.from() <= to + near && span.from() + span.length() >= from - near) {
                double first = (from - span.from()) / span.length();
                double last = (to - span.from()) / span.length();
                Polynomial polynomial = polynomial(line, i);
                for (double turn : polynomial.turns()) {
                    largest = Math.max(
                            largest,
                            Math.abs(polynomial.at(Math.max(0, Math.min(1, Math.max(first, Math.min(last, turn)))))));
                }
            }
        }
        return largest;
    }

    private int spanAt(double place) {
        int joint = layout.joint(place);
        return Math.max(0, Math.min(starts.length - 1, layout.place(joint) > place ? joint - 1 : joint));
    }

    public double deflection(double place) {
        return at(Line.DEFLECTION, place);
    }

    /** Returns a figure at a place; where it jumps, the value is that just to the right. */
    public double at(Line line, double place) {
        int index = spanAt(place);
        Span span = layout.spans.get(index);
        return polynomial(line, index).at((place - span.from()) / span.length());
    }

    /** Returns the mean of a figure over the whole length. */
    public double mean(Line line) {
        return IntStream.range(0, starts.length)
                        .mapToDouble(i -> Gauss.FINE.integral(polynomial(line, i)::at, 0, 1)
                                * layout.spans.get(i).length())
                        .sum()
                / girder.length();
    }

    /** Returns the places between which the moment runs smoothly, from the left end. */
    public double[] joints() {
        return IntStream.rangeClosed(0, starts.length)
                .mapToDouble(layout::place)
                .toArray();
    }

    /** Returns how far the beam strays, between two joints, from the straight line with this height at the first and this slope. */
    public double sag(double from, double to, double height, double slope) {
        return IntStream.range(layout.joint(from), layout.joint(to))
                .mapToDouble(i -> {
                    Span span = layout.spans.get(i);
                    return extremesOf(
                                    Line.DEFLECTION,
                                    span,
                                    deflections
                                            .get(i)
                                            .less(height + slope * (span.from() - from), slope * span.length()))
                            .magnitude();
                })
                .max()
                .orElse(0);
    }

    /** Returns the integral of M²/(2·E·I). */
    public double strainEnergy() {
        return IntStream.range(0, starts.length)
                .mapToDouble(i -> {
                    Span span = layout.spans.get(i);
                    Polynomial moment = polynomial(Line.MOMENT, i);
                    return Gauss.FINE.integral(t -> moment.at(t) * moment.at(t), 0, 1)
                            * span.length()
                            / (2 * span.rigidity());
                })
                .sum();
    }

    /** Returns about this many points of a line, from left to right, with both sides of each jump. */
    public List<Ordinate> points(Line line, int count) {
        List<Ordinate> points = new ArrayList<>();
        for (int i = 0; i < starts.length; i++) {
            Span span = layout.spans.get(i);
            Polynomial polynomial = polynomial(line, i);
            int steps = (int) Math.ceil(count * span.length() / girder.length());
            for (int k = 0; k <= steps; k++) {
                points.add(ordinate(line, span, polynomial, (double) k / steps));
            }
        }
        return points;
    }
}
