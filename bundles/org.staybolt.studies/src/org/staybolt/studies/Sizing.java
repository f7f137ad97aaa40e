package org.staybolt.studies;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.staybolt.results.Problem;
import org.staybolt.units.expression.Expression;
import org.staybolt.units.quantity.Quantity;
import org.staybolt.units.quantity.Unit;

/**
 * The values of an input or parameter at which the first binding check that depends on it reaches 100 %.
 *
 * @param limits the ends of the nearest stretch of values that pass, the nearer first; empty if there is none
 * @param remark why there is no limit; else empty
 * @param failingAnyway the binding checks that fail whatever the value
 * @param warnings those that the machine has at the limits, its gaps among them
 */
public record Sizing(
        String path,
        Unit siUnit,
        List<Limit> limits,
        String remark,
        List<PartCheck> failingAnyway,
        List<Problem> warnings) {
    /** @throws StudyError if the machine is invalid at every value */
    public static Sizing of(Variable variable) {
        return new Search(variable).run();
    }

    /**
     * A limit as the text of an input, rounded to the safe side and tried. Digits are added if rounding would break
     * another check.
     */
    public String safeText(Variable variable, Limit limit, Unit unit, int digits) {
        Set<String> ignored = failingAnyway.stream().map(PartCheck::name).collect(Collectors.toSet());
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
