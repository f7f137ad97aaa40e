package org.staybolt.members.checks.internal.names;

import static org.staybolt.members.MembersPackage.Literals.STRAIGHT;

import org.staybolt.checks.NumberInput;

/** Holds the names that the type Straight declares. */
public final class StraightNames {
    public static final NumberInput LENGTH = NumberInput.of("length", STRAIGHT);

    private StraightNames() {}
}
