package org.staybolt.locomotive.checks.internal.names;

import static org.staybolt.locomotive.LocomotivePackage.Literals.WHEELSET;

import org.staybolt.checks.ChoiceInput;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.Option;

/** Holds the names that the type Wheelset declares. */
public final class WheelsetNames {
    public static final NumberInput BOSS_DIAMETER = NumberInput.of("bossDiameter", WHEELSET);
    public static final ChoiceInput BROKEN_SPRING = ChoiceInput.of("brokenSpring", WHEELSET);
    public static final FigureName COUPLING_LEVER = FigureName.of("couplingLever", WHEELSET);
    public static final FigureName COUPLING_WIDTH = FigureName.of("couplingWidth", WHEELSET);
    public static final FigureName CRANK_FACE = FigureName.of("crankFace", WHEELSET);
    public static final NumberInput CRANK_FACE_SPACING = NumberInput.of("crankFaceSpacing", WHEELSET);
    public static final FigureName CRANK_RADIUS = FigureName.of("crankRadius", WHEELSET);
    public static final ChoiceInput DRIVEN = ChoiceInput.of("driven", WHEELSET);
    public static final FigureName DRIVING_LEVER = FigureName.of("drivingLever", WHEELSET);
    public static final FigureName FACE_TOLERANCE = FigureName.of("faceTolerance", WHEELSET);
    public static final FigureName FRAME_REACH = FigureName.of("frameReach", WHEELSET);
    public static final NumberInput PACKING = NumberInput.of("packing", WHEELSET);
    public static final FigureName PIN_FORCE = FigureName.of("pinForce", WHEELSET);
    public static final NumberInput POSITION = NumberInput.of("position", WHEELSET);
    public static final FigureName RAIL_LOAD = FigureName.of("railLoad", WHEELSET);
    public static final NumberInput RIM_THICKNESS = NumberInput.of("rimThickness", WHEELSET);
    public static final FigureName ROD_SPACING = FigureName.of("rodSpacing", WHEELSET);
    public static final NumberInput SPOKES = NumberInput.of("spokes", WHEELSET);
    public static final NumberInput SPOKE_THICKNESS = NumberInput.of("spokeThickness", WHEELSET);
    public static final NumberInput SPOKE_WIDTH = NumberInput.of("spokeWidth", WHEELSET);
    public static final FigureName SPRING_LOAD = FigureName.of("springLoad", WHEELSET);
    public static final NumberInput SPRING_STIFFNESS = NumberInput.of("springStiffness", WHEELSET);
    public static final FigureName TYRE_BREADTH = FigureName.of("tyreBreadth", WHEELSET);
    public static final NumberInput TYRE_WIDTH = NumberInput.of("tyreWidth", WHEELSET);
    public static final NumberInput UNSPRUNG_WEIGHT = NumberInput.of("unsprungWeight", WHEELSET);
    public static final NumberInput WHEEL_DIAMETER = NumberInput.of("wheelDiameter", WHEELSET);
    public static final FigureName WHEEL_PLANE = FigureName.of("wheelPlane", WHEELSET);
    public static final FigureName WHEEL_RADIUS = FigureName.of("wheelRadius", WHEELSET);
    public static final Option BROKEN_SPRING_TRUE = BROKEN_SPRING.option("true");
    public static final Option DRIVEN_TRUE = DRIVEN.option("true");

    private WheelsetNames() {}
}
