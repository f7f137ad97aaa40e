package org.staybolt.locomotive.checks.internal.names;

import static org.staybolt.members.MembersPackage.Literals.SUPPORT;

import org.staybolt.checks.PartInput;

/** Holds the names that the type Support declares. */
public final class SupportNames {
    public static final PartInput HELD_BY = PartInput.of("heldBy", SUPPORT);

    private SupportNames() {}
}
