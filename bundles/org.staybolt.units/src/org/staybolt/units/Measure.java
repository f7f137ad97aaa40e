package org.staybolt.units;

import java.util.Optional;
import org.staybolt.units.quantity.Dimension;
import org.staybolt.units.quantity.QuantityException;
import org.staybolt.units.quantity.Unit;
import org.staybolt.units.quantity.UnitSystem;
import org.staybolt.units.quantity.Units;

/**
 * A kind of quantity. It fixes the dimension, and the unit in which each unit system shows it: a stress and a
 * pressure have one dimension but not one customary unit.
 */
public enum Measure {
    NUMBER("a plain number", "1"),
    ANGLE("an angle", "rad"),
    /** This is for the size of a part. */
    LENGTH("a length", "m"),
    /** This is for a length on the scale of a track or a building. */
    DISTANCE("a length", "m"),
    AREA("an area", "m2"),
    VOLUME("a volume", "m3"),
    SECTION_MODULUS("a section modulus", "m3"),
    SECOND_MOMENT("a second moment of area", "m4"),
    MASS("a mass", "kg"),
    MASS_MOMENT("a moment of inertia", "kg*m2"),
    TIME("a time", "s"),
    FORCE("a force", "N"),
    /** This is for a load per width, or the stiffness of a spring. */
    LINE_FORCE("a force per length", "N/m"),
    COMPLIANCE("a length per force", "m/N"),
    RIGIDITY("a bending stiffness", "N*m2"),
    MOMENT("a moment", "N*m"),
    ENERGY("an energy", "J"),
    STRESS("a stress", "Pa"),
    /** This is for the gauge pressure of a fluid. */
    PRESSURE("a pressure", "Pa"),
    SPEED("a speed", "m/s"),
    TURNING_SPEED("a turning speed", "rad/s"),
    ACCELERATION("an acceleration", "m/s2"),
    DENSITY("a density", "kg/m3"),
    POWER("a power", "W"),
    /** A temperature is counted from absolute zero, and shown in degrees Celsius or Fahrenheit. */
    TEMPERATURE("a temperature", "K"),
    MASS_FLOW("a mass per time", "kg/s"),
    /** An age is a time that is shown in years. */
    AGE("a time", "s"),
    /** This is for the thickness that a plate loses in a time. */
    LOSS_RATE("a length per time", "m/s");

    private final String noun;
    private final String siUnit;

    Measure(String noun, String siUnit) {
        this.noun = noun;
        this.siUnit = siUnit;
    }

    /** Names it within a sentence, with its article: "a length". */
    public String noun() {
        return noun;
    }

    /** Gives the unit of the numbers that providers see and that JSON holds. */
    public String siUnit() {
        return siUnit;
    }

    /**
     * Returns the size in SI of a unit that a user has typed, such as 0.0254 for {@code in}.
     *
     * @param system the id of the unit system that settles a word such as Zoll; it may be empty
     * @throws IllegalArgumentException if the text is no unit of this measure; the message is worded for the user
     */
    public double sizeOf(String unit, String system) {
        try {
            Optional<UnitSystem> named = UnitSystem.named(system);
            Unit read = Units.parse(unit.replaceAll("\\h", " ").strip(), named.isPresent() ? named.get() : null);
            if (!read.dimension().equals(Dimension.of(this))) {
                throw new IllegalArgumentException("it must be a unit of " + noun.replaceFirst("^an? ", ""));
            }
            return read.size();
        } catch (QuantityException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }
}
