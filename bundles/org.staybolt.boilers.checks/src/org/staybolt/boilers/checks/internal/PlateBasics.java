package org.staybolt.boilers.checks.internal;

import static org.staybolt.units.Measure.NUMBER;

import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Sheet;

/** What flues, ends and tube plates share. */
@Component
public final class PlateBasics implements CheckProvider {

    @Override
    public EClass type() {
        return BoilersPackage.Literals.PLATE;
    }

    @Override
    public void define(Sheet sheet) {
        PressurePart.define(sheet, "material");
        PressurePart.thicknessNeeded(sheet);
    }

    /** Gives another provider's sheet the letters δ, p, E, σ_a and ν. */
    static void letters(Sheet sheet) {
        sheet.letters("δ = thickness, p = pressure, E = material.elasticModulus, G = material.shearModulus, σ_a ="
                + " material.allowableStress");
        sheet.step("Poisson's ratio", NUMBER).is("ν = min(max(E / (2 * G) - 1, 0), 0.5)");
    }
}
