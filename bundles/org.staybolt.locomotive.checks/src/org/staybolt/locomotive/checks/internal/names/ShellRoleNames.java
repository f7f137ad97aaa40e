package org.staybolt.locomotive.checks.internal.names;

import org.staybolt.checks.NumberInput;
import org.staybolt.checks.Role;

/** Holds the names that are read on a part with the role {@link Role#SHELL}. */
public final class ShellRoleNames {
    public static final NumberInput DIAMETER = NumberInput.of("diameter", Role.SHELL);
    public static final NumberInput LENGTH = NumberInput.of("length", Role.SHELL);
    public static final NumberInput OUTSIDE_PRESSURE = NumberInput.of("outsidePressure", Role.SHELL);
    public static final NumberInput PRESSURE = NumberInput.of("pressure", Role.SHELL);
    public static final NumberInput THICKNESS = NumberInput.of("thickness", Role.SHELL);

    private ShellRoleNames() {}
}
