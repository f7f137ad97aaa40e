package org.staybolt.shafts.checks.internal.names;

import static org.staybolt.shafts.ShaftsPackage.Literals.KEYWAY;

import org.staybolt.checks.NumberInput;

/** Holds the names that the type Keyway declares. */
public final class KeywayNames {
    public static final NumberInput AT = NumberInput.of("at", KEYWAY);
    public static final NumberInput LENGTH = NumberInput.of("length", KEYWAY);

    private KeywayNames() {}
}
