package org.staybolt.boilers.checks.internal.names;

import static org.staybolt.boilers.BoilersPackage.Literals.CROWN_BARS;

import org.staybolt.checks.FigureName;
import org.staybolt.checks.MaterialInput;
import org.staybolt.checks.NumberInput;

/** Holds the names that the type CrownBars declares. */
public final class CrownBarsNames {
    public static final NumberInput BAR_HEIGHT = NumberInput.of("barHeight", CROWN_BARS);
    public static final FigureName BAR_HEIGHT_REDTENBACHER = FigureName.of("barHeightRedtenbacher", CROWN_BARS);
    public static final NumberInput BAR_WIDTH = NumberInput.of("barWidth", CROWN_BARS);
    public static final NumberInput COUNT = NumberInput.of("count", CROWN_BARS);
    public static final NumberInput PRESSURE = NumberInput.of("pressure", CROWN_BARS);
    public static final MaterialInput SHEET_MATERIAL = MaterialInput.of("sheetMaterial", CROWN_BARS);
    public static final NumberInput SPAN = NumberInput.of("span", CROWN_BARS);
    public static final NumberInput THICKNESS = NumberInput.of("thickness", CROWN_BARS);
    public static final NumberInput WIDTH = NumberInput.of("width", CROWN_BARS);

    private CrownBarsNames() {}
}
