package org.staybolt.sections.checks.internal.names;

import static org.staybolt.model.ModelPackage.Literals.HALF_ELLIPSE;

import org.staybolt.checks.NumberInput;

/** Holds the names that the type HalfEllipse declares. */
public final class HalfEllipseNames {
    public static final NumberInput INNER_HEIGHT = NumberInput.of("innerHeight", HALF_ELLIPSE);
    public static final NumberInput INNER_WIDTH = NumberInput.of("innerWidth", HALF_ELLIPSE);

    private HalfEllipseNames() {}
}
