package org.staybolt.shafts.checks.internal;

import static org.staybolt.books.Authors.REDTENBACHER;
import static org.staybolt.checks.AuthorUnits.TECHNICAL;
import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.STRESS;

import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Duty;
import org.staybolt.checks.Role;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.shafts.ShaftsPackage;

/** An overhung crank pin: Redtenbacher, "Stahl-Zapfen". */
@Component
public final class CrankPinChecks implements CheckProvider {
    @Override
    public EClass type() {
        return ShaftsPackage.Literals.CRANK_PIN;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.place(AxleSolids::place);
        sheet.solid(AxleSolids::crankPin);
        sheet.sketch(AxleSketches::overhung);
        sheet.duty(Duty.CRANK_PIN);
        sheet.letters("d = diameter, l = length, Q = force, σ_a = material.allowableStress");
        sheet.preset("force")
                .onlyWhen(pin -> pin.has("rod"))
                .refuseWhen(
                        pin -> !pin.part("rod").orElseThrow().plays(Role.ROD),
                        "rod",
                        "it must name a connecting or coupling rod")
                .is("Q = rod.largestForce");
        sheet.value("bendingStress", "Bending stress at the root", STRESS)
                .from(JournalChecks.OVERHUNG)
                .is("σ = Q * l / 2 / (π * d^3 / 32)");

        sheet.check("bending-stress", "Bending at the root", JournalChecks.OVERHUNG)
                .holds("σ <= σ_a");
        PinChecks.shear(sheet);
        PinChecks.bearing(sheet);
        sheet.plays(Role.CRANK);
        sheet.step("Force on the pin", FORCE).sharedAs("crankForce").is("P_c = Q");

        Source rule = REDTENBACHER.at("steel pins, eq. (6)");
        sheet.value("diameterRedtenbacher", "Diameter and length by Redtenbacher", LENGTH)
                .from(rule)
                .forMaterials("steel")
                .in(TECHNICAL)
                .is("d_R = 0.09 * sqrt(Q)");
        sheet.check("diameter-redtenbacher", "Diameter", rule)
                .beside("bending-stress")
                .unsafe(pin -> pin.number("l") > pin.number("d"), "the rule is for a pin no longer than it is thick")
                .holds("d_R <= d");
    }
}
