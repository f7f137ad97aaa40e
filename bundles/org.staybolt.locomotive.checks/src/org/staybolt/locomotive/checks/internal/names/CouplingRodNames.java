package org.staybolt.locomotive.checks.internal.names;

import static org.staybolt.locomotive.LocomotivePackage.Literals.COUPLING_ROD;

import org.staybolt.checks.PartInput;

/** Holds the names that the type CouplingRod declares. */
public final class CouplingRodNames {
    public static final PartInput COUPLED_TO = PartInput.of("coupledTo", COUPLING_ROD);
    public static final PartInput DRIVES = PartInput.of("drives", COUPLING_ROD);

    private CouplingRodNames() {}
}
