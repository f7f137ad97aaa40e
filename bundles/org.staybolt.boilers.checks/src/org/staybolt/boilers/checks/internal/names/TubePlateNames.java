package org.staybolt.boilers.checks.internal.names;

import static org.staybolt.boilers.BoilersPackage.Literals.TUBE_PLATE;

import org.staybolt.checks.FigureName;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.PartInput;

/** Holds the names that the type TubePlate declares. */
public final class TubePlateNames {
    public static final FigureName AREA_TO_STAY = FigureName.of("areaToStay", TUBE_PLATE);
    public static final NumberInput BRACE_PITCH = NumberInput.of("bracePitch", TUBE_PLATE);
    public static final FigureName CRUSHING_STRESS = FigureName.of("crushingStress", TUBE_PLATE);
    public static final NumberInput DIAMETER = NumberInput.of("diameter", TUBE_PLATE);
    public static final FigureName EDGE_STRESS = FigureName.of("edgeStress", TUBE_PLATE);
    public static final NumberInput HOLE_DIAMETER = NumberInput.of("holeDiameter", TUBE_PLATE);
    public static final FigureName LIGAMENT_EFFICIENCY = FigureName.of("ligamentEfficiency", TUBE_PLATE);
    public static final NumberInput PITCH = NumberInput.of("pitch", TUBE_PLATE);
    public static final NumberInput SEGMENT_HEIGHT = NumberInput.of("segmentHeight", TUBE_PLATE);
    public static final FigureName SEGMENT_STRESS = FigureName.of("segmentStress", TUBE_PLATE);
    public static final NumberInput SHELL_SUPPORT = NumberInput.of("shellSupport", TUBE_PLATE);
    public static final PartInput TUBES = PartInput.of("tubes", TUBE_PLATE);
    public static final NumberInput TUBE_SUPPORT = NumberInput.of("tubeSupport", TUBE_PLATE);

    private TubePlateNames() {}
}
