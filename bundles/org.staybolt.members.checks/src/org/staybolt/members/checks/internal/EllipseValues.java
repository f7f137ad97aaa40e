package org.staybolt.members.checks.internal;

import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Sheet;
import org.staybolt.model.ModelPackage;

/** A solid ellipse. */
@Component
public final class EllipseValues implements CheckProvider {
    @Override
    public EClass type() {
        return ModelPackage.Literals.ELLIPSE;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.sketch(SectionSketches::ellipse);
        sheet.letters("b = width, h = height");
        SectionValue.CROSS_SECTION.on(sheet).is("A = π * b * h / 4");
        SectionValue.INERTIA.on(sheet).is("I = π * b * h^3 / 64");
        SectionValue.INERTIA_LATERAL.on(sheet).is("I_l = π * h * b^3 / 64");
        SectionValue.doublySymmetric(sheet);
        SectionValue.TORSION_CONSTANT.on(sheet).is("J = π * b^3 * h^3 / (16 * (b^2 + h^2))");
        SectionValue.TORSION_MODULUS.on(sheet).is("W_t = A * min(b, h) / 4");
    }
}
