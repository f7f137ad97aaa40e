package org.staybolt.sections.checks.internal.names;

import static org.staybolt.model.ModelPackage.Literals.PLANE_SECTION;

import org.staybolt.checks.FigureName;

/** Holds the names that the type PlaneSection declares. */
public final class PlaneSectionNames {
    public static final FigureName INERTIA = FigureName.of("inertia", PLANE_SECTION);
    public static final FigureName INERTIA_LATERAL = FigureName.of("inertiaLateral", PLANE_SECTION);
    public static final FigureName INERTIA_PRODUCT = FigureName.of("inertiaProduct", PLANE_SECTION);
    public static final FigureName PRINCIPAL_ANGLE = FigureName.of("principalAngle", PLANE_SECTION);
    public static final FigureName TORSION_CONSTANT = FigureName.of("torsionConstant", PLANE_SECTION);
    public static final FigureName TORSION_MODULUS = FigureName.of("torsionModulus", PLANE_SECTION);
    public static final FigureName TORSION_MODULUS_GRASHOF = FigureName.of("torsionModulusGrashof", PLANE_SECTION);
    public static final FigureName WARPING_GRASHOF = FigureName.of("warpingGrashof", PLANE_SECTION);

    private PlaneSectionNames() {}
}
