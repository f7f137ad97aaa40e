package org.staybolt.boilers.checks.internal.names;

import static org.staybolt.boilers.BoilersPackage.Literals.BARREL;

import org.staybolt.checks.FigureName;
import org.staybolt.checks.NumberInput;

/** Holds the names that the type Barrel declares. */
public final class BarrelNames {
    public static final FigureName HOOP_STRESS = FigureName.of("hoopStress", BARREL);
    public static final FigureName PRESS_LIMIT_REDTENBACHER = FigureName.of("pressLimitRedtenbacher", BARREL);
    public static final NumberInput TAPER = NumberInput.of("taper", BARREL);
    public static final FigureName THICKNESS_REDTENBACHER = FigureName.of("thicknessRedtenbacher", BARREL);

    private BarrelNames() {}
}
