package org.staybolt.shafts.checks.internal.names;

import static org.staybolt.model.ModelPackage.Literals.PART;

import org.staybolt.checks.MaterialInput;
import org.staybolt.checks.NumberInput;

/** Holds the names that the type Part declares. */
public final class PartNames {
    public static final MaterialInput MATERIAL = MaterialInput.of("material", PART);
    public static final NumberInput MATERIAL_ALLOWABLE_SHEAR = NumberInput.of("material.allowableShear", PART);
    public static final NumberInput MATERIAL_ALLOWABLE_STRESS = NumberInput.of("material.allowableStress", PART);
    public static final NumberInput MATERIAL_DENSITY = NumberInput.of("material.density", PART);
    public static final NumberInput MATERIAL_TENSILE_STRENGTH = NumberInput.of("material.tensileStrength", PART);

    private PartNames() {}
}
