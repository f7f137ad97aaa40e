package org.staybolt.members.checks.internal.names;

import org.staybolt.checks.FigureName;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.Role;

/** Holds the names that are read on a part with the role {@link Role#POINT_LOAD}. */
public final class PointLoadRoleNames {
    public static final NumberInput AT = NumberInput.of("at", Role.POINT_LOAD);
    public static final FigureName FORCE = FigureName.of("force", Role.POINT_LOAD);

    private PointLoadRoleNames() {}
}
