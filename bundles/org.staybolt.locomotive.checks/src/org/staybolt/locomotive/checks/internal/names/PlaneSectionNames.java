package org.staybolt.locomotive.checks.internal.names;

import static org.staybolt.model.ModelPackage.Literals.PLANE_SECTION;

import org.staybolt.checks.FigureName;

/** Holds the names that the type PlaneSection declares. */
public final class PlaneSectionNames {
    public static final FigureName AREA = FigureName.of("area", PLANE_SECTION);
    public static final FigureName OVERALL_HEIGHT = FigureName.of("overallHeight", PLANE_SECTION);
    public static final FigureName OVERALL_WIDTH = FigureName.of("overallWidth", PLANE_SECTION);
    public static final FigureName WALL_STRAIN = FigureName.of("wallStrain", PLANE_SECTION);

    private PlaneSectionNames() {}
}
