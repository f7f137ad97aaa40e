package org.staybolt.members.checks.internal.names;

import static org.staybolt.members.MembersPackage.Literals.COUPLE;

import org.staybolt.checks.NumberInput;

/** Holds the names that the type Couple declares. */
public final class CoupleNames {
    public static final NumberInput AT = NumberInput.of("at", COUPLE);
    public static final NumberInput MOMENT = NumberInput.of("moment", COUPLE);

    private CoupleNames() {}
}
