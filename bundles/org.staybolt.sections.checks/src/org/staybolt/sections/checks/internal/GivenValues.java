package org.staybolt.sections.checks.internal;

import static org.staybolt.sections.checks.internal.names.CommonNames.AREA;
import static org.staybolt.sections.checks.internal.names.GivenSectionNames.MODULUS;
import static org.staybolt.sections.checks.internal.names.PlaneSectionNames.INERTIA;
import static org.staybolt.sections.checks.internal.names.PlaneSectionNames.INERTIA_LATERAL;
import static org.staybolt.units.Measure.LENGTH;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Sheet;
import org.staybolt.model.ModelPackage;
import org.staybolt.sections.checks.SectionValue;
import org.staybolt.sections.checks.internal.names.CommonNames;
import org.staybolt.sections.checks.internal.names.GivenSectionNames;

/** Works out what follows from the figures of a section that has no outline. */
@Component
public final class GivenValues implements CheckProvider {
    @Override
    public EClass type() {
        return ModelPackage.Literals.GIVEN_SECTION;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.uses(CommonNames.class, GivenSectionNames.class);
        sheet.letters("A = area, I = inertia, W = modulus, I_l = inertiaLateral");
        // No metal lies beyond the outer fibre, so I is at most A (I / W)².
        sheet.step("Furthest fibre", LENGTH)
                .refuseWhen(
                        section -> Math.pow(section.number(MODULUS), 2)
                                > section.number(AREA) * section.number(INERTIA) * (1 + 1e-9),
                        "modulus",
                        "no section of this area and second moment has so large a modulus; look at the units")
                .is("e = I / W");
        SectionValue.HEIGHT.on(sheet).is("h = 2 * e");
        SectionValue.CENTROID_Y.on(sheet).is("y_c = e");
        SectionValue.INERTIA_PRODUCT.on(sheet).is("I_xy = 0 m4");
        SectionValue.INERTIA_FREE.on(sheet).is("I_f = I");
        SectionValue.INERTIA_MIN
                .on(sheet)
                .absentWhen(section -> !section.has(INERTIA_LATERAL), "buckling needs the section's inertiaLateral")
                .is("I_min = min(I, I_l)");
        for (SectionValue modulus : List.of(
                SectionValue.MODULUS_TOP,
                SectionValue.MODULUS_BOTTOM,
                SectionValue.MODULUS_TOP_FREE,
                SectionValue.MODULUS_BOTTOM_FREE)) {
            modulus.on(sheet).is(modulus.letter + " = I / e");
        }
        for (SectionValue unknown : List.of(
                SectionValue.WIDTH,
                SectionValue.LEAST_SIZE,
                SectionValue.POLAR,
                SectionValue.TORSION_MODULUS_POLAR,
                SectionValue.TORSION_CONSTANT_GRASHOF,
                SectionValue.TORSION_MODULUS_GRASHOF,
                SectionValue.TORSION_CONSTANT_BURG)) {
            unknown.on(sheet).solved(unknown.letter, "measured on the outline", section -> {
                throw section.absence("a given section has no outline");
            });
        }
        sheet.note(section -> true, "The section is assumed to be symmetric about its horizontal axis.");
    }
}
