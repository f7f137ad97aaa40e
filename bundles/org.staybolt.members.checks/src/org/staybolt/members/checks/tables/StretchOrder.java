package org.staybolt.members.checks.tables;

import static org.staybolt.members.checks.internal.names.BeamNames.LENGTH;
import static org.staybolt.members.checks.internal.names.CommonNames.FROM;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.staybolt.checks.Subject;
import org.staybolt.mechanics.bars.Girder;
import org.staybolt.members.MembersPackage;

/**
 * Holds where a beam's stretches lie. It is worked out once for each beam, since every step and keyway asks for it.
 *
 * @param listed for each stretch from left to right, its place among the beam, which is 0, and its steps as they are listed
 * @param ranks the place of each stretch from the left; the keys only tell the stretches apart, and nothing is read through them
 * @param bounds where each stretch begins, and then the beam's length
 */
record StretchOrder(int[] listed, Map<Subject, Integer> ranks, double[] bounds) {
    private static final Function<Subject, StretchOrder> ORDER = StretchOrder::sort;

    static StretchOrder of(Subject element) {
        return Beams.beam(element).shared(ORDER);
    }

    private static List<Subject> asListed(Subject beam) {
        List<Subject> all = new ArrayList<>(List.of(beam));
        all.addAll(beam.children(MembersPackage.Literals.BEAM__STEPS));
        return all;
    }

    private static StretchOrder sort(Subject beam) {
        List<Subject> all = asListed(beam);
        double[] starts = all.stream().mapToDouble(Beams::start).toArray();
        int[] listed = IntStream.range(0, starts.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> starts[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        double length = beam.number(LENGTH);
        double[] bounds = new double[listed.length + 1];
        Map<Subject, Integer> ranks = new HashMap<>();
        for (int rank = 0; rank < listed.length; rank++) {
            bounds[rank] = starts[listed[rank]];
            ranks.put(all.get(listed[rank]), rank);
            if (rank > 1 && bounds[rank] - bounds[rank - 1] <= Girder.SAME_PLACE * length) {
                throw all.get(listed[rank])
                        .refusal(FROM, all.get(listed[rank - 1]).name() + " begins at the same place");
            }
        }
        bounds[listed.length] = length;
        return new StretchOrder(listed, ranks, bounds);
    }

    int rank(Subject stretch) {
        return Objects.requireNonNull(ranks.get(stretch));
    }

    /** Returns the stretches from left to right. */
    List<Subject> all(Subject beam) {
        return stretches(beam, IntStream.range(0, listed.length));
    }

    /** Returns the stretches that have some length, and reach into or touch the length between two places. */
    List<Subject> between(Subject beam, double from, double to) {
        int found = Arrays.binarySearch(bounds, from);
        // The stretch before may end there, and a step at an end of the beam repeats a bound.
        int first = Math.max(0, (found < 0 ? -found - 1 : found) - 2);
        return stretches(
                beam,
                IntStream.range(first, listed.length)
                        .takeWhile(rank -> bounds[rank] <= to)
                        .filter(rank -> bounds[rank + 1] >= from
                                && bounds[rank + 1] - bounds[rank] > Girder.SAME_PLACE * bounds[listed.length]));
    }

    private List<Subject> stretches(Subject beam, IntStream wanted) {
        List<Subject> steps = beam.children(MembersPackage.Literals.BEAM__STEPS);
        return wanted.mapToObj(rank -> listed[rank] == 0 ? beam : steps.get(listed[rank] - 1))
                .toList();
    }
}
