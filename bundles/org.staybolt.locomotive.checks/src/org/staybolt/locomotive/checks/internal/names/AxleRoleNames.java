package org.staybolt.locomotive.checks.internal.names;

import org.staybolt.checks.FigureName;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.Role;

/** Holds the names that are read on a part with the role {@link Role#AXLE}. */
public final class AxleRoleNames {
    public static final NumberInput CRANK_RADIUS = NumberInput.of("crankRadius", Role.AXLE);
    public static final NumberInput DIAMETER = NumberInput.of("diameter", Role.AXLE);
    public static final NumberInput HUB_DIAMETER = NumberInput.of("hubDiameter", Role.AXLE);
    public static final NumberInput JOURNAL_DIAMETER = NumberInput.of("journalDiameter", Role.AXLE);
    public static final NumberInput JOURNAL_SPACING = NumberInput.of("journalSpacing", Role.AXLE);
    public static final NumberInput PIN_DIAMETER = NumberInput.of("pinDiameter", Role.AXLE);
    public static final NumberInput PIN_LENGTH = NumberInput.of("pinLength", Role.AXLE);
    public static final NumberInput WEB_WIDTH = NumberInput.of("webWidth", Role.AXLE);
    public static final NumberInput WHEEL_OFFSET = NumberInput.of("wheelOffset", Role.AXLE);
    public static final FigureName WHEEL_SPACING = FigureName.of("wheelSpacing", Role.AXLE);

    private AxleRoleNames() {}
}
