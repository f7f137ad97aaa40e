package org.staybolt.studies;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.units.quantity.Unit;

/**
 * Holds the values of an input or parameter at which the first binding check that depends on it reaches 100 %.
 *
 * @param limits the ends of the nearest stretch of values that pass, the nearer first, but a check's before a gap's;
 *     empty if there is none
 * @param remark why there is no limit; else empty
 * @param failingAnyway the binding checks that fail whatever the value
 * @param openAnyway the gaps that are open in the machine as it stands, or whatever the value
 * @param warnings those that the machine has at the limits, its gaps among them
 */
public record Sizing(
        String path,
        Unit siUnit,
        List<Limit> limits,
        String remark,
        List<PartCheck> failingAnyway,
        List<OpenGap> openAnyway,
        List<Problem> warnings) {
    private static final int MOST_NAMED = 5;

    /**
     * Sizes a variable. There is no limit while a gap is open or a check fails at every value, since no value is then
     * safe.
     *
     * @throws StudyError if the machine is invalid at every value
     */
    public static Sizing of(Variable variable) {
        Sizing found = new SizeSearch(variable).run();
        String whyNoneIsSafe = whyNoneIsSafe(found.failingAnyway, found.openAnyway);
        return whyNoneIsSafe.isEmpty()
                ? found
                : new Sizing(
                        found.path,
                        found.siUnit,
                        List.of(),
                        whyNoneIsSafe,
                        found.failingAnyway,
                        found.openAnyway,
                        found.warnings);
    }

    /** Says why no value is safe. The text is empty if no check fails and no gap is open. */
    static String whyNoneIsSafe(List<PartCheck> failing, List<OpenGap> open) {
        List<String> gaps = open.stream().map(OpenGap::words).toList();
        return Stream.of(
                        failing.isEmpty()
                                ? ""
                                : "the machine fails "
                                        + some(failing.stream()
                                                .map(PartCheck::name)
                                                .toList()) + " whatever the value",
                        open.isEmpty()
                                ? ""
                                : open.size() == 1
                                        ? "the gap " + some(gaps) + " is open"
                                        : "the gaps " + some(gaps) + " are open")
                .filter(words -> !words.isEmpty())
                .collect(Collectors.joining(", and "));
    }

    private static String some(List<String> names) {
        return names.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
    }

    /** Writes a limit as the text of an input, as {@link Limit#safeText} does. */
    public String safeText(Variable variable, Limit limit, Unit unit, int digits) {
        Set<String> ignored = Stream.concat(
                        failingAnyway.stream().map(PartCheck::name),
                        openAnyway.stream().map(OpenGap::key))
                .collect(Collectors.toSet());
        return limit.safeText(variable, ignored, unit, digits);
    }
}
