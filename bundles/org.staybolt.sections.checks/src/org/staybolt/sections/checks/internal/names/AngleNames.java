package org.staybolt.sections.checks.internal.names;

import static org.staybolt.model.ModelPackage.Literals.ANGLE;

import org.staybolt.checks.NumberInput;

/** Holds the names that the type Angle declares. */
public final class AngleNames {
    public static final NumberInput THICKNESS = NumberInput.of("thickness", ANGLE);

    private AngleNames() {}
}
