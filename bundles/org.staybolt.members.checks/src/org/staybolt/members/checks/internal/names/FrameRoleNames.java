package org.staybolt.members.checks.internal.names;

import org.staybolt.checks.NumberInput;
import org.staybolt.checks.Role;

/** Holds the names that are read on a part with the role {@link Role#FRAME}. */
public final class FrameRoleNames {
    public static final NumberInput FRONT = NumberInput.of("front", Role.FRAME);

    private FrameRoleNames() {}
}
