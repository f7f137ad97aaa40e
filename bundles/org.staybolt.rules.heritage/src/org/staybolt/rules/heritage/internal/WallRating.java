package org.staybolt.rules.heritage.internal;

import static org.staybolt.units.Measure.NUMBER;
import static org.staybolt.units.Measure.PRESSURE;
import static org.staybolt.units.Measure.STRESS;

import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Sheet;

/** A stayed wall is rated by the lesser of its plate and its stays. */
@Component
public final class WallRating implements CheckProvider {
    /** 7/16 in, with room for the round-off of other units. */
    private static final double THIN_PLATE = 7.0 / 16 * 0.0254 * (1 + 1e-9);

    @Override
    public EClass type() {
        return BoilersPackage.Literals.STAYED_WALL;
    }

    @Override
    public boolean supplements() {
        return true;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.letters("δ = thickness, e = pitch, e_c = crossPitch, d = stayDiameter, p = pressure, σ_s = stayStress");
        Heritage.plateStrength(sheet, Heritage.PLATE);
        sheet.step("Stress allowed in the plate", STRESS).from(Heritage.PLATE).is("S_p = min(13800 psi, TS / 4)");
        sheet.step("Factor for screwed and riveted stays", NUMBER)
                .from(Heritage.PLATE)
                .when(wall -> wall.number("δ") <= THIN_PLATE, "C = 2.1")
                .is("C = 2.2");
        sheet.value("platePressureHeritage", "Pressure that the plate allows", PRESSURE)
                .from(Heritage.PLATE)
                .is("P_p = δ^2 * S_p * C / max(e, e_c)^2");
        sheet.step("Stress allowed in a stay", STRESS)
                .from(Heritage.FACTORS)
                .forMaterialsOf("stayMaterial", Heritage.FERROUS)
                .when(
                        wall -> wall.isTyped("stayMaterial.tensileStrength"),
                        "S_b = min(7500 psi, stayMaterial.tensileStrength / 4)")
                .is("S_b = 7500 psi");
        sheet.value("stayPressureHeritage", "Pressure that the stays allow", PRESSURE)
                .from(Heritage.FACTORS)
                .is("P_b = S_b * π * d^2 / 4 / (e * e_c)");
        Heritage.rating(sheet).from(Heritage.PLATE).is("P = min(P_p, P_b)");
        sheet.check("plate-heritage", "Working pressure of the plate", Heritage.PLATE)
                .covers("plate-stress")
                .margin(
                        "the code leaves the force in the plane of the plate to its own margin, which limits=\"rules\" follows where the code binds")
                .holds("p <= P_p");
        sheet.check("stay-heritage", "Tension in the stays", Heritage.FACTORS)
                .covers("stay-stress")
                .margin(Heritage.OWN_MARGIN)
                .holds("σ_s <= S_b");
    }
}
