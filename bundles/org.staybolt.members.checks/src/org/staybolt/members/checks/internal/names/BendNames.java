package org.staybolt.members.checks.internal.names;

import static org.staybolt.members.MembersPackage.Literals.BEND;

import org.staybolt.checks.NumberInput;

/** Holds the names that the type Bend declares. */
public final class BendNames {
    public static final NumberInput ANGLE = NumberInput.of("angle", BEND);
    public static final NumberInput RADIUS = NumberInput.of("radius", BEND);

    private BendNames() {}
}
