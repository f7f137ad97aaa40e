package org.staybolt.locomotive.checks.internal.names;

import static org.staybolt.locomotive.LocomotivePackage.Literals.EQUALISER;

import org.staybolt.checks.FigureName;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.PartInput;

/** Holds the names that the type Equaliser declares. */
public final class EqualiserNames {
    public static final PartInput FRONT = PartInput.of("front", EQUALISER);
    public static final NumberInput FRONT_ARM = NumberInput.of("frontArm", EQUALISER);
    public static final FigureName FRONT_LOAD = FigureName.of("frontLoad", EQUALISER);
    public static final FigureName FRONT_SPRING_SPAN = FigureName.of("front.springSpan", EQUALISER);
    public static final FigureName PIVOT_LOAD = FigureName.of("pivotLoad", EQUALISER);
    public static final PartInput REAR = PartInput.of("rear", EQUALISER);
    public static final NumberInput REAR_ARM = NumberInput.of("rearArm", EQUALISER);
    public static final FigureName REAR_LOAD = FigureName.of("rearLoad", EQUALISER);
    public static final FigureName REAR_SPRING_SPAN = FigureName.of("rear.springSpan", EQUALISER);
    public static final FigureName SECTION_OVERALL_HEIGHT = FigureName.of("section.overallHeight", EQUALISER);
    public static final FigureName SECTION_SHEAR_AREA = FigureName.of("section.shearArea", EQUALISER);

    private EqualiserNames() {}
}
