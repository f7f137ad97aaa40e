package org.staybolt.members.checks.internal;

import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.NUMBER;

import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Sheet;
import org.staybolt.mechanics.RectangleTorsion;
import org.staybolt.model.ModelPackage;

/** A solid rectangle. */
@Component
public final class RectangleValues implements CheckProvider {
    @Override
    public EClass type() {
        return ModelPackage.Literals.RECTANGLE;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.sketch(SectionSketches::rectangle);
        sheet.letters("b = width, h = height");
        SectionValue.CROSS_SECTION.on(sheet).is("A = b * h");
        SectionValue.INERTIA.on(sheet).is("I = b * h^3 / 12");
        SectionValue.INERTIA_LATERAL.on(sheet).is("I_l = h * b^3 / 12");
        SectionValue.doublySymmetric(sheet);

        sheet.step("Short side", LENGTH).is("t = min(b, h)");
        sheet.step("Ratio of the sides", NUMBER).is("λ = max(b, h) / t");
        sheet.step("Stiffness factor", NUMBER)
                .solved("β", "Saint-Venant's series", section -> RectangleTorsion.stiffnessFactor(section.number("λ")));
        sheet.step("Stress factor", NUMBER)
                .solved("k", "Saint-Venant's series", section -> RectangleTorsion.stressFactor(section.number("λ")));
        SectionValue.TORSION_CONSTANT.on(sheet).is("J = β * λ * t^4");
        SectionValue.TORSION_MODULUS.on(sheet).is("W_t = J / (k * t)");
    }
}
