package org.staybolt.members.checks.internal.names;

import static org.staybolt.members.MembersPackage.Literals.POINT_LOAD;

import org.staybolt.checks.NumberInput;

/** Holds the names that the type PointLoad declares. */
public final class PointLoadNames {
    public static final NumberInput AT = NumberInput.of("at", POINT_LOAD);
    public static final NumberInput FORCE = NumberInput.of("force", POINT_LOAD);

    private PointLoadNames() {}
}
