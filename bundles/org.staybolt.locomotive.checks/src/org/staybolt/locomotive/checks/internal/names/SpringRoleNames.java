package org.staybolt.locomotive.checks.internal.names;

import org.staybolt.checks.FigureName;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.Role;

/** Holds the names that are read on a part with the role {@link Role#SPRING}. */
public final class SpringRoleNames {
    public static final NumberInput BUCKLE_WIDTH = NumberInput.of("buckleWidth", Role.SPRING);
    public static final FigureName INDEX = FigureName.of("index", Role.SPRING);
    public static final NumberInput LEAF_THICKNESS = NumberInput.of("leafThickness", Role.SPRING);
    public static final NumberInput LONGEST = NumberInput.of("longest", Role.SPRING);
    public static final FigureName LONGEST_LEAF = FigureName.of("longestLeaf", Role.SPRING);
    public static final FigureName NUMBER_OF_LEAVES = FigureName.of("numberOfLeaves", Role.SPRING);
    public static final NumberInput RADIUS = NumberInput.of("radius", Role.SPRING);
    public static final FigureName STIFFNESS = FigureName.of("stiffness", Role.SPRING);
    public static final NumberInput TURNS = NumberInput.of("turns", Role.SPRING);
    public static final NumberInput WIDTH = NumberInput.of("width", Role.SPRING);

    private SpringRoleNames() {}
}
