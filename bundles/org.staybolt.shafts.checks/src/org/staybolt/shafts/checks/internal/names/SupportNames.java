package org.staybolt.shafts.checks.internal.names;

import static org.staybolt.members.MembersPackage.Literals.SUPPORT;

import org.staybolt.checks.ChoiceInput;

/** Holds the names that the type Support declares. */
public final class SupportNames {
    public static final ChoiceInput KIND = ChoiceInput.of("kind", SUPPORT);

    private SupportNames() {}
}
