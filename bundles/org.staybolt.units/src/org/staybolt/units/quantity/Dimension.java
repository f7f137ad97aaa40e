package org.staybolt.units.quantity;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.units.Measure;

/**
 * Powers of mass, length, time and temperature, each counted in sixtieths so that roots up to the sixth are exact.
 * Angles are plain numbers.
 */
public record Dimension(int mass, int length, int time, int temperature) {
    private static final int WHOLE = 60;
    private static final int LARGEST = 100 * WHOLE;

    public static final Dimension NONE = new Dimension(0, 0, 0, 0);
    public static final Dimension MASS = new Dimension(WHOLE, 0, 0, 0);
    public static final Dimension LENGTH = new Dimension(0, WHOLE, 0, 0);
    public static final Dimension TIME = new Dimension(0, 0, WHOLE, 0);
    public static final Dimension TEMPERATURE = new Dimension(0, 0, 0, WHOLE);

    public static Dimension of(Measure measure) {
        return Units.si(measure).dimension();
    }

    public Dimension times(Dimension other) {
        return other.isNone()
                ? this
                : isNone()
                        ? other
                        : bounded(
                                mass + other.mass,
                                length + other.length,
                                time + other.time,
                                temperature + other.temperature);
    }

    public Dimension over(Dimension other) {
        return other.isNone()
                ? this
                : bounded(mass - other.mass, length - other.length, time - other.time, temperature - other.temperature);
    }

    private static Dimension bounded(int mass, int length, int time, int temperature) {
        if (Math.max(Math.max(Math.abs(mass), Math.abs(length)), Math.max(Math.abs(time), Math.abs(temperature)))
                > LARGEST) {
            throw new QuantityException(QuantityMessage.UNIT_POWER_TOO_LARGE.with());
        }
        return new Dimension(mass, length, time, temperature);
    }

    public Dimension power(double exponent) {
        return isNone()
                ? this
                : new Dimension(
                        scale(mass, exponent),
                        scale(length, exponent),
                        scale(time, exponent),
                        scale(temperature, exponent));
    }

    private int scale(int sixtieths, double exponent) {
        double scaled = sixtieths * exponent;
        if (Math.abs(scaled - Math.rint(scaled)) > 1e-9 || Math.abs(scaled) > LARGEST) {
            throw new QuantityException(QuantityMessage.FRACTIONAL_DIMENSION.with(noun(), Numbers.round(exponent, 6)));
        }
        return (int) Math.rint(scaled);
    }

    public boolean isNone() {
        return mass == 0 && length == 0 && time == 0 && temperature == 0;
    }

    /** Gives the size in SI of this dimension's unit, in a system with these units of mass and length and the second. */
    public double unitSize(double massUnit, double lengthUnit) {
        return Math.pow(massUnit, (double) mass / WHOLE) * Math.pow(lengthUnit, (double) length / WHOLE);
    }

    /** Gives the most common kind of quantity with this dimension. */
    public Optional<Measure> measure() {
        return Arrays.stream(Measure.values())
                .filter(measure -> of(measure).equals(this))
                .findFirst();
    }

    /** Names it within a sentence, as in "a length". */
    public String noun() {
        return measure().map(Measure::noun).orElseGet(() -> "a quantity in " + baseUnits());
    }

    /** Gives the dimension written in kg, m, s and K. */
    public String baseUnits() {
        return Stream.of(factor("kg", mass), factor("m", length), factor("s", time), factor("K", temperature))
                .filter(factor -> !factor.isEmpty())
                .collect(Collectors.joining("*"));
    }

    private static String factor(String unit, int sixtieths) {
        if (sixtieths == 0) {
            return "";
        }
        return sixtieths == WHOLE ? unit : unit + "^" + Numbers.round((double) sixtieths / WHOLE, 4);
    }

    // Written out: the generated ones are slow to link, which every run of the command would pay for.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Dimension that
                && mass == that.mass
                && length == that.length
                && time == that.time
                && temperature == that.temperature;
    }

    @Override
    public int hashCode() {
        return ((mass * 31 + length) * 31 + time) * 31 + temperature;
    }
}
