package org.staybolt.sections.checks;

import org.staybolt.checks.Sheet;
import org.staybolt.checks.ValueRule;
import org.staybolt.units.Measure;

/** Lists what a section gives, under the same name and letter whatever its shape. */
public enum SectionValue {
    CROSS_SECTION("area", "A", "Area", Measure.AREA),
    WIDTH("overallWidth", "b", "Width over all", Measure.LENGTH),
    HEIGHT("overallHeight", "h", "Height over all", Measure.LENGTH),
    CENTROID_X("centroidX", "x_c", "Centroid from the left", Measure.LENGTH),
    CENTROID_Y("centroidY", "y_c", "Centroid above the bottom", Measure.LENGTH),
    INERTIA("inertia", "I", "Second moment for upright bending", Measure.SECOND_MOMENT),
    INERTIA_LATERAL("inertiaLateral", "I_l", "Second moment for sideways bending", Measure.SECOND_MOMENT),
    INERTIA_PRODUCT("inertiaProduct", "I_xy", "Product moment", Measure.SECOND_MOMENT),
    INERTIA_MAX("inertiaMax", "I_max", "Greatest second moment", Measure.SECOND_MOMENT),
    INERTIA_MIN("inertiaMin", "I_min", "Least second moment", Measure.SECOND_MOMENT),
    PRINCIPAL_ANGLE("principalAngle", "φ", "Strong axis from the horizontal, anticlockwise", Measure.ANGLE),
    POLAR("polarMoment", "I_p", "Polar moment", Measure.SECOND_MOMENT),
    MODULUS_TOP("modulusTop", "W_top", "Section modulus at the top", Measure.SECTION_MODULUS),
    MODULUS_BOTTOM("modulusBottom", "W_bottom", "Section modulus at the bottom", Measure.SECTION_MODULUS),
    MODULUS_LATERAL("modulusLateral", "W_l", "Section modulus for sideways bending", Measure.SECTION_MODULUS),
    MODULUS_MAX("modulusMax", "W_max", "Section modulus about the strong axis", Measure.SECTION_MODULUS),
    MODULUS_MIN("modulusMin", "W_min", "Section modulus about the weak axis", Measure.SECTION_MODULUS),
    INERTIA_FREE("inertiaFree", "I_f", "Second moment, free to bend sideways", Measure.SECOND_MOMENT),
    MODULUS_TOP_FREE("modulusTopFree", "W_ft", "Modulus at the top, free to bend sideways", Measure.SECTION_MODULUS),
    MODULUS_BOTTOM_FREE(
            "modulusBottomFree", "W_fb", "Modulus at the bottom, free to bend sideways", Measure.SECTION_MODULUS),
    SHEAR_AREA("shearArea", "A_s", "Shear force over peak shear", Measure.AREA),
    LEAST_SIZE("leastSize", "s_min", "Least outside size", Measure.LENGTH),
    TORSION_CONSTANT("torsionConstant", "J", "Saint-Venant's torsion constant", Measure.SECOND_MOMENT),
    TORSION_MODULUS("torsionModulus", "W_t", "Torque over peak shear", Measure.SECTION_MODULUS),
    TORSION_MODULUS_POLAR(
            "torsionModulusPolar", "W_p", "Torque over peak shear, if sections stayed plane", Measure.SECTION_MODULUS),
    TORSION_CONSTANT_GRASHOF("torsionConstantGrashof", "J_G", "Torsion constant by Grashof", Measure.SECOND_MOMENT),
    TORSION_MODULUS_GRASHOF(
            "torsionModulusGrashof", "W_G", "Torque over peak shear by Grashof", Measure.SECTION_MODULUS),
    WARPING_GRASHOF("warpingGrashof", "ξ_G", "Largest warping over twist per length, by Grashof", Measure.AREA),
    TORSION_CONSTANT_BURG("torsionConstantBurg", "J_B", "Torsion constant by Burg", Measure.SECOND_MOMENT);

    public final String id;
    public final String letter;
    private final String label;
    private final Measure measure;

    SectionValue(String id, String letter, String label, Measure measure) {
        this.id = id;
        this.letter = letter;
        this.label = label;
        this.measure = measure;
    }

    public ValueRule on(Sheet sheet) {
        return sheet.value(id, label, measure);
    }
}
