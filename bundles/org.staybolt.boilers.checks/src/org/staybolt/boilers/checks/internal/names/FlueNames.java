package org.staybolt.boilers.checks.internal.names;

import static org.staybolt.boilers.BoilersPackage.Literals.FLUE;

import org.staybolt.checks.FigureName;
import org.staybolt.checks.NumberInput;

/** Holds the names that the type Flue declares. */
public final class FlueNames {
    public static final FigureName BUCKLING_PRESSURE = FigureName.of("bucklingPressure", FLUE);
    public static final NumberInput COUNT = NumberInput.of("count", FLUE);
    public static final NumberInput LENGTH = NumberInput.of("length", FLUE);
    public static final FigureName LOBES = FigureName.of("lobes", FLUE);
    public static final NumberInput OUTSIDE_DIAMETER = NumberInput.of("outsideDiameter", FLUE);
    public static final NumberInput OUT_OF_ROUNDNESS = NumberInput.of("outOfRoundness", FLUE);
    public static final NumberInput OVERALL_LENGTH = NumberInput.of("overallLength", FLUE);
    public static final FigureName STAY_LIMIT = FigureName.of("stayLimit", FLUE);

    private FlueNames() {}
}
