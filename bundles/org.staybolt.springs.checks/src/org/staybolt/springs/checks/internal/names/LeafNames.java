package org.staybolt.springs.checks.internal.names;

import static org.staybolt.springs.SpringsPackage.Literals.LEAF;

import org.staybolt.checks.FigureName;
import org.staybolt.checks.NumberInput;

/** Holds the names that the type Leaf declares. */
public final class LeafNames {
    public static final FigureName FREE_END = FigureName.of("freeEnd", LEAF);
    public static final FigureName HALF_LENGTH = FigureName.of("halfLength", LEAF);
    public static final NumberInput LENGTH = NumberInput.of("length", LEAF);
    public static final FigureName STRESS = FigureName.of("stress", LEAF);
    public static final FigureName TAPERED_LENGTH = FigureName.of("taperedLength", LEAF);
    public static final FigureName TAPER_COUNT = FigureName.of("taperCount", LEAF);
    public static final FigureName TAPER_LEVER = FigureName.of("taperLever", LEAF);
    public static final NumberInput THICKNESS = NumberInput.of("thickness", LEAF);

    private LeafNames() {}
}
