package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.names.PartNames.MATERIAL;
import static org.staybolt.boilers.checks.internal.names.SharedLetters.ALLOWABLE_STRESS;
import static org.staybolt.boilers.checks.internal.names.SharedLetters.POISSON_RATIO;
import static org.staybolt.boilers.checks.internal.names.SharedLetters.THICKNESS;
import static org.staybolt.units.Measure.NUMBER;
import static org.staybolt.units.Measure.STRESS;

import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.boilers.checks.internal.names.PlateNames;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Sheet;

/** Writes the rules that flues, ends and tube plates share. */
@Component
public final class PlateBasics implements CheckProvider {

    @Override
    public EClass type() {
        return BoilersPackage.Literals.PLATE;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.uses(PlateNames.class);
        PressurePart.define(sheet, MATERIAL);
        PressurePart.thicknessNeeded(sheet);
        ThicknessGaps.define(sheet);
        SteamSpace.define(sheet);
    }

    /**
     * Writes down a multiple of the limit σ_a. The multiple is hidden from the rule that puts the strength in place of σ_a, so
     * that the check's safety is counted against the material's own strength.
     */
    static void raisedLimit(Sheet sheet, String letter, double multiple, String label) {
        sheet.uses(ALLOWABLE_STRESS);
        sheet.step(label + ", which is Staybolt's", STRESS)
                .solved(letter + "0", multiple + " times the limit", part -> multiple * part.number(ALLOWABLE_STRESS));
        sheet.step(label, STRESS).is(letter + " = max(σ_a, " + letter + "0)");
    }

    /** Gives another provider's sheet the letters δ, p, E, σ_a and ν. */
    static void letters(Sheet sheet) {
        sheet.uses(ALLOWABLE_STRESS, POISSON_RATIO, THICKNESS);
        sheet.letters("δ = thickness, p = pressure, E = material.elasticModulus, G = material.shearModulus, σ_a ="
                + " material.allowableStress");
        sheet.step("Poisson's ratio", NUMBER).is("ν = min(max(E / (2 * G) - 1, 0), 0.5)");
    }
}
