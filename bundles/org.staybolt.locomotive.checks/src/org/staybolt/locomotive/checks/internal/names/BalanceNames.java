package org.staybolt.locomotive.checks.internal.names;

import static org.staybolt.locomotive.LocomotivePackage.Literals.BALANCE;

import org.staybolt.checks.FigureName;
import org.staybolt.checks.NumberInput;

/** Holds the names that the type Balance declares. */
public final class BalanceNames {
    public static final FigureName BALANCE_MASS = FigureName.of("balanceMass", BALANCE);
    public static final NumberInput CRANK_RADIUS = NumberInput.of("crankRadius", BALANCE);
    public static final NumberInput FRACTION = NumberInput.of("fraction", BALANCE);
    public static final FigureName HAMMER_BLOW = FigureName.of("hammerBlow", BALANCE);
    public static final FigureName OFFSET_ANGLE = FigureName.of("offsetAngle", BALANCE);
    public static final NumberInput RADIUS = NumberInput.of("radius", BALANCE);
    public static final NumberInput RECIPROCATING_MASS = NumberInput.of("reciprocatingMass", BALANCE);
    public static final NumberInput SPEED = NumberInput.of("speed", BALANCE);
    public static final NumberInput WHEEL_LOAD = NumberInput.of("wheelLoad", BALANCE);
    public static final NumberInput WHEEL_SPACING = NumberInput.of("wheelSpacing", BALANCE);

    private BalanceNames() {}
}
