package org.staybolt.members.checks.internal;

import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Sheet;
import org.staybolt.model.ModelPackage;

/** A solid round bar. */
@Component
public final class CircleValues implements CheckProvider {
    @Override
    public EClass type() {
        return ModelPackage.Literals.CIRCLE;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.sketch(SectionSketches::ellipse);
        SectionValue.CROSS_SECTION.on(sheet).is("A = π * d^2 / 4");
        SectionValue.INERTIA.on(sheet).is("I = π * d^4 / 64");
        round(sheet);
    }

    /** A round section stays plane when it is twisted. */
    static void round(Sheet sheet) {
        sheet.letters("d = diameter, b = diameter, h = diameter");
        SectionValue.INERTIA_LATERAL.on(sheet).is("I_l = I");
        SectionValue.doublySymmetric(sheet);
        SectionValue.TORSION_CONSTANT.on(sheet).is("J = I_p");
        SectionValue.TORSION_MODULUS.on(sheet).is("W_t = J / (d / 2)");
    }
}
