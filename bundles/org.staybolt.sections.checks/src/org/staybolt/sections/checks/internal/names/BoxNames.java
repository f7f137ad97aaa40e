package org.staybolt.sections.checks.internal.names;

import static org.staybolt.model.ModelPackage.Literals.BOX;

import org.staybolt.checks.NumberInput;

/** Holds the names that the type Box declares. */
public final class BoxNames {
    public static final NumberInput WALL = NumberInput.of("wall", BOX);

    private BoxNames() {}
}
