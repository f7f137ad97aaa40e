package org.staybolt.boilers.checks.internal.names;

import static org.staybolt.boilers.BoilersPackage.Literals.BARREL;
import static org.staybolt.boilers.BoilersPackage.Literals.BRACES;
import static org.staybolt.boilers.BoilersPackage.Literals.CROWN_BARS;
import static org.staybolt.boilers.BoilersPackage.Literals.DISHED_END;
import static org.staybolt.boilers.BoilersPackage.Literals.FIREBOX;
import static org.staybolt.boilers.BoilersPackage.Literals.FLAT_END;
import static org.staybolt.boilers.BoilersPackage.Literals.JOINT;
import static org.staybolt.boilers.BoilersPackage.Literals.LOBED_SHELL;
import static org.staybolt.boilers.BoilersPackage.Literals.OPENING;
import static org.staybolt.boilers.BoilersPackage.Literals.OVAL_SHELL;
import static org.staybolt.boilers.BoilersPackage.Literals.PIPE;
import static org.staybolt.boilers.BoilersPackage.Literals.PLATE;
import static org.staybolt.boilers.BoilersPackage.Literals.RIVETED_SEAM;
import static org.staybolt.boilers.BoilersPackage.Literals.RIVET_ROW;
import static org.staybolt.boilers.BoilersPackage.Literals.SHELL;
import static org.staybolt.boilers.BoilersPackage.Literals.SPHERE;
import static org.staybolt.boilers.BoilersPackage.Literals.STAYED_WALL;
import static org.staybolt.boilers.BoilersPackage.Literals.TUBE_PLATE;

import org.staybolt.checks.ChoiceInput;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.Option;
import org.staybolt.checks.PartInput;
import org.staybolt.checks.TextInput;

/** Holds the names that several types declare, for code that reads them on any of those. */
public final class CommonNames {
    public static final FigureName AREA_TO_STAY = FigureName.of("areaToStay", CROWN_BARS, FIREBOX, TUBE_PLATE);
    public static final PartInput CLOSES = PartInput.of("closes", DISHED_END, FLAT_END, SPHERE, TUBE_PLATE);
    public static final FigureName COLLAPSE_PRESSURE = FigureName.of("collapsePressure", BARREL, PIPE);
    public static final NumberInput DIAMETER =
            NumberInput.of("diameter", DISHED_END, FLAT_END, OPENING, SHELL, TUBE_PLATE);
    public static final ChoiceInput DIRECTION = ChoiceInput.of("direction", JOINT, RIVETED_SEAM);
    public static final NumberInput EFFICIENCY = NumberInput.of("efficiency", LOBED_SHELL, OVAL_SHELL);
    public static final FigureName HOOP_STRESS = FigureName.of("hoopStress", BARREL, PIPE, SPHERE);
    public static final FigureName LEAST_STAY_DIAMETER = FigureName.of("leastStayDiameter", FLAT_END, STAYED_WALL);
    public static final NumberInput LENGTH = NumberInput.of("length", LOBED_SHELL, OVAL_SHELL);
    public static final NumberInput PITCH = NumberInput.of("pitch", FLAT_END, STAYED_WALL, TUBE_PLATE);
    public static final NumberInput PRESSURE =
            NumberInput.of("pressure", BRACES, CROWN_BARS, FIREBOX, LOBED_SHELL, OVAL_SHELL, PLATE, SHELL, STAYED_WALL);
    public static final NumberInput SHEAR_PLANES = NumberInput.of("shearPlanes", RIVETED_SEAM, RIVET_ROW);
    public static final NumberInput STAY_DIAMETER = NumberInput.of("stayDiameter", FLAT_END, STAYED_WALL);
    public static final TextInput STAY_THREAD = TextInput.of("stayThread", FLAT_END, STAYED_WALL);
    public static final PartInput STEAM_FROM = PartInput.of("steamFrom", PLATE, SHELL);
    public static final NumberInput TELL_TALE = NumberInput.of("tellTale", FLAT_END, STAYED_WALL);
    public static final NumberInput THICKNESS =
            NumberInput.of("thickness", CROWN_BARS, LOBED_SHELL, OVAL_SHELL, PLATE, RIVETED_SEAM, SHELL, STAYED_WALL);
    public static final FigureName THICKNESS_NEEDED =
            FigureName.of("thicknessNeeded", PLATE, RIVETED_SEAM, SHELL, STAYED_WALL);
    public static final NumberInput TIE_AREA = NumberInput.of("tieArea", LOBED_SHELL, OVAL_SHELL);
    public static final FigureName TIE_FORCE = FigureName.of("tieForce", LOBED_SHELL, OVAL_SHELL);
    public static final FigureName TIE_STRESS = FigureName.of("tieStress", LOBED_SHELL, OVAL_SHELL);
    public static final Option DIRECTION_RING = DIRECTION.option("ring");

    private CommonNames() {}
}
