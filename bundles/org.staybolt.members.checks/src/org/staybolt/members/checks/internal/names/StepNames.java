package org.staybolt.members.checks.internal.names;

import static org.staybolt.members.MembersPackage.Literals.STEP;

import org.staybolt.checks.NumberInput;

/** Holds the names that the type Step declares. */
public final class StepNames {
    public static final NumberInput FROM = NumberInput.of("from", STEP);

    private StepNames() {}
}
