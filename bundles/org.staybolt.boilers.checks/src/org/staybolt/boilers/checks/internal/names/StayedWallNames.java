package org.staybolt.boilers.checks.internal.names;

import static org.staybolt.boilers.BoilersPackage.Literals.STAYED_WALL;

import org.staybolt.checks.ChoiceInput;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.MaterialInput;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.Option;
import org.staybolt.checks.TextInput;

/** Holds the names that the type StayedWall declares. */
public final class StayedWallNames {
    public static final FigureName BACKHEAD_STRESS = FigureName.of("backheadStress", STAYED_WALL);
    public static final NumberInput CROSS_PITCH = NumberInput.of("crossPitch", STAYED_WALL);
    public static final NumberInput HEIGHT = NumberInput.of("height", STAYED_WALL);
    public static final FigureName LEAST_STAY_DIAMETER = FigureName.of("leastStayDiameter", STAYED_WALL);
    public static final NumberInput MEMBRANE_FORCE = NumberInput.of("membraneForce", STAYED_WALL);
    public static final NumberInput PITCH = NumberInput.of("pitch", STAYED_WALL);
    public static final FigureName PLATE_STRESS = FigureName.of("plateStress", STAYED_WALL);
    public static final NumberInput PRESSURE = NumberInput.of("pressure", STAYED_WALL);
    public static final NumberInput STAY_DIAMETER = NumberInput.of("stayDiameter", STAYED_WALL);
    public static final NumberInput STAY_LENGTH = NumberInput.of("stayLength", STAYED_WALL);
    public static final MaterialInput STAY_MATERIAL = MaterialInput.of("stayMaterial", STAYED_WALL);
    public static final TextInput STAY_THREAD = TextInput.of("stayThread", STAYED_WALL);
    public static final NumberInput TELL_TALE = NumberInput.of("tellTale", STAYED_WALL);
    public static final NumberInput THICKNESS = NumberInput.of("thickness", STAYED_WALL);
    public static final ChoiceInput WALL = ChoiceInput.of("wall", STAYED_WALL);
    public static final NumberInput WIDTH = NumberInput.of("width", STAYED_WALL);
    public static final Option WALL_BACK = WALL.option("back");
    public static final Option WALL_CROWN = WALL.option("crown");
    public static final Option WALL_INNER = WALL.option("inner");
    public static final Option WALL_OUTER = WALL.option("outer");
    public static final Option WALL_SIDE = WALL.option("side");

    private StayedWallNames() {}
}
