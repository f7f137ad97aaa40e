package org.staybolt.studies;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.staybolt.units.expression.Expression;
import org.staybolt.units.quantity.Quantity;
import org.staybolt.units.quantity.Unit;

/**
 * Holds a value at which a binding check reaches 100 %, or a gap opens.
 *
 * @param value the value in SI; the check still passes at it
 * @param least whether smaller values fail, and not larger ones
 */
public record Limit(double value, boolean least, Obstacle governedBy) {
    /** Writes the value in a unit, rounded to the side that passes. */
    public String rounded(Unit unit, int digits) {
        // The search's last digits must not turn 12 into 12.1.
        BigDecimal count = BigDecimal.valueOf(unit.count(value)).round(new MathContext(Math.max(8, digits)));
        return count.round(new MathContext(digits, least ? RoundingMode.CEILING : RoundingMode.FLOOR))
                        .stripTrailingZeros()
                        .toPlainString()
                + (unit.symbol().equals("1") ? "" : " " + unit.symbol());
    }

    /** Rounds it to the safe side and checks the whole machine there. Digits are added if rounding would break another check. */
    String safeText(Variable variable, Set<String> ignored, Unit unit, int digits) {
        Limit inward = new Limit(value + (least ? 2e-7 : -2e-7) * Math.abs(value), least, governedBy);
        return IntStream.rangeClosed(digits, 9)
                .boxed()
                .flatMap(count -> Stream.of(rounded(unit, count), inward.rounded(unit, count)))
                .filter(text -> variable.trial(Expression.parse(text)
                                .evaluate(name -> Quantity.of(Math.PI))
                                .value())
                        .passes(ignored))
                .findFirst()
                .orElseGet(() -> rounded(unit, 17));
    }
}
