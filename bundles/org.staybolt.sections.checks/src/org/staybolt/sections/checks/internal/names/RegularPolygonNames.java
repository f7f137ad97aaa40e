package org.staybolt.sections.checks.internal.names;

import static org.staybolt.model.ModelPackage.Literals.REGULAR_POLYGON;

import org.staybolt.checks.NumberInput;

/** Holds the names that the type RegularPolygon declares. */
public final class RegularPolygonNames {
    public static final NumberInput SIDE = NumberInput.of("side", REGULAR_POLYGON);
    public static final NumberInput SIDES = NumberInput.of("sides", REGULAR_POLYGON);

    private RegularPolygonNames() {}
}
