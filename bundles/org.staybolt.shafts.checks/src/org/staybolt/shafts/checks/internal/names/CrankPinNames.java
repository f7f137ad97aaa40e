package org.staybolt.shafts.checks.internal.names;

import static org.staybolt.shafts.ShaftsPackage.Literals.CRANK_PIN;

import org.staybolt.checks.NumberInput;
import org.staybolt.checks.PartInput;

/** Holds the names that the type CrankPin declares. */
public final class CrankPinNames {
    public static final NumberInput DIAMETER = NumberInput.of("diameter", CRANK_PIN);
    public static final NumberInput FORCE = NumberInput.of("force", CRANK_PIN);
    public static final NumberInput LENGTH = NumberInput.of("length", CRANK_PIN);
    public static final NumberInput OFFSET = NumberInput.of("offset", CRANK_PIN);
    public static final PartInput ROD = PartInput.of("rod", CRANK_PIN);
    public static final NumberInput SEAT_DIAMETER = NumberInput.of("seatDiameter", CRANK_PIN);

    private CrankPinNames() {}
}
