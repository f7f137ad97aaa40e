package org.staybolt.locomotive.checks.internal.names;

import static org.staybolt.members.MembersPackage.Literals.LINE_LOAD;

import org.staybolt.checks.NumberInput;

/** Holds the names that the type LineLoad declares. */
public final class LineLoadNames {
    public static final NumberInput INTENSITY = NumberInput.of("intensity", LINE_LOAD);

    private LineLoadNames() {}
}
