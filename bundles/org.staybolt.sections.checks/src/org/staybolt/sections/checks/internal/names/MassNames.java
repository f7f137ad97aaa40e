package org.staybolt.sections.checks.internal.names;

import org.staybolt.checks.NumberInput;
import org.staybolt.model.ModelPackage;

/** Holds the names that the type Mass declares. */
public final class MassNames {
    public static final NumberInput HEIGHT = NumberInput.of("height", ModelPackage.Literals.MASS);
    public static final NumberInput LENGTH = NumberInput.of("length", ModelPackage.Literals.MASS);
    public static final NumberInput MASS = NumberInput.of("mass", ModelPackage.Literals.MASS);
    public static final NumberInput WIDTH = NumberInput.of("width", ModelPackage.Literals.MASS);

    private MassNames() {}
}
