package org.staybolt.locomotive.checks.internal.names;

import org.staybolt.checks.NumberInput;
import org.staybolt.checks.Role;

/** Holds the names that are read on a part with the role {@link Role#SPRING_LEAF}. */
public final class SpringLeafRoleNames {
    public static final NumberInput THICKNESS = NumberInput.of("thickness", Role.SPRING_LEAF);

    private SpringLeafRoleNames() {}
}
