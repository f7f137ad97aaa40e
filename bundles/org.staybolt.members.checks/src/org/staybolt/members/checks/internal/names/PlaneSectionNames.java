package org.staybolt.members.checks.internal.names;

import static org.staybolt.model.ModelPackage.Literals.PLANE_SECTION;

import org.staybolt.checks.FigureName;

/** Holds the names that the type PlaneSection declares. */
public final class PlaneSectionNames {
    public static final FigureName SHEAR_AREA = FigureName.of("shearArea", PLANE_SECTION);
    public static final FigureName TORSION_CONSTANT = FigureName.of("torsionConstant", PLANE_SECTION);
    public static final FigureName WALL_STRAIN = FigureName.of("wallStrain", PLANE_SECTION);
    public static final FigureName WARPING_ARM = FigureName.of("warpingArm", PLANE_SECTION);
    public static final FigureName WEB_SHEAR_STRAIN = FigureName.of("webShearStrain", PLANE_SECTION);

    private PlaneSectionNames() {}
}
