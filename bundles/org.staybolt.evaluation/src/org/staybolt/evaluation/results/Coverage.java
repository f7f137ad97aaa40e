package org.staybolt.evaluation.results;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Says what a verdict rests on, and what it leaves out.
 *
 * @param limits the choices of {@code limits} that checked parts are held to
 * @param rules the words of {@code rules} that bind in any of them
 * @param notChecked the ways of failing that no check covers, as one list for each type in the machine, the weightiest first
 */
public record Coverage(List<String> limits, List<String> rules, List<List<String>> notChecked) {
    public static final Coverage NONE = new Coverage(List.of(), List.of(), List.of());

    private static final int MOST_IN_A_LINE = 5;

    /** Says what is in force, as in "Limits: practice. Binding: theory and fra."; empty if nothing was checked. */
    public String inForce() {
        return limits.isEmpty()
                ? ""
                : "Limits: " + String.join(", ", limits) + ". Binding: "
                        + (rules.isEmpty() ? "theory alone" : "theory, " + String.join(", ", rules)) + ".";
    }

    /** Lists each way once: the weightiest of every type, then the second of every type, and so on. */
    public List<String> ways() {
        return IntStream.range(0, notChecked.stream().mapToInt(List::size).max().orElse(0))
                .boxed()
                .flatMap(rank ->
                        notChecked.stream().filter(ways -> rank < ways.size()).map(ways -> ways.get(rank)))
                .distinct()
                .toList();
    }

    /**
     * Gives the first of those ways in one sentence, or an empty text if there is none.
     *
     * @param where the place that has them all, such as {@code in the report}
     */
    public String leftOut(String where) {
        List<String> ways = ways();
        int more = ways.size() - MOST_IN_A_LINE;
        return ways.isEmpty()
                ? ""
                : ways.stream().limit(MOST_IN_A_LINE).collect(Collectors.joining("; ", "No check covers ", ""))
                        + (more > 0 ? "; and " + more + " more, listed " + where + "." : ".");
    }
}
