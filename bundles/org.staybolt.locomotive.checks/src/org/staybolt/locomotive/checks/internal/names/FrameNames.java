package org.staybolt.locomotive.checks.internal.names;

import static org.staybolt.locomotive.LocomotivePackage.Literals.FRAME;

import org.staybolt.checks.FigureName;
import org.staybolt.checks.NumberInput;

/** Holds the names that the type Frame declares. */
public final class FrameNames {
    public static final FigureName BARREL_FORCE = FigureName.of("barrelForce", FRAME);
    public static final NumberInput FRONT = NumberInput.of("front", FRAME);
    public static final FigureName SECTION_AREA = FigureName.of("section.area", FRAME);
    public static final FigureName SECTION_OVERALL_WIDTH = FigureName.of("section.overallWidth", FRAME);

    private FrameNames() {}
}
