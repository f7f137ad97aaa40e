package org.staybolt.evaluation.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The parts of a machine, counted by how they stand. A part that has an error and a failing check counts as both.
 *
 * @param idle those that have nothing to check, and so do not count as passing
 */
public record Tally(int parts, int passing, int incomplete, List<PartResult> failing, int invalid, int idle) {
    public static Tally of(List<PartResult> parts) {
        List<PartResult> failing = new ArrayList<>();
        int passing = 0;
        int incomplete = 0;
        int invalid = 0;
        int idle = 0;
        for (PartResult part : parts) {
            if (part.isIdle()) {
                idle++;
            } else if (part.verdict() == Verdict.PASS) {
                passing++;
            } else if (part.ownVerdict() == Verdict.INCOMPLETE) {
                incomplete++;
            } else if (part.failsItself()) {
                failing.add(part);
            }
            invalid += part.ownVerdict() == Verdict.INVALID ? 1 : 0;
        }
        return new Tally(parts.size(), passing, incomplete, List.copyOf(failing), invalid, idle);
    }

    /** Words it as in "3 passing, 1 failing, 2 with nothing to check". */
    public String words() {
        return Stream.of(
                        Map.entry(passing, incomplete > 0 ? "complete" : "passing"),
                        Map.entry(incomplete, "incomplete"),
                        Map.entry(failing.size(), "failing"),
                        Map.entry(invalid, "not checked"),
                        Map.entry(idle, "with nothing to check"))
                .filter(count -> count.getKey() > 0)
                .map(count -> count.getKey() + " " + count.getValue())
                .collect(Collectors.joining(", "));
    }
}
