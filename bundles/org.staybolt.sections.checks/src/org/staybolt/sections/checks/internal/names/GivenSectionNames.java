package org.staybolt.sections.checks.internal.names;

import static org.staybolt.model.ModelPackage.Literals.GIVEN_SECTION;

import org.staybolt.checks.NumberInput;

/** Holds the names that the type GivenSection declares. */
public final class GivenSectionNames {
    public static final NumberInput MODULUS = NumberInput.of("modulus", GIVEN_SECTION);

    private GivenSectionNames() {}
}
