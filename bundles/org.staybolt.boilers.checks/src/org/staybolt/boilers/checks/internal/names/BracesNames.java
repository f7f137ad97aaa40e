package org.staybolt.boilers.checks.internal.names;

import static org.staybolt.boilers.BoilersPackage.Literals.BRACES;

import org.staybolt.checks.FigureName;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.PartInput;

/** Holds the names that the type Braces declares. */
public final class BracesNames {
    public static final NumberInput AREA = NumberInput.of("area", BRACES);
    public static final NumberInput COUNT = NumberInput.of("count", BRACES);
    public static final NumberInput DIAMETER = NumberInput.of("diameter", BRACES);
    public static final NumberInput FEET = NumberInput.of("feet", BRACES);
    public static final FigureName FORCE = FigureName.of("force", BRACES);
    public static final PartInput HOLDS = PartInput.of("holds", BRACES);
    public static final FigureName HOLDS_AREA_TO_STAY = FigureName.of("holds.areaToStay", BRACES);
    public static final NumberInput LENGTH = NumberInput.of("length", BRACES);
    public static final NumberInput REACH = NumberInput.of("reach", BRACES);

    private BracesNames() {}
}
