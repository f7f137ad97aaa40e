package org.staybolt.members.checks.internal.names;

import static org.staybolt.model.ModelPackage.Literals.GIVEN_SECTION;

import org.staybolt.checks.NumberInput;

/** Holds the names that the type GivenSection declares. */
public final class GivenSectionNames {
    public static final NumberInput SHEAR_AREA = NumberInput.of("shearArea", GIVEN_SECTION);
    public static final NumberInput TORSION_CONSTANT = NumberInput.of("torsionConstant", GIVEN_SECTION);

    private GivenSectionNames() {}
}
