package org.staybolt.springs.checks.internal.names;

import static org.staybolt.springs.SpringsPackage.Literals.LEAF_SPRING_DESIGN;

import org.staybolt.checks.NumberInput;

/** Holds the names that the type LeafSpringDesign declares. */
public final class LeafSpringDesignNames {
    public static final NumberInput GAMMA = NumberInput.of("gamma", LEAF_SPRING_DESIGN);

    private LeafSpringDesignNames() {}
}
