package org.staybolt.shafts.checks.internal.names;

import static org.staybolt.shafts.ShaftsPackage.Literals.DISC;

import org.staybolt.checks.NumberInput;

/** Holds the names that the type Disc declares. */
public final class DiscNames {
    public static final NumberInput AT = NumberInput.of("at", DISC);
    public static final NumberInput MASS = NumberInput.of("mass", DISC);

    private DiscNames() {}
}
