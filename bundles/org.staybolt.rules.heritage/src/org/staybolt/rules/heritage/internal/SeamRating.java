package org.staybolt.rules.heritage.internal;

import static org.staybolt.units.Measure.NUMBER;
import static org.staybolt.units.Measure.STRESS;

import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Sheet;

/** The strength of one pitch of a seam, and the pressure that it allows in its barrel. */
@Component
public final class SeamRating implements CheckProvider {
    @Override
    public EClass type() {
        return BoilersPackage.Literals.RIVETED_SEAM;
    }

    @Override
    public boolean supplements() {
        return true;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.link(
                "barrel",
                seam -> seam.enclosing(BoilersPackage.Literals.SHELL)
                        .filter(shell -> shell.isA(BoilersPackage.Literals.BARREL)));
        sheet.letters(
                "δ = thickness, d = rivetDiameter, e = pitch, z = rows, m = shearPlanes, δ_s = barrel.thickness, R = barrel.insideRadiusHeritage, p = barrel.pressure");
        Heritage.plateStrength(sheet, Heritage.SHELL);
        sheet.letters("TS_s = barrel.plateStrengthHeritage, A_t = netArea");
        sheet.step("Tensile strength of the plate at the holes", STRESS)
                .when(seam -> seam.has("δ_s"), "TS_h = min(TS, TS_s)")
                .is("TS_h = TS");
        sheet.step("Shear strength of a rivet", STRESS)
                .from(Heritage.SHELL)
                .forMaterialsOf("rivetMaterial", Heritage.FERROUS)
                .when(seam -> seam.is("rivetMaterial", "steel"), "SS = 44000 psi")
                .is("SS = 38000 psi");
        sheet.step("Crushing strength of the plate", STRESS)
                .from(Heritage.SHELL)
                .is("CS = 95000 psi");
        // A_t is the family's own step, which refuses holes that leave no plate between them.
        sheet.value("efficiencyHeritage", "Efficiency by the heritage rules", NUMBER)
                .from(Heritage.SHELL)
                .is("E_j = min(TS_h * A_t, SS * z * m * π * d^2 / 4, CS * z * d * δ) / (TS_h * e * δ)");
        Heritage.factor(sheet, "Factor of safety: unless one is given, 4 between butt straps and 4.5 for a lap")
                .when(seam -> seam.number("m") == 2, "FS = 4")
                .is("FS = 4.5");
        Heritage.rating(sheet)
                .from(Heritage.SHELL)
                .when(seam -> seam.is("direction", "ring"), "P = 2 * TS_h * min(δ, δ_s) * E_j / (R * FS)")
                .is("P = TS_h * min(δ, δ_s) * E_j / (R * FS)");
        sheet.check("pressure-heritage", "Working pressure", Heritage.SHELL)

                // The code does not look at the margin, which so keeps the limit of practice.
                .covers("plate-tearing", "rivet-shear", "bearing")
                .margin(Heritage.OWN_MARGIN)
                .holds("p <= P");
    }
}
