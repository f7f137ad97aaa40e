package org.staybolt.boilers.checks.internal.names;

import static org.staybolt.boilers.BoilersPackage.Literals.CYLINDRICAL_SHELL;

import org.staybolt.checks.NumberInput;
import org.staybolt.checks.PartInput;

/** Holds the names that the type CylindricalShell declares. */
public final class CylindricalShellNames {
    public static final NumberInput LENGTH = NumberInput.of("length", CYLINDRICAL_SHELL);
    public static final PartInput STANDS_ON = PartInput.of("standsOn", CYLINDRICAL_SHELL);
    public static final NumberInput UNSUPPORTED_LENGTH = NumberInput.of("unsupportedLength", CYLINDRICAL_SHELL);

    private CylindricalShellNames() {}
}
