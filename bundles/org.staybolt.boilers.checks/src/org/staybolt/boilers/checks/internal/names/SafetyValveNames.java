package org.staybolt.boilers.checks.internal.names;

import static org.staybolt.boilers.BoilersPackage.Literals.SAFETY_VALVE;

import org.staybolt.checks.ChoiceInput;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.Option;

/** Holds the names that the type SafetyValve declares. */
public final class SafetyValveNames {
    public static final FigureName CAPACITY = FigureName.of("capacity", SAFETY_VALVE);
    public static final NumberInput COEFFICIENT = NumberInput.of("coefficient", SAFETY_VALVE);
    public static final NumberInput COUNT = NumberInput.of("count", SAFETY_VALVE);
    public static final NumberInput DIAMETER = NumberInput.of("diameter", SAFETY_VALVE);
    public static final NumberInput HEIGHT = NumberInput.of("height", SAFETY_VALVE);
    public static final NumberInput LIFT = NumberInput.of("lift", SAFETY_VALVE);
    public static final NumberInput OUTSIDE_DIAMETER = NumberInput.of("outsideDiameter", SAFETY_VALVE);
    public static final ChoiceInput SEAT = ChoiceInput.of("seat", SAFETY_VALVE);
    public static final NumberInput SET_PRESSURE = NumberInput.of("setPressure", SAFETY_VALVE);
    public static final Option SEAT_FLAT = SEAT.option("flat");

    private SafetyValveNames() {}
}
