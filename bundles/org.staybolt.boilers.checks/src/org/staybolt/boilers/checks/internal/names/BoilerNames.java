package org.staybolt.boilers.checks.internal.names;

import static org.staybolt.boilers.BoilersPackage.Literals.BOILER;

import org.staybolt.checks.FigureName;
import org.staybolt.checks.NumberInput;

/** Holds the names that the type Boiler declares. */
public final class BoilerNames {
    public static final NumberInput AXIS_HEIGHT = NumberInput.of("axisHeight", BOILER);
    public static final NumberInput FRONT = NumberInput.of("front", BOILER);
    public static final FigureName MAX_PRESSURE = FigureName.of("maxPressure", BOILER);
    public static final NumberInput PRESSURE = NumberInput.of("pressure", BOILER);
    public static final NumberInput STEAM_OUTPUT = NumberInput.of("steamOutput", BOILER);
    public static final FigureName STEAM_PRESSURE = FigureName.of("steamPressure", BOILER);
    public static final FigureName STEAM_TEMPERATURE = FigureName.of("steamTemperature", BOILER);

    private BoilerNames() {}
}
