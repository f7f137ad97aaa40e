package org.staybolt.locomotive.checks.internal.names;

import org.staybolt.checks.NumberInput;
import org.staybolt.model.ModelPackage;

/** Holds the names that the type Mass declares. */
public final class MassNames {
    public static final NumberInput MASS = NumberInput.of("mass", ModelPackage.Literals.MASS);

    private MassNames() {}
}
