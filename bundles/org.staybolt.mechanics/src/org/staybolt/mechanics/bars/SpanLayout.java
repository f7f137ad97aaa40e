package org.staybolt.mechanics.bars;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import org.staybolt.mechanics.ImpossibleInput;

/** Cuts a beam into spans at every support, step and load. Joint i lies before span i. */
final class SpanLayout {
    private static final int MOST_SPANS = 20_000;

    final List<Span> spans = new ArrayList<>();

    /** Holds the force at each joint. */
    final double[] forces;

    final double[] couples;

    private final double[] places;

    SpanLayout(Girder girder) {
        places = joints(girder);
        forces = new double[places.length];
        couples = new double[places.length];
        double[] loads = new double[places.length];
        double[] rises = new double[places.length];
        for (Girder.Action action : girder.actions()) {
            if (action instanceof Girder.Force force) {
                forces[joint(force.at())] += force.force();
            } else if (action instanceof Girder.Moment moment) {
                couples[joint(moment.at())] += moment.moment();
            } else if (action instanceof Girder.Spread spread) {
                spread(spread, loads, rises);
            }
        }
        for (int i = 0; i + 1 < places.length; i++) {
            int stretch = girder.stretchAt((places[i] + places[i + 1]) / 2);
            spans.add(new Span(
                    places[i],
                    places[i + 1] - places[i],
                    stretch,
                    girder.stretches().get(stretch).rigidity(),
                    girder.axialForce(),
                    loads[i],
                    rises[i]));
        }
    }

    /** The load is fitted between the joints nearest its ends, so that its resultant is kept. */
    private void spread(Girder.Spread spread, double[] loads, double[] rises) {
        int first = joint(spread.from());
        int last = joint(spread.to());
        if (first == last) {
            forces[first] += spread.resultant();
            return;
        }
        double squeeze = (spread.to() - spread.from()) / (places[last] - places[first]);
        double rise = spread.rise() * squeeze * squeeze;
        for (int i = first; i < last; i++) {
            loads[i] += spread.first() * squeeze + rise * (places[i] - places[first]);
            rises[i] += rise;
        }
    }

    private static double[] joints(Girder girder) {
        DoubleStream.Builder marks = DoubleStream.builder().add(girder.length());
        girder.stretches().forEach(stretch -> marks.add(stretch.from()));
        girder.hinges().forEach(marks::add);
        girder.bearings().forEach(bearing -> marks.add(bearing.at()));
        for (Girder.Action action : girder.actions()) {
            if (action instanceof Girder.Spread spread) {
                marks.add(spread.from()).add(spread.to());
            } else {
                marks.add(action instanceof Girder.Force force ? force.at() : ((Girder.Moment) action).at());
            }
        }
        DoubleStream.Builder joints = DoubleStream.builder().add(0);
        double before = 0;
        double count = 0;
        for (double mark : marks.build().sorted().toArray()) {
            double gap = mark - before;
            if (gap > Girder.SAME_PLACE * girder.length()) {
                double rigidity = girder.stretches()
                        .get(girder.stretchAt(before + gap / 2))
                        .rigidity();
                double pieces = Math.max(1, Math.ceil(gap * Math.sqrt(Math.abs(girder.axialForce()) / rigidity)));
                count += pieces;
                if (count > MOST_SPANS) {
                    throw new ImpossibleInput(
                            "it is so slender for its axial force that it acts as a rope, not as a beam");
                }
                for (int i = 1; i <= pieces; i++) {
                    joints.add(before + gap * i / pieces);
                }
                before = mark;
            }
        }
        return joints.build().toArray();
    }

    /** Returns the joint that is nearest to a place. */
    int joint(double place) {
        return nearest(places, place);
    }

    /** Returns the index of the nearest of two or more places in rising order. */
    static int nearest(double[] places, double place) {
        int found = Arrays.binarySearch(places, place);
        if (found >= 0) {
            return found;
        }
        int after = Math.min(places.length - 1, Math.max(1, -found - 1));
        return places[after] - place < place - places[after - 1] ? after : after - 1;
    }

    /** Returns the last index below a count that passes a test, which no index passes after one has failed; 0 if none does. */
    static int last(int count, IntPredicate passes) {
        int low = 0;
        int high = count;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (passes.test(middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    double place(int joint) {
        return places[joint];
    }
}
