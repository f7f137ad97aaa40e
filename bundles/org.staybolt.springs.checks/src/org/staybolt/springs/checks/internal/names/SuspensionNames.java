package org.staybolt.springs.checks.internal.names;

import static org.staybolt.springs.SpringsPackage.Literals.SUSPENSION;

import org.staybolt.checks.FigureName;
import org.staybolt.checks.NumberInput;

/** Holds the names that the type Suspension declares. */
public final class SuspensionNames {
    public static final NumberInput BOUNCE = NumberInput.of("bounce", SUSPENSION);
    public static final FigureName CRITICAL_SPEED = FigureName.of("criticalSpeed", SUSPENSION);
    public static final NumberInput DEFLECTION = NumberInput.of("deflection", SUSPENSION);
    public static final NumberInput HOP = NumberInput.of("hop", SUSPENSION);
    public static final NumberInput LOAD = NumberInput.of("load", SUSPENSION);
    public static final FigureName PEAK_LOAD = FigureName.of("peakLoad", SUSPENSION);
    public static final NumberInput SPEED = NumberInput.of("speed", SUSPENSION);

    private SuspensionNames() {}
}
