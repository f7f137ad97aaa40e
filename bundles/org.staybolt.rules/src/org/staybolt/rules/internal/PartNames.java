package org.staybolt.rules.internal;

import static org.staybolt.boilers.BoilersPackage.Literals.BOILER;
import static org.staybolt.boilers.BoilersPackage.Literals.BRACES;
import static org.staybolt.boilers.BoilersPackage.Literals.FLAT_END;
import static org.staybolt.boilers.BoilersPackage.Literals.JOINT;
import static org.staybolt.boilers.BoilersPackage.Literals.PLATE;
import static org.staybolt.boilers.BoilersPackage.Literals.RIVETED_SEAM;
import static org.staybolt.boilers.BoilersPackage.Literals.RIVET_ROW;
import static org.staybolt.boilers.BoilersPackage.Literals.SHELL;
import static org.staybolt.boilers.BoilersPackage.Literals.STAYED_WALL;
import static org.staybolt.model.ModelPackage.Literals.PART;

import org.staybolt.checks.ChoiceInput;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.MaterialInput;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.Option;
import org.staybolt.checks.PartInput;

/** Holds the inputs and values of the built-in types that the rules read in Java. */
public final class PartNames {
    public static final NumberInput BRACED_AREA = NumberInput.of("area", BRACES);
    public static final FigureName COLLAPSE_PRESSURE = FigureName.of("collapsePressure", SHELL);
    public static final ChoiceInput DIRECTION = ChoiceInput.of("direction", JOINT, RIVETED_SEAM);
    public static final ChoiceInput FIRED = ChoiceInput.of("fired", JOINT, RIVETED_SEAM);
    public static final PartInput HOLDS = PartInput.of("holds", BRACES);
    public static final ChoiceInput JOINT_KIND = ChoiceInput.of("kind", JOINT);
    public static final ChoiceInput MAKE = ChoiceInput.of("make", BRACES);
    public static final MaterialInput MATERIAL = MaterialInput.of("material", PART);
    public static final FigureName MAX_PRESSURE = FigureName.of("maxPressure", BOILER);
    public static final FigureName NET_WIDTH = FigureName.of("netWidth", RIVET_ROW);
    public static final NumberInput OUTSIDE_PRESSURE = NumberInput.of("outsidePressure", SHELL);
    public static final FigureName PLANES_IN_ROW = FigureName.of("planes", RIVET_ROW);
    public static final NumberInput REACH = NumberInput.of("reach", BRACES);
    public static final NumberInput RIVETS_IN_ROW = NumberInput.of("rivets", RIVET_ROW);
    public static final MaterialInput RIVET_MATERIAL = MaterialInput.of("rivetMaterial", RIVETED_SEAM);
    public static final NumberInput SHEAR_PLANES = NumberInput.of("shearPlanes", RIVETED_SEAM, RIVET_ROW);
    public static final MaterialInput STAY_MATERIAL = MaterialInput.of("stayMaterial", FLAT_END, STAYED_WALL);
    public static final NumberInput STAY_PITCH = NumberInput.of("pitch", FLAT_END);
    public static final PartInput STEAM_FROM = PartInput.of("steamFrom", SHELL, PLATE);
    public static final NumberInput TENSILE_STRENGTH = NumberInput.of("material.tensileStrength", PART);

    public static final Option RING = DIRECTION.option("ring");
    public static final Option DOUBLE_BUTT = JOINT_KIND.option("doubleButt");
    public static final Option TRIPLE_BUTT = JOINT_KIND.option("tripleButt");
    public static final Option TOUCHED_BY_FIRE = FIRED.option("true");
    public static final Option SOLID = MAKE.option("solid");

    private PartNames() {}
}
