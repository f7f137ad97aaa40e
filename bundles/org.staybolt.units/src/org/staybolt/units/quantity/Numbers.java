package org.staybolt.units.quantity;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes numbers the same way in every locale, and so that an expression can read them again. */
public final class Numbers {
    private Numbers() {}

    /** Rounds to significant digits and drops trailing zeros. Whole digits are kept up to ten million. */
    public static String round(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal exact = BigDecimal.valueOf(value);
        int whole = exact.precision() - exact.scale();
        if (value != 0 && (whole > 8 || whole < -3)) {
            BigDecimal rounded = exact.round(new MathContext(digits));
            int exponent = rounded.precision() - rounded.scale() - 1;
            return rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
        }
        return exact.round(new MathContext(Math.max(digits, whole)))
                .stripTrailingZeros()
                .toPlainString();
    }
}
