package org.staybolt.members.checks.internal;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.staybolt.checks.Subject;
import org.staybolt.mechanics.Roots;
import org.staybolt.mechanics.bars.Bending;
import org.staybolt.mechanics.bars.Girder;
import org.staybolt.members.checks.tables.Beams;

/** Finds the load at which a beam reaches a limit. The loads grow together; its own weight and axial force stay. */
final class LoadLimit {
    static final String METHOD =
            "the sum of its loads, all scaled alike until it reaches the limit; its own weight stays";

    private LoadLimit() {}

    /** Returns the sum of the sizes of the vertical loads. */
    static double total(Subject beam) {
        return Beams.loads(beam).stream()
                        .mapToDouble(load -> Math.abs(load.resultant()))
                        .sum()
                / Beams.across(beam);
    }

    /**
     * Returns the total load at which a demand reaches its limit.
     *
     * @param demand the demand on a solved beam; it must be convex in the loads
     */
    static double reaching(Subject beam, ToDoubleFunction<Bending> demand, double limit) {
        Bending solved = Beams.solved(beam);
        List<Girder.Action> loads = Beams.loads(beam);
        List<Girder.Action> weight = Beams.ownWeight(beam);
        DoubleUnaryOperator scaled = factor -> demand.applyAsDouble(Beams.solve(
                beam,
                solved.girder()
                        .loadedBy(Stream.concat(weight.stream(), loads.stream().map(load -> load.times(factor)))
                                .toList())));
        double now = demand.applyAsDouble(solved);
        boolean inProportion =
                weight.isEmpty() && solved.girder().bearings().stream().allMatch(bearing -> bearing.settlement() == 0);
        double unloaded = inProportion ? 0 : scaled.applyAsDouble(0);
        if (total(beam) == 0 || Math.abs(now - unloaded) <= 1e-9 * now) {
            throw beam.absence("");
        }
        if (unloaded >= limit) {
            throw beam.absence("it is past that limit with no load on it");
        }
        return total(beam) * (inProportion ? limit / now : Roots.whereRisingReaches(scaled, limit));
    }
}
