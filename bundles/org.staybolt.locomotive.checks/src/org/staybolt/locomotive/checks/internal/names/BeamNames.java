package org.staybolt.locomotive.checks.internal.names;

import static org.staybolt.members.MembersPackage.Literals.BEAM;

import org.staybolt.checks.NumberInput;

/** Holds the names that the type Beam declares. */
public final class BeamNames {
    public static final NumberInput BRACED_EVERY = NumberInput.of("bracedEvery", BEAM);
    public static final NumberInput LENGTH = NumberInput.of("length", BEAM);

    private BeamNames() {}
}
