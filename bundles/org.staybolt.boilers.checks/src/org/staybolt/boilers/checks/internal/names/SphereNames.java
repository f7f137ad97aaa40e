package org.staybolt.boilers.checks.internal.names;

import static org.staybolt.boilers.BoilersPackage.Literals.SPHERE;

import org.staybolt.checks.FigureName;

/** Holds the names that the type Sphere declares. */
public final class SphereNames {
    public static final FigureName THICKNESS_REDTENBACHER = FigureName.of("thicknessRedtenbacher", SPHERE);

    private SphereNames() {}
}
