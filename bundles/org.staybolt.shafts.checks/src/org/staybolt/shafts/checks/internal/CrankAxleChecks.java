package org.staybolt.shafts.checks.internal;

import static org.staybolt.books.Authors.REDTENBACHER;
import static org.staybolt.checks.AuthorUnits.TECHNICAL;
import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.MOMENT;
import static org.staybolt.units.Measure.STRESS;

import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Duty;
import org.staybolt.checks.Role;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.shafts.ShaftsPackage;

/** A driving axle with inside cranks and frames: Redtenbacher's case C. */
@Component
public final class CrankAxleChecks implements CheckProvider {
    @Override
    public EClass type() {
        return ShaftsPackage.Literals.CRANK_AXLE;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.plays(Role.AXLE);
        sheet.sketch(AxleSketches::crankAxle);
        sheet.elevation(AxleSketches::crankEnd);
        sheet.duty(Duty.AXLE);
        sheet.letters(
                "Q = load, P = pinForce, l_1 = wheelOffset, l_2 = crankOffset, r = crankRadius, d_2 = diameter,"
                        + " d = pinDiameter, d_1 = journalDiameter, σ_a = material.allowableStress, τ_a = material.allowableShear");
        theory(sheet);
        redtenbacher(sheet);
        sheet.note(axle -> true, "The crank webs, and torsion in the pins and the body, are not checked.");
    }

    private static void theory(Sheet sheet) {
        Source bending = THEORY.at("bending in two planes");
        sheet.step("Moment of the load and the rods together", MOMENT)
                .from(bending)
                .is("M = sqrt((Q * l_1)^2 + (P * l_2)^2)");
        sheet.value("pinStress", "Bending stress in a crank pin", STRESS).is("σ_p = M / (π * d^3 / 32)");
        sheet.value("bodyStress", "Bending stress in the body", STRESS).is("σ_m = M / (π * d_2^3 / 32)");
        sheet.check("pin-stress", "Bending of the crank pins", bending).holds("σ_p <= σ_a");
        sheet.check("body-stress", "Bending of the body", bending).holds("σ_m <= σ_a");

        Source combined = THEORY.at("bending and torsion together, after von Mises");
        sheet.value("journalBendingStress", "Bending stress in a journal", STRESS)
                .is("σ = Q * l_1 / (π * d_1^3 / 32)");
        sheet.value("journalShearStress", "Torsion in a journal", STRESS).is("τ = P * r / (π * d_1^3 / 16)");
        sheet.value("journalStress", "Equivalent stress in a journal", STRESS)
                .from(combined)
                .is("σ_j = sqrt(σ^2 + 3 * τ^2)");
        sheet.check("journal-stress", "Bending and torsion of the journals", combined)
                .holds("σ_j <= σ_a");
        sheet.check("journal-shear", "Torsion of the journals", THEORY.at("torsion of a round bar"))
                .holds("τ <= τ_a");
        Source across = THEORY.at("the mean shear across a round pin");
        sheet.value("shearStress", "Mean shear stress in the thinnest pin or journal", STRESS)
                .from(across)
                .is("τ_Q = sqrt(Q^2 + P^2) / (π * min(d, d_1)^2 / 4)");
        sheet.check("shear-stress", "Shear", across).holds("τ_Q <= τ_a");
    }

    private static void redtenbacher(Sheet sheet) {
        Source rule = REDTENBACHER.at("axle C, eq. (5)");
        sheet.value("pinDiameterRedtenbacher", "Diameter of pins and body by Redtenbacher", LENGTH)
                .from(rule)
                .forMaterials("wroughtIron")
                .in(TECHNICAL)
                .is("d_R = 0.32 * (Q^2 * l_1^2 + P^2 * l_2^2)^(1 / 6)");
        sheet.value("journalDiameterRedtenbacher", "Journal diameter by Redtenbacher", LENGTH)
                .from(rule)
                .forMaterials("wroughtIron")
                .in(TECHNICAL)
                .is("d_1R = max(0.32 * cbrt(Q * l_1), 0.335 * cbrt(P * r))");
        sheet.check("pin-redtenbacher", "Diameter of the pins", rule)
                .beside("pin-stress")
                .holds("d_R <= d");
        sheet.check("body-redtenbacher", "Diameter of the body", rule)
                .beside("body-stress")
                .holds("d_R <= d_2");
        sheet.check("journal-redtenbacher", "Diameter of the journals", rule)
                .beside("journal-stress", "journal-shear")
                .unsafe(
                        axle -> axle.number("σ") <= axle.number("σ_a") && axle.number("τ") <= axle.number("τ_a"),
                        "he holds that bending and torsion do not add")
                .holds("d_1R <= d_1");
    }
}
