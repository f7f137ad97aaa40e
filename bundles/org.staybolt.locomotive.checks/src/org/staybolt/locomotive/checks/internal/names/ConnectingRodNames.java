package org.staybolt.locomotive.checks.internal.names;

import static org.staybolt.locomotive.LocomotivePackage.Literals.CONNECTING_ROD;

import org.staybolt.checks.FigureName;
import org.staybolt.checks.NumberInput;

/** Holds the names that the type ConnectingRod declares. */
public final class ConnectingRodNames {
    public static final FigureName GUIDE_FORCE = FigureName.of("guideForce", CONNECTING_ROD);
    public static final FigureName INERTIA_FORCE = FigureName.of("inertiaForce", CONNECTING_ROD);
    public static final NumberInput PISTON_FORCE = NumberInput.of("pistonForce", CONNECTING_ROD);
    public static final NumberInput RECIPROCATING_MASS = NumberInput.of("reciprocatingMass", CONNECTING_ROD);
    public static final FigureName ROD_PLANE = FigureName.of("rodPlane", CONNECTING_ROD);
    public static final FigureName ROD_WIDTH = FigureName.of("rodWidth", CONNECTING_ROD);

    private ConnectingRodNames() {}
}
