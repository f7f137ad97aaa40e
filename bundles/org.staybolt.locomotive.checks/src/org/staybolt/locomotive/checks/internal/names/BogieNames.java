package org.staybolt.locomotive.checks.internal.names;

import static org.staybolt.locomotive.LocomotivePackage.Literals.BOGIE;

import org.staybolt.checks.FigureName;
import org.staybolt.checks.NumberInput;

/** Holds the names that the type Bogie declares. */
public final class BogieNames {
    public static final FigureName PIVOT_LOAD = FigureName.of("pivotLoad", BOGIE);
    public static final NumberInput PLATE_HEIGHT = NumberInput.of("plateHeight", BOGIE);
    public static final NumberInput PLATE_THICKNESS = NumberInput.of("plateThickness", BOGIE);
    public static final NumberInput POSITION = NumberInput.of("position", BOGIE);

    private BogieNames() {}
}
