package org.staybolt.boilers.checks.internal.names;

import static org.staybolt.boilers.BoilersPackage.Literals.OVAL_SHELL;

import org.staybolt.checks.FigureName;
import org.staybolt.checks.NumberInput;

/** Holds the names that the type OvalShell declares. */
public final class OvalShellNames {
    public static final NumberInput HEIGHT = NumberInput.of("height", OVAL_SHELL);
    public static final FigureName HEIGHT_GROWTH = FigureName.of("heightGrowth", OVAL_SHELL);
    public static final NumberInput LENGTH = NumberInput.of("length", OVAL_SHELL);
    public static final FigureName MAX_STRESS = FigureName.of("maxStress", OVAL_SHELL);
    public static final NumberInput PRESSURE = NumberInput.of("pressure", OVAL_SHELL);
    public static final NumberInput THICKNESS = NumberInput.of("thickness", OVAL_SHELL);
    public static final NumberInput TIE_AREA = NumberInput.of("tieArea", OVAL_SHELL);
    public static final NumberInput WIDTH = NumberInput.of("width", OVAL_SHELL);
    public static final FigureName WIDTH_GROWTH = FigureName.of("widthGrowth", OVAL_SHELL);

    private OvalShellNames() {}
}
