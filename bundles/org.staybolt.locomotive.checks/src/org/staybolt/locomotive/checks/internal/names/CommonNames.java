package org.staybolt.locomotive.checks.internal.names;

import static org.staybolt.locomotive.LocomotivePackage.Literals.BALANCE;
import static org.staybolt.locomotive.LocomotivePackage.Literals.BOGIE;
import static org.staybolt.locomotive.LocomotivePackage.Literals.CONNECTING_ROD;
import static org.staybolt.locomotive.LocomotivePackage.Literals.COUPLING_ROD;
import static org.staybolt.locomotive.LocomotivePackage.Literals.CYLINDER;
import static org.staybolt.locomotive.LocomotivePackage.Literals.LOCOMOTIVE;
import static org.staybolt.locomotive.LocomotivePackage.Literals.ROD;
import static org.staybolt.locomotive.LocomotivePackage.Literals.WHEELSET;
import static org.staybolt.model.ModelPackage.Literals.CIRCLE;
import static org.staybolt.model.ModelPackage.Literals.TUBE;

import org.staybolt.checks.FigureName;
import org.staybolt.checks.NumberInput;

/** Holds the names that several types declare, for code that reads them on any of those. */
public final class CommonNames {
    public static final FigureName CRANK_RADIUS = FigureName.of("crankRadius", CYLINDER, ROD);
    public static final NumberInput DIAMETER = NumberInput.of("diameter", CIRCLE, TUBE);
    public static final FigureName LARGEST_FORCE = FigureName.of("largestForce", CONNECTING_ROD, COUPLING_ROD);
    public static final FigureName PISTON_FORCE = FigureName.of("pistonForce", CONNECTING_ROD, CYLINDER);
    public static final NumberInput POSITION = NumberInput.of("position", BOGIE, WHEELSET);
    public static final FigureName ROD_PLANE = FigureName.of("rodPlane", CONNECTING_ROD, CYLINDER);
    public static final FigureName ROD_WIDTH = FigureName.of("rodWidth", CONNECTING_ROD, COUPLING_ROD);
    public static final FigureName SECTION_OVERALL_HEIGHT =
            FigureName.of("section.overallHeight", CONNECTING_ROD, COUPLING_ROD);
    public static final FigureName SECTION_WALL_STRAIN =
            FigureName.of("section.wallStrain", CONNECTING_ROD, COUPLING_ROD);
    public static final NumberInput SPEED = NumberInput.of("speed", BALANCE, LOCOMOTIVE, ROD);

    private CommonNames() {}
}
