package org.staybolt.sections.checks.internal.names;

import static org.staybolt.model.ModelPackage.Literals.MACHINE;

import org.staybolt.checks.ChoiceInput;

/** Holds the names that the type Machine declares. */
public final class MachineNames {
    public static final ChoiceInput UNITS = ChoiceInput.of("units", MACHINE);

    private MachineNames() {}
}
