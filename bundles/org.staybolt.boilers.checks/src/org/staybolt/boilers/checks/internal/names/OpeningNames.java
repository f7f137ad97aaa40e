package org.staybolt.boilers.checks.internal.names;

import static org.staybolt.boilers.BoilersPackage.Literals.OPENING;

import org.staybolt.checks.NumberInput;

/** Holds the names that the type Opening declares. */
public final class OpeningNames {
    public static final NumberInput DIAMETER = NumberInput.of("diameter", OPENING);
    public static final NumberInput LINER_DIAMETER = NumberInput.of("linerDiameter", OPENING);
    public static final NumberInput LINER_THICKNESS = NumberInput.of("linerThickness", OPENING);

    private OpeningNames() {}
}
