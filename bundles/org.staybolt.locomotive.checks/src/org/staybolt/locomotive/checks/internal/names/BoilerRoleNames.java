package org.staybolt.locomotive.checks.internal.names;

import org.staybolt.checks.NumberInput;
import org.staybolt.checks.Role;

/** Holds the names that are read on a part with the role {@link Role#BOILER}. */
public final class BoilerRoleNames {
    public static final NumberInput AXIS_HEIGHT = NumberInput.of("axisHeight", Role.BOILER);
    public static final NumberInput FRONT = NumberInput.of("front", Role.BOILER);

    private BoilerRoleNames() {}
}
