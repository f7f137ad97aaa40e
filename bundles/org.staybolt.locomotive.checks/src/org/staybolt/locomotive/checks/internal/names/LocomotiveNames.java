package org.staybolt.locomotive.checks.internal.names;

import static org.staybolt.locomotive.LocomotivePackage.Literals.LOCOMOTIVE;

import org.staybolt.checks.FigureName;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.PartInput;

/** Holds the names that the type Locomotive declares. */
public final class LocomotiveNames {
    public static final FigureName ADHESION_FACTOR = FigureName.of("adhesionFactor", LOCOMOTIVE);
    public static final NumberInput CENTRE_HEIGHT = NumberInput.of("centreHeight", LOCOMOTIVE);
    public static final NumberInput CENTRE_OF_GRAVITY = NumberInput.of("centreOfGravity", LOCOMOTIVE);
    public static final NumberInput CYLINDER_SPACING = NumberInput.of("cylinderSpacing", LOCOMOTIVE);
    public static final NumberInput FRAME_SPACING = NumberInput.of("frameSpacing", LOCOMOTIVE);
    public static final NumberInput GAUGE = NumberInput.of("gauge", LOCOMOTIVE);
    public static final NumberInput SPEED = NumberInput.of("speed", LOCOMOTIVE);
    public static final NumberInput SPRUNG_WEIGHT = NumberInput.of("sprungWeight", LOCOMOTIVE);
    public static final PartInput STEAM_FROM = PartInput.of("steamFrom", LOCOMOTIVE);
    public static final FigureName STIFFNESS_CENTRE = FigureName.of("stiffnessCentre", LOCOMOTIVE);
    public static final FigureName TRACTIVE_EFFORT = FigureName.of("tractiveEffort", LOCOMOTIVE);
    public static final NumberInput WHEEL_SPACING = NumberInput.of("wheelSpacing", LOCOMOTIVE);

    private LocomotiveNames() {}
}
