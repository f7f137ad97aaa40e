package org.staybolt.shafts.checks.internal.names;

import static org.staybolt.model.ModelPackage.Literals.PLANE_SECTION;

import org.staybolt.checks.FigureName;

/** Holds the names that the type PlaneSection declares. */
public final class PlaneSectionNames {
    public static final FigureName WALL_SHEAR_STRAIN = FigureName.of("wallShearStrain", PLANE_SECTION);

    private PlaneSectionNames() {}
}
