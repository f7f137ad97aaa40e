package org.staybolt.units.quantity;

/** A finite number in SI, with its dimension. Arithmetic that would give anything else throws. */
public record Quantity(double value, Dimension dimension) {
    public Quantity(double value, Dimension dimension) {
        if (!Double.isFinite(value)) {
            throw new QuantityException("the result is too large to be a number");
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
            throw new QuantityException("division by zero");
        }
        return new Quantity(value / other.value, dimension.over(other.dimension));
    }

    public Quantity power(Quantity exponent) {
        if (!exponent.dimension.isNone()) {
            throw new QuantityException("an exponent must be a plain number, not " + exponent.dimension.noun());
        }
        if (value < 0 && exponent.value != Math.rint(exponent.value)) {
            throw new QuantityException("cannot take a root of a negative number");
        }
        if (value == 0 && exponent.value < 0) {
            throw new QuantityException("division by zero");
        }
        return new Quantity(Math.pow(value, exponent.value), dimension.power(exponent.value));
    }

    /** Another amount of the same dimension. */
    public Quantity with(double newValue) {
        return new Quantity(newValue, dimension);
    }

    /** Throws unless both have one dimension; the verb says what was to be done with them. */
    public void requireLike(Quantity other, String verb) {
        if (!dimension.equals(other.dimension)) {
            throw new QuantityException("cannot " + verb + " " + dimension.noun() + " and " + other.dimension.noun());
        }
    }
}
