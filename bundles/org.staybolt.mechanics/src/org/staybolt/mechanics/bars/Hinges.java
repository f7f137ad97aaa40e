package org.staybolt.mechanics.bars;

import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.staybolt.mechanics.ImpossibleInput;

/** Finds out whether the pieces between a beam's hinges are all held. */
final class Hinges {
    /** A piece that is a smaller share of the length is none. */
    private static final double SHORTEST = 1e-3;

    private Hinges() {}

    /** @throws ImpossibleInput if a hinge stands where it can have no meaning, or makes a mechanism */
    static void requireHeld(Girder girder) {
        double same = Girder.SAME_PLACE * girder.length();
        List<Double> ends = Stream.of(List.of(0.0), girder.hinges(), List.of(girder.length()))
                .flatMap(List::stream)
                .toList();
        if (IntStream.range(1, ends.size()).anyMatch(i -> ends.get(i) - ends.get(i - 1) < SHORTEST * girder.length())) {
            throw new ImpossibleInput("a hinge stands at an end of it, or at another hinge");
        }
        DoubleStream turning = DoubleStream.concat(
                girder.bearings().stream().filter(Girder.Bearing::clamps).mapToDouble(Girder.Bearing::at),
                girder.actions().stream()
                        .filter(Girder.Moment.class::isInstance)
                        .mapToDouble(couple -> ((Girder.Moment) couple).at()));
        if (turning.anyMatch(at -> girder.hinges().stream().anyMatch(hinge -> Math.abs(hinge - at) <= same))) {
            throw new ImpossibleInput(
                    "a fixed support or a couple stands at a hinge, so it is not clear on which side it acts");
        }
        int pieces = ends.size() - 1;
        BitSet held = new BitSet();
        // A piece that is held holds the hinges at its ends: first to the right, and then back.
        for (int step = 0; step < 2 * pieces; step++) {
            int piece = step < pieces ? step : 2 * pieces - 1 - step;
            held.set(
                    piece,
                    isHeld(
                            girder,
                            ends.get(piece),
                            ends.get(piece + 1),
                            piece > 0 && held.get(piece - 1),
                            held.get(piece + 1)));
        }
        if (held.cardinality() < pieces) {
            throw new ImpossibleInput("its hinges make it a mechanism: piece " + (held.nextClearBit(0) + 1)
                    + " from the left is free to move; add a support or take out a hinge");
        }
    }

    private static boolean isHeld(Girder girder, double from, double to, boolean atStart, boolean atEnd) {
        double same = Girder.SAME_PLACE * girder.length();
        List<Girder.Bearing> own = girder.bearings().stream()
                .filter(bearing -> bearing.at() >= from - same && bearing.at() <= to + same)
                .toList();
        DoubleSummaryStatistics places =
                own.stream().mapToDouble(Girder.Bearing::at).summaryStatistics();
        if (atStart) {
            places.accept(from);
        }
        if (atEnd) {
            places.accept(to);
        }
        return own.stream().anyMatch(Girder.Bearing::clamps) || places.getMax() - places.getMin() > same;
    }
}
