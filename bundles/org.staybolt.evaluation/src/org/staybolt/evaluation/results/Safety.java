package org.staybolt.evaluation.results;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.staybolt.checks.Failure;
import org.staybolt.units.messages.Message;
import org.staybolt.units.quantity.Numbers;

/** Says what it takes to make a part give way, as a multiple of what it bears. */
public record Safety(double factor, Failure against) {
    /** Writes the factor rounded down, so that it never flatters. */
    public String figure() {
        return Numbers.round(
                BigDecimal.valueOf(factor * (1 + 1e-12))
                        .round(new MathContext(3, RoundingMode.FLOOR))
                        .doubleValue(),
                3);
    }

    /** Words it as in "4.21 against tearing". */
    public String words() {
        return figure() + " against " + against.id();
    }

    /** Makes it into a value of a message. */
    public Message.Amount amount() {
        return new Message.Amount(factor, "1", words());
    }
}
