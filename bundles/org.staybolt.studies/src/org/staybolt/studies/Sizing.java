package org.staybolt.studies;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.units.expression.Expression;
import org.staybolt.units.quantity.Quantity;
import org.staybolt.units.quantity.Unit;

/**
 * The values of an input or parameter at which the first binding check that depends on it reaches 100 %.
 *
 * @param limits the ends of the nearest stretch of values that pass, the nearer first, but a check's before a gap's; empty if there is none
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
     * It has no limit while a gap is open or a check fails at every value, since no value is then safe.
     *
     * @throws StudyError if the machine is invalid at every value
     */
    public static Sizing of(Variable variable) {
        Sizing found = new SizeSearch(variable).run();
        String hindrance = hindrance(found.failingAnyway, found.openAnyway);
        return hindrance.isEmpty()
                ? found
                : new Sizing(
                        found.path,
                        found.siUnit,
                        List.of(),
                        hindrance,
                        found.failingAnyway,
                        found.openAnyway,
                        found.warnings);
    }

    /** Why no value is safe; empty if nothing hinders. */
    static String hindrance(List<PartCheck> failing, List<OpenGap> open) {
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

    /**
     * A limit as the text of an input, rounded to the safe side and tried. Digits are added if rounding would break
     * another check.
     */
    public String safeText(Variable variable, Limit limit, Unit unit, int digits) {
        Set<String> ignored = Stream.concat(
                        failingAnyway.stream().map(PartCheck::name),
                        openAnyway.stream().map(OpenGap::key))
                .collect(Collectors.toSet());
        Limit inward = new Limit(
                limit.value() + (limit.least() ? 2e-7 : -2e-7) * Math.abs(limit.value()),
                limit.least(),
                limit.governedBy());
        return IntStream.rangeClosed(digits, 9)
                .boxed()
                .flatMap(count -> Stream.of(limit.rounded(unit, count), inward.rounded(unit, count)))
                .filter(text -> variable.trial(
                                Expression.parse(text)
                                        .evaluate(name -> Quantity.of(Math.PI))
                                        .value(),
                                siUnit)
                        .passes(ignored))
                .findFirst()
                .orElseGet(() -> limit.rounded(unit, 17));
    }
}
