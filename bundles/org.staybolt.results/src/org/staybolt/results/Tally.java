package org.staybolt.results;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The parts of a machine, counted by how they stand. A part that has an error and a failing check counts as both.
 *
 * @param idle those that have nothing to check, and so do not count as passing
 */
public record Tally(int parts, int passing, List<PartResult> failing, int invalid, int idle) {
    public static Tally of(List<PartResult> parts) {
        return new Tally(
                parts.size(),
                count(parts, part -> part.verdict() == Verdict.PASS && !part.isIdle()),
                parts.stream().filter(PartResult::failsItself).toList(),
                count(parts, part -> part.ownVerdict() == Verdict.INVALID),
                count(parts, PartResult::isIdle));
    }

    private static int count(List<PartResult> parts, Predicate<PartResult> test) {
        return (int) parts.stream().filter(test).count();
    }

    /** "3 passing, 1 failing, 2 with nothing to check". */
    public String words() {
        return Stream.of(
                        Map.entry(passing, "passing"),
                        Map.entry(failing.size(), "failing"),
                        Map.entry(invalid, "not checked"),
                        Map.entry(idle, "with nothing to check"))
                .filter(count -> count.getKey() > 0)
                .map(count -> count.getKey() + " " + count.getValue())
                .collect(Collectors.joining(", "));
    }
}
