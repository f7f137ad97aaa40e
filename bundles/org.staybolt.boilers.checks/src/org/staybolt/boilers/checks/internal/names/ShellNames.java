package org.staybolt.boilers.checks.internal.names;

import static org.staybolt.boilers.BoilersPackage.Literals.SHELL;

import org.staybolt.checks.FigureName;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.PartInput;

/** Holds the names that the type Shell declares. */
public final class ShellNames {
    public static final NumberInput DIAMETER = NumberInput.of("diameter", SHELL);
    public static final FigureName EQUIVALENT_STRESS = FigureName.of("equivalentStress", SHELL);
    public static final NumberInput OUTSIDE_DIAMETER = NumberInput.of("outsideDiameter", SHELL);
    public static final NumberInput OUTSIDE_PRESSURE = NumberInput.of("outsidePressure", SHELL);
    public static final NumberInput PRESSURE = NumberInput.of("pressure", SHELL);
    public static final FigureName SQUEEZE = FigureName.of("squeeze", SHELL);
    public static final PartInput STEAM_FROM = PartInput.of("steamFrom", SHELL);
    public static final FigureName STRESS_LIMIT = FigureName.of("stressLimit", SHELL);
    public static final NumberInput THICKNESS = NumberInput.of("thickness", SHELL);

    private ShellNames() {}
}
