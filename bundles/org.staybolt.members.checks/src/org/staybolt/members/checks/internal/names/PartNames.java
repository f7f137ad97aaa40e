package org.staybolt.members.checks.internal.names;

import static org.staybolt.model.ModelPackage.Literals.PART;

import org.staybolt.checks.ChoiceInput;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.MaterialInput;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.Option;

/** Holds the names that the type Part declares. */
public final class PartNames {
    public static final MaterialInput MATERIAL = MaterialInput.of("material", PART);
    public static final NumberInput MATERIAL_ALLOWABLE_COMPRESSION =
            NumberInput.of("material.allowableCompression", PART);
    public static final FigureName MATERIAL_BENDING_STRENGTH = FigureName.of("material.bendingStrength", PART);
    public static final NumberInput MATERIAL_DENSITY = NumberInput.of("material.density", PART);
    public static final NumberInput MATERIAL_ELASTIC_LIMIT = NumberInput.of("material.elasticLimit", PART);
    public static final NumberInput MATERIAL_ELASTIC_MODULUS = NumberInput.of("material.elasticModulus", PART);
    public static final NumberInput MATERIAL_SHEAR_MODULUS = NumberInput.of("material.shearModulus", PART);
    public static final NumberInput MATERIAL_TENSILE_STRENGTH = NumberInput.of("material.tensileStrength", PART);
    public static final FigureName MATERIAL_TENSILE_STRENGTH_BURG = FigureName.of("material.tensileStrengthBurg", PART);
    public static final ChoiceInput PAIRED = ChoiceInput.of("paired", PART);
    public static final Option PAIRED_FALSE = PAIRED.option("false");

    private PartNames() {}
}
