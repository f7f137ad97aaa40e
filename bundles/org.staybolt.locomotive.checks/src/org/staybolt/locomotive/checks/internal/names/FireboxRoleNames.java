package org.staybolt.locomotive.checks.internal.names;

import org.staybolt.checks.NumberInput;
import org.staybolt.checks.Role;

/** Holds the names that are read on a part with the role {@link Role#FIREBOX}. */
public final class FireboxRoleNames {
    public static final NumberInput DEPTH = NumberInput.of("depth", Role.FIREBOX);
    public static final NumberInput OUTER_LENGTH = NumberInput.of("outerLength", Role.FIREBOX);
    public static final NumberInput OUTER_WIDTH = NumberInput.of("outerWidth", Role.FIREBOX);

    private FireboxRoleNames() {}
}
