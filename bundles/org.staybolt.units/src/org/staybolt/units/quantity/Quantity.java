package org.staybolt.units.quantity;

/** A finite number in SI, with its dimension. Arithmetic that would give anything else throws. */
public record Quantity(double value, Dimension dimension) {
    public Quantity(double value, Dimension dimension) {
        if (!Double.isFinite(value)) {
            throw new QuantityException(QuantityMessage.OVERFLOW.with());
        }
        // Adding zero turns a negative zero into the ordinary one.
        this.value = value + 0.0;
        this.dimension = dimension;
    }

    public static Quantity of(double number) {
        return new Quantity(number, Dimension.NONE);
    }

    public Quantity plus(Quantity other) {
        requireLike(other, "add");
        return with(value + other.value);
    }

    public Quantity minus(Quantity other) {
        requireLike(other, "subtract");
        return with(value - other.value);
    }

    public Quantity times(Quantity other) {
        return new Quantity(value * other.value, dimension.times(other.dimension));
    }

    public Quantity over(Quantity other) {
        if (other.value == 0) {
            throw new QuantityException(QuantityMessage.DIVISION_BY_ZERO.with());
        }
        return new Quantity(value / other.value, dimension.over(other.dimension));
    }

    public Quantity power(Quantity exponent) {
        if (!exponent.dimension.isNone()) {
            throw new QuantityException(QuantityMessage.EXPONENT_NEEDS_NUMBER.with(exponent.dimension.noun()));
        }
        if (value < 0 && exponent.value != Math.rint(exponent.value)) {
            throw new QuantityException(QuantityMessage.NEGATIVE_ROOT.with());
        }
        if (value == 0 && exponent.value < 0) {
            throw new QuantityException(QuantityMessage.DIVISION_BY_ZERO.with());
        }
        return new Quantity(Math.pow(value, exponent.value), dimension.power(exponent.value));
    }

    /** Gives another amount of the same dimension. */
    public Quantity with(double newValue) {
        return new Quantity(newValue, dimension);
    }

    /** Throws unless both have one dimension; the verb says what was to be done with them. */
    public void requireLike(Quantity other, String verb) {
        if (!dimension.equals(other.dimension)) {
            throw new QuantityException(
                    QuantityMessage.UNLIKE_DIMENSIONS.with(verb, dimension.noun(), other.dimension.noun()));
        }
    }
}
