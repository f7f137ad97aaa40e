package org.staybolt.boilers.checks.internal.names;

import org.staybolt.checks.NumberInput;
import org.staybolt.checks.PartInput;
import org.staybolt.checks.Role;

/** Holds the names that are read on a part with the role {@link Role#CYLINDER}. */
public final class CylinderRoleNames {
    public static final NumberInput PRESSURE = NumberInput.of("pressure", Role.CYLINDER);
    public static final PartInput WALLED_BY = PartInput.of("walledBy", Role.CYLINDER);

    private CylinderRoleNames() {}
}
