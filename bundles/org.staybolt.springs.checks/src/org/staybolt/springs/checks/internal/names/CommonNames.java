package org.staybolt.springs.checks.internal.names;

import static org.staybolt.springs.SpringsPackage.Literals.LEAF_SPRING;
import static org.staybolt.springs.SpringsPackage.Literals.LEAF_SPRING_DESIGN;

import org.staybolt.checks.FigureName;
import org.staybolt.checks.NumberInput;

/** Holds the names that several types declare, for code that reads them on any of those. */
public final class CommonNames {
    public static final FigureName DEFLECTION = FigureName.of("deflection", LEAF_SPRING, LEAF_SPRING_DESIGN);
    public static final NumberInput LOAD = NumberInput.of("load", LEAF_SPRING, LEAF_SPRING_DESIGN);

    private CommonNames() {}
}
