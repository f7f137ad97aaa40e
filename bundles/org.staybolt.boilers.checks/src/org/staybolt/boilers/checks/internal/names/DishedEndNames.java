package org.staybolt.boilers.checks.internal.names;

import static org.staybolt.boilers.BoilersPackage.Literals.DISHED_END;

import org.staybolt.checks.FigureName;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.PartInput;

/** Holds the names that the type DishedEnd declares. */
public final class DishedEndNames {
    public static final PartInput CLOSES = PartInput.of("closes", DISHED_END);
    public static final NumberInput CROWN_RADIUS = NumberInput.of("crownRadius", DISHED_END);
    public static final FigureName DEPTH = FigureName.of("depth", DISHED_END);
    public static final NumberInput DIAMETER = NumberInput.of("diameter", DISHED_END);
    public static final NumberInput KNUCKLE_RADIUS = NumberInput.of("knuckleRadius", DISHED_END);

    private DishedEndNames() {}
}
