package org.staybolt.members.checks.internal;

import org.staybolt.checks.Sheet;
import org.staybolt.checks.ValueRule;
import org.staybolt.units.Measure;

/** What every section reports, under the same names and letters. */
enum SectionValue {
    CROSS_SECTION("area", "A", "Area", Measure.AREA),
    CENTROID("centroidY", "y_c", "Centroid above the bottom", Measure.LENGTH),
    INERTIA("inertia", "I", "Second moment for upright bending", Measure.SECOND_MOMENT),
    INERTIA_LATERAL("inertiaLateral", "I_l", "Second moment for sideways bending", Measure.SECOND_MOMENT),
    INERTIA_MIN("inertiaMin", "I_min", "Least second moment", Measure.SECOND_MOMENT),
    POLAR("polarMoment", "I_p", "Polar moment", Measure.SECOND_MOMENT),
    MODULUS_TOP("modulusTop", "W_top", "Section modulus at the top", Measure.SECTION_MODULUS),
    MODULUS_BOTTOM("modulusBottom", "W_bottom", "Section modulus at the bottom", Measure.SECTION_MODULUS),
    MODULUS_LATERAL("modulusLateral", "W_l", "Section modulus for sideways bending", Measure.SECTION_MODULUS),
    TORSION_CONSTANT("torsionConstant", "J", "Saint-Venant's torsion constant", Measure.SECOND_MOMENT),
    TORSION_MODULUS("torsionModulus", "W_t", "Torque over peak shear", Measure.SECTION_MODULUS);

    final String id;
    final String letter;

    private final String label;
    private final Measure measure;

    SectionValue(String id, String letter, String label, Measure measure) {
        this.id = id;
        this.letter = letter;
        this.label = label;
        this.measure = measure;
    }

    ValueRule on(Sheet sheet) {
        return sheet.value(id, label, measure);
    }

    /** The values that follow for a shape with two axes of symmetry, whose width is b and whose height is h. */
    static void doublySymmetric(Sheet sheet) {
        CENTROID.on(sheet).is("y_c = h / 2");
        INERTIA_MIN.on(sheet).is("I_min = min(I, I_l)");
        POLAR.on(sheet).is("I_p = I + I_l");
        MODULUS_TOP.on(sheet).is("W_top = I / (h / 2)");
        MODULUS_BOTTOM.on(sheet).is("W_bottom = W_top");
        MODULUS_LATERAL.on(sheet).is("W_l = I_l / (b / 2)");
    }
}
