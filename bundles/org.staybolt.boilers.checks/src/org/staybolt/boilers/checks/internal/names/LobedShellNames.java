package org.staybolt.boilers.checks.internal.names;

import static org.staybolt.boilers.BoilersPackage.Literals.LOBED_SHELL;

import org.staybolt.checks.FigureName;
import org.staybolt.checks.NumberInput;

/** Holds the names that the type LobedShell declares. */
public final class LobedShellNames {
    public static final NumberInput CENTRE_DISTANCE = NumberInput.of("centreDistance", LOBED_SHELL);
    public static final NumberInput PRESSURE = NumberInput.of("pressure", LOBED_SHELL);
    public static final NumberInput RADIUS = NumberInput.of("radius", LOBED_SHELL);
    public static final NumberInput THICKNESS = NumberInput.of("thickness", LOBED_SHELL);
    public static final NumberInput TIE_AREA = NumberInput.of("tieArea", LOBED_SHELL);
    public static final FigureName TIE_AREA_REDTENBACHER = FigureName.of("tieAreaRedtenbacher", LOBED_SHELL);
    public static final FigureName TIE_LENGTH = FigureName.of("tieLength", LOBED_SHELL);

    private LobedShellNames() {}
}
