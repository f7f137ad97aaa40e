package org.staybolt.boilers.checks.internal.names;

import static org.staybolt.boilers.BoilersPackage.Literals.FIREBOX;

import org.staybolt.checks.ChoiceInput;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.Option;

/** Holds the names that the type Firebox declares. */
public final class FireboxNames {
    public static final FigureName AREA_TO_STAY = FigureName.of("areaToStay", FIREBOX);
    public static final FigureName BACKHEAD_HEIGHT = FigureName.of("backheadHeight", FIREBOX);
    public static final NumberInput CROWN_HEIGHT = NumberInput.of("crownHeight", FIREBOX);
    public static final NumberInput DEPTH = NumberInput.of("depth", FIREBOX);
    public static final NumberInput INNER_LENGTH = NumberInput.of("innerLength", FIREBOX);
    public static final NumberInput INNER_WIDTH = NumberInput.of("innerWidth", FIREBOX);
    public static final NumberInput OUTER_LENGTH = NumberInput.of("outerLength", FIREBOX);
    public static final NumberInput OUTER_WIDTH = NumberInput.of("outerWidth", FIREBOX);
    public static final NumberInput PRESSURE = NumberInput.of("pressure", FIREBOX);
    public static final NumberInput RING_HEIGHT = NumberInput.of("ringHeight", FIREBOX);
    public static final ChoiceInput ROOF = ChoiceInput.of("roof", FIREBOX);
    public static final NumberInput ROOF_HEIGHT = NumberInput.of("roofHeight", FIREBOX);
    public static final Option ROOF_BARS = ROOF.option("bars");
    public static final Option ROOF_STAYS = ROOF.option("stays");

    private FireboxNames() {}
}
