package org.staybolt.springs.checks.internal.names;

import static org.staybolt.model.ModelPackage.Literals.PART;

import org.staybolt.checks.NumberInput;

/** Holds the names that the type Part declares. */
public final class PartNames {
    public static final NumberInput MATERIAL_ELASTIC_MODULUS = NumberInput.of("material.elasticModulus", PART);

    private PartNames() {}
}
