package org.staybolt.locomotive.checks.internal.names;

import static org.staybolt.model.ModelPackage.Literals.RECTANGLE;

import org.staybolt.checks.NumberInput;

/** Holds the names that the type Rectangle declares. */
public final class RectangleNames {
    public static final NumberInput HEIGHT = NumberInput.of("height", RECTANGLE);
    public static final NumberInput WIDTH = NumberInput.of("width", RECTANGLE);

    private RectangleNames() {}
}
