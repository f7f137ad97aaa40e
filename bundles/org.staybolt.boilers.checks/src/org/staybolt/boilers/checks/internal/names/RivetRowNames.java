package org.staybolt.boilers.checks.internal.names;

import static org.staybolt.boilers.BoilersPackage.Literals.RIVET_ROW;

import org.staybolt.checks.FigureName;
import org.staybolt.checks.NumberInput;

/** Holds the names that the type RivetRow declares. */
public final class RivetRowNames {
    public static final NumberInput RIVETS = NumberInput.of("rivets", RIVET_ROW);
    public static final FigureName ROW_HOLDS = FigureName.of("rowHolds", RIVET_ROW);
    public static final NumberInput SHEAR_PLANES = NumberInput.of("shearPlanes", RIVET_ROW);

    private RivetRowNames() {}
}
