package org.staybolt.locomotive.checks.internal.names;

import static org.staybolt.model.ModelPackage.Literals.PART;

import org.staybolt.checks.ChoiceInput;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.Option;

/** Holds the names that the type Part declares. */
public final class PartNames {
    public static final NumberInput MATERIAL_DENSITY = NumberInput.of("material.density", PART);
    public static final FigureName OWN_MASS = FigureName.of("ownMass", PART);
    public static final ChoiceInput PAIRED = ChoiceInput.of("paired", PART);
    public static final NumberInput TURN_X = NumberInput.of("turnX", PART);
    public static final NumberInput TURN_Y = NumberInput.of("turnY", PART);
    public static final NumberInput TURN_Z = NumberInput.of("turnZ", PART);
    public static final NumberInput X = NumberInput.of("x", PART);
    public static final NumberInput Y = NumberInput.of("y", PART);
    public static final NumberInput Z = NumberInput.of("z", PART);
    public static final Option PAIRED_FALSE = PAIRED.option("false");
    public static final Option PAIRED_TRUE = PAIRED.option("true");

    private PartNames() {}
}
