package org.staybolt.shafts.checks.internal.names;

import static org.staybolt.shafts.ShaftsPackage.Literals.GEAR_TEETH;

import org.staybolt.checks.ChoiceInput;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.Option;

/** Holds the names that the type GearTeeth declares. */
public final class GearTeethNames {
    public static final NumberInput COUNT = NumberInput.of("count", GEAR_TEETH);
    public static final NumberInput FORCE = NumberInput.of("force", GEAR_TEETH);
    public static final NumberInput HEIGHT = NumberInput.of("height", GEAR_TEETH);
    public static final NumberInput PITCH_DIAMETER = NumberInput.of("pitchDiameter", GEAR_TEETH);
    public static final NumberInput PITCH_HEIGHT = NumberInput.of("pitchHeight", GEAR_TEETH);
    public static final NumberInput PITCH_SPEED = NumberInput.of("pitchSpeed", GEAR_TEETH);
    public static final NumberInput RIM_THICKNESS = NumberInput.of("rimThickness", GEAR_TEETH);
    public static final NumberInput THICKNESS = NumberInput.of("thickness", GEAR_TEETH);
    public static final FigureName THICKNESS_MORIN = FigureName.of("thicknessMorin", GEAR_TEETH);
    public static final ChoiceInput WET = ChoiceInput.of("wet", GEAR_TEETH);
    public static final NumberInput WIDTH = NumberInput.of("width", GEAR_TEETH);
    public static final Option WET_TRUE = WET.option("true");

    private GearTeethNames() {}
}
