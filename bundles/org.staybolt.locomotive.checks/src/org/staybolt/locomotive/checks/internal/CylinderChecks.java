package org.staybolt.locomotive.checks.internal;

import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.LENGTH;

import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Sheet;
import org.staybolt.locomotive.LocomotivePackage;

/** The force that a cylinder puts on its crank. Its wall is checked by a barrel of the same bore. */
@Component
public final class CylinderChecks implements CheckProvider {
    @Override
    public EClass type() {
        return LocomotivePackage.Literals.CYLINDER;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.sketch(LocomotiveSketches::cylinder);
        sheet.elevation(LocomotiveSketches::cylinderInFront);
        sheet.letters("D = bore, s = stroke, p = pressure");
        sheet.value("pistonForce", "Force on the piston", FORCE).is("P = p * π * D^2 / 4");
        sheet.value("crankRadius", "Crank radius", LENGTH).is("r = s / 2");
        sheet.note(cylinder -> true, "The cylinder's wall is not checked here: add a Barrel of the same bore.");
    }
}
