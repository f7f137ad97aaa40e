package org.staybolt.locomotive.checks.internal.names;

import static org.staybolt.locomotive.LocomotivePackage.Literals.CYLINDER;

import org.staybolt.checks.FigureName;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.PartInput;

/** Holds the names that the type Cylinder declares. */
public final class CylinderNames {
    public static final NumberInput BORE = NumberInput.of("bore", CYLINDER);
    public static final NumberInput COVER_THICKNESS = NumberInput.of("coverThickness", CYLINDER);
    public static final FigureName CRANK_RADIUS = FigureName.of("crankRadius", CYLINDER);
    public static final PartInput DRIVES = PartInput.of("drives", CYLINDER);
    public static final FigureName PISTON_FORCE = FigureName.of("pistonForce", CYLINDER);
    public static final NumberInput PISTON_THICKNESS = NumberInput.of("pistonThickness", CYLINDER);
    public static final NumberInput PRESSURE = NumberInput.of("pressure", CYLINDER);
    public static final FigureName ROD_PLANE = FigureName.of("rodPlane", CYLINDER);
    public static final NumberInput STROKE = NumberInput.of("stroke", CYLINDER);
    public static final PartInput WALLED_BY = PartInput.of("walledBy", CYLINDER);

    private CylinderNames() {}
}
