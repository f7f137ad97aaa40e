package org.staybolt.locomotive.checks.internal.names;

import static org.staybolt.locomotive.LocomotivePackage.Literals.ROD;

import org.staybolt.checks.FigureName;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.PartInput;

/** Holds the names that the type Rod declares. */
public final class RodNames {
    public static final NumberInput CRANK_RADIUS = NumberInput.of("crankRadius", ROD);
    public static final PartInput CYLINDER = PartInput.of("cylinder", ROD);
    public static final FigureName CYLINDER_PISTON_FORCE = FigureName.of("cylinder.pistonForce", ROD);
    public static final FigureName CYLINDER_ROD_PLANE = FigureName.of("cylinder.rodPlane", ROD);
    public static final NumberInput EYE_BORE = NumberInput.of("eyeBore", ROD);
    public static final NumberInput EYE_DIAMETER = NumberInput.of("eyeDiameter", ROD);
    public static final NumberInput LENGTH = NumberInput.of("length", ROD);
    public static final NumberInput SPEED = NumberInput.of("speed", ROD);

    private RodNames() {}
}
