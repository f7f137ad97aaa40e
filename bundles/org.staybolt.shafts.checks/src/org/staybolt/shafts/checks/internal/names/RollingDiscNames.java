package org.staybolt.shafts.checks.internal.names;

import static org.staybolt.shafts.ShaftsPackage.Literals.ROLLING_DISC;

import org.staybolt.checks.FigureName;
import org.staybolt.checks.NumberInput;

/** Holds the names that the type RollingDisc declares. */
public final class RollingDiscNames {
    public static final FigureName ACCELERATION = FigureName.of("acceleration", ROLLING_DISC);
    public static final NumberInput AXLE_RADIUS = NumberInput.of("axleRadius", ROLLING_DISC);
    public static final FigureName FRICTION_NEEDED = FigureName.of("frictionNeeded", ROLLING_DISC);
    public static final NumberInput RADIUS = NumberInput.of("radius", ROLLING_DISC);
    public static final NumberInput SLOPE = NumberInput.of("slope", ROLLING_DISC);

    private RollingDiscNames() {}
}
