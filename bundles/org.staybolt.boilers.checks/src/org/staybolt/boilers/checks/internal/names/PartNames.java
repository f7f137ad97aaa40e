package org.staybolt.boilers.checks.internal.names;

import static org.staybolt.model.ModelPackage.Literals.PART;

import org.staybolt.checks.ChoiceInput;
import org.staybolt.checks.MaterialInput;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.Option;

/** Holds the names that the type Part declares. */
public final class PartNames {
    public static final MaterialInput MATERIAL = MaterialInput.of("material", PART);
    public static final NumberInput MATERIAL_ALLOWABLE_STRESS = NumberInput.of("material.allowableStress", PART);
    public static final NumberInput MATERIAL_ELASTIC_MODULUS = NumberInput.of("material.elasticModulus", PART);
    public static final ChoiceInput PAIRED = ChoiceInput.of("paired", PART);
    public static final NumberInput TEMPERATURE = NumberInput.of("temperature", PART);
    public static final Option PAIRED_TRUE = PAIRED.option("true");

    private PartNames() {}
}
