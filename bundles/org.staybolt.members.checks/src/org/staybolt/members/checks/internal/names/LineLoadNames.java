package org.staybolt.members.checks.internal.names;

import static org.staybolt.members.MembersPackage.Literals.LINE_LOAD;

import org.staybolt.checks.NumberInput;

/** Holds the names that the type LineLoad declares. */
public final class LineLoadNames {
    public static final NumberInput END_INTENSITY = NumberInput.of("endIntensity", LINE_LOAD);
    public static final NumberInput FROM = NumberInput.of("from", LINE_LOAD);
    public static final NumberInput INTENSITY = NumberInput.of("intensity", LINE_LOAD);
    public static final NumberInput TO = NumberInput.of("to", LINE_LOAD);

    private LineLoadNames() {}
}
