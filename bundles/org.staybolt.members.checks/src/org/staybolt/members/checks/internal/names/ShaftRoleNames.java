package org.staybolt.members.checks.internal.names;

import org.staybolt.checks.NumberInput;
import org.staybolt.checks.Role;

/** Holds the names that are read on a part with the role {@link Role#SHAFT}. */
public final class ShaftRoleNames {
    public static final NumberInput TORQUE = NumberInput.of("torque", Role.SHAFT);

    private ShaftRoleNames() {}
}
