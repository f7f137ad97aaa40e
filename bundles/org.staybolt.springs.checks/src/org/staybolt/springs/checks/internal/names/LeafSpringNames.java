package org.staybolt.springs.checks.internal.names;

import static org.staybolt.springs.SpringsPackage.Literals.LEAF_SPRING;

import org.staybolt.checks.ChoiceInput;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.Option;

/** Holds the names that the type LeafSpring declares. */
public final class LeafSpringNames {
    public static final NumberInput BUCKLE_WIDTH = NumberInput.of("buckleWidth", LEAF_SPRING);
    public static final NumberInput CAMBER = NumberInput.of("camber", LEAF_SPRING);
    public static final ChoiceInput CONTACT = ChoiceInput.of("contact", LEAF_SPRING);
    public static final NumberInput COUNT = NumberInput.of("count", LEAF_SPRING);
    public static final FigureName DEFLECTION = FigureName.of("deflection", LEAF_SPRING);
    public static final ChoiceInput ENDS = ChoiceInput.of("ends", LEAF_SPRING);
    public static final NumberInput GAMMA = NumberInput.of("gamma", LEAF_SPRING);
    public static final FigureName INVERSE_GAMMA = FigureName.of("inverseGamma", LEAF_SPRING);
    public static final FigureName LEAF_STEP = FigureName.of("leafStep", LEAF_SPRING);
    public static final NumberInput LEAF_THICKNESS = NumberInput.of("leafThickness", LEAF_SPRING);
    public static final NumberInput LOAD = NumberInput.of("load", LEAF_SPRING);
    public static final NumberInput LONGEST = NumberInput.of("longest", LEAF_SPRING);
    public static final FigureName MAX_STRESS = FigureName.of("maxStress", LEAF_SPRING);
    public static final FigureName NUMBER_OF_LEAVES = FigureName.of("numberOfLeaves", LEAF_SPRING);
    public static final NumberInput SHORTEST = NumberInput.of("shortest", LEAF_SPRING);
    public static final FigureName STRESS_REDTENBACHER = FigureName.of("stressRedtenbacher", LEAF_SPRING);
    public static final NumberInput WIDTH = NumberInput.of("width", LEAF_SPRING);
    public static final Option CONTACT_TIPS = CONTACT.option("tips");
    public static final Option ENDS_SQUARE = ENDS.option("square");
    public static final Option ENDS_TAPERED = ENDS.option("tapered");

    private LeafSpringNames() {}
}
