package org.staybolt.members.checks.internal.names;

import static org.staybolt.members.MembersPackage.Literals.HINGE;

import org.staybolt.checks.NumberInput;

/** Holds the names that the type Hinge declares. */
public final class HingeNames {
    public static final NumberInput AT = NumberInput.of("at", HINGE);

    private HingeNames() {}
}
