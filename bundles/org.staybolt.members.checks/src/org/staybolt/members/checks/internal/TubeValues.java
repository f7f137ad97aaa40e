package org.staybolt.members.checks.internal;

import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Sheet;
import org.staybolt.model.ModelPackage;

/** A hollow round bar. */
@Component
public final class TubeValues implements CheckProvider {
    @Override
    public EClass type() {
        return ModelPackage.Literals.TUBE;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.sketch(SectionSketches::tube);
        sheet.letters("d_i = bore");
        SectionValue.CROSS_SECTION
                .on(sheet)
                .refuseWhen(tube -> tube.number("d_i") >= tube.number("d"), "bore", "it must be less than the diameter")
                .is("A = π * (d^2 - d_i^2) / 4");
        SectionValue.INERTIA.on(sheet).is("I = A * (d^2 + d_i^2) / 16");
        CircleValues.round(sheet);
    }
}
