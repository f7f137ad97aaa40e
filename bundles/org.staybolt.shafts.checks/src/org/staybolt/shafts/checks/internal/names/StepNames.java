package org.staybolt.shafts.checks.internal.names;

import static org.staybolt.members.MembersPackage.Literals.STEP;

import org.staybolt.checks.NumberInput;

/** Holds the names that the type Step declares. */
public final class StepNames {
    public static final NumberInput FILLET = NumberInput.of("fillet", STEP);

    private StepNames() {}
}
