package org.staybolt.boilers.checks.internal.names;

import static org.staybolt.boilers.BoilersPackage.Literals.PLATE;

import org.staybolt.checks.NumberInput;

/** Holds the names that the type Plate declares. */
public final class PlateNames {
    public static final NumberInput PRESSURE = NumberInput.of("pressure", PLATE);
    public static final NumberInput THICKNESS = NumberInput.of("thickness", PLATE);

    private PlateNames() {}
}
