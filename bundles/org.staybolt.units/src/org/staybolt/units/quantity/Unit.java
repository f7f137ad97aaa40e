package org.staybolt.units.quantity;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * A unit, simple or composed.
 *
 * @param symbol as it is typed: {@code kgf/cm2}
 * @param size one of it, in SI
 * @param zero where its scale begins, in SI; only degrees of temperature begin elsewhere than at zero
 */
public record Unit(String symbol, double size, Dimension dimension, double zero) {
    public Unit(String symbol, double size, Dimension dimension) {
        this(symbol, size, dimension, 0);
    }

    public Quantity times(double number) {
        return new Quantity(zero + number * size, dimension);
    }

    /** Counts how many of this unit make the given SI value. */
    public double count(double si) {
        return (si - zero) / size;
    }

    /** As it is printed: {@code kgf/cm²}. Empty for a plain number. */
    public String printed() {
        if (symbol.equals("1")) {
            return "";
        }
        return symbol.replace('*', '·')
                .replaceAll("(?<=\\p{L})\\^?2(?![\\d.])", "²")
                .replaceAll("(?<=\\p{L})\\^?3(?![\\d.])", "³")
                .replaceAll("(?<=\\p{L})\\^?4(?![\\d.])", "⁴");
    }

    /** Gives the SI value in this unit, rounded to so many significant digits, with the unit. */
    public String format(double si, int digits) {
        return (Numbers.round(count(si), digits) + " " + printed()).strip();
    }

    /** Writes a limit, which must be rounded to its safe side. The noise of its calculation is dropped first. */
    public String format(double si, int digits, RoundingMode rounding) {
        BigDecimal count = BigDecimal.valueOf(count(si)).round(new MathContext(6));
        return format(count.round(new MathContext(digits, rounding)).doubleValue() * size(), digits);
    }

    Unit times(Unit other) {
        Quantity one = times(1).times(other.times(1));
        return new Unit(symbol + "*" + other.symbol, one.value(), one.dimension());
    }

    Unit per(Unit other) {
        Quantity one = times(1).over(other.times(1));
        return new Unit(symbol + "/" + other.symbol, one.value(), one.dimension());
    }

    Unit power(int power) {
        String raised = power == 1 ? symbol : symbol + (power < 0 ? "^" : "") + power;
        return new Unit(raised, Math.pow(size, power), dimension.power(power));
    }
}
