package org.staybolt.locomotive.checks.internal.names;

import org.staybolt.checks.FigureName;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.PartInput;
import org.staybolt.checks.Role;

/** Holds the names that are read on a part with the role {@link Role#CRANK}. */
public final class CrankRoleNames {
    public static final FigureName CRANK_FORCE = FigureName.of("crankForce", Role.CRANK);
    public static final NumberInput DIAMETER = NumberInput.of("diameter", Role.CRANK);
    public static final FigureName DRIVING_END = FigureName.of("drivingEnd", Role.CRANK);
    public static final NumberInput LENGTH = NumberInput.of("length", Role.CRANK);
    public static final FigureName LEVER = FigureName.of("lever", Role.CRANK);
    public static final NumberInput OFFSET = NumberInput.of("offset", Role.CRANK);
    public static final PartInput ROD = PartInput.of("rod", Role.CRANK);
    public static final NumberInput SEAT_DIAMETER = NumberInput.of("seatDiameter", Role.CRANK);

    private CrankRoleNames() {}
}
