package org.staybolt.springs.checks.internal.names;

import static org.staybolt.springs.SpringsPackage.Literals.COIL_SPRING;

import org.staybolt.checks.FigureName;
import org.staybolt.checks.NumberInput;

/** Holds the names that the type CoilSpring declares. */
public final class CoilSpringNames {
    public static final NumberInput END_RADIUS = NumberInput.of("endRadius", COIL_SPRING);
    public static final NumberInput HEIGHT = NumberInput.of("height", COIL_SPRING);
    public static final FigureName INDEX = FigureName.of("index", COIL_SPRING);
    public static final NumberInput LOAD = NumberInput.of("load", COIL_SPRING);
    public static final NumberInput RADIUS = NumberInput.of("radius", COIL_SPRING);
    public static final FigureName SECTION_OVERALL_HEIGHT = FigureName.of("section.overallHeight", COIL_SPRING);
    public static final FigureName SHEAR_STRESS_GRASHOF = FigureName.of("shearStressGrashof", COIL_SPRING);
    public static final NumberInput TRAVEL = NumberInput.of("travel", COIL_SPRING);
    public static final NumberInput TURNS = NumberInput.of("turns", COIL_SPRING);

    private CoilSpringNames() {}
}
