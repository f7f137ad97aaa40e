package org.staybolt.shafts.checks.internal;

import static org.staybolt.books.Authors.REDTENBACHER;
import static org.staybolt.checks.AuthorUnits.TECHNICAL;
import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.MOMENT;
import static org.staybolt.units.Measure.STRESS;

import java.util.function.Predicate;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Duty;
import org.staybolt.checks.Role;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.shafts.ShaftsPackage;

/** A straight axle, with journals outside the wheels (Redtenbacher's case A) or inside them (his case B). */
@Component
public final class AxleChecks implements CheckProvider {
    private static final Source BENDING = THEORY.at("even bending between the wheels");
    private static final Predicate<Subject> OUTSIDE = axle -> axle.is("journals", "outside");

    @Override
    public EClass type() {
        return ShaftsPackage.Literals.AXLE;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.plays(Role.AXLE);
        sheet.sketch(AxleSketches::axle);
        sheet.elevation(AxleSketches::axleEnd);
        sheet.duty(Duty.AXLE);
        sheet.letters("Q = load, l_1 = wheelOffset, d_1 = diameter, d = journalDiameter, l = journalLength,"
                + " d_h = hubDiameter, σ_a = material.allowableStress");
        theory(sheet);
        PinChecks.shear(sheet);
        PinChecks.bearing(sheet);
        redtenbacher(sheet);
    }

    private static void theory(Sheet sheet) {
        sheet.step("Moment between the wheels", MOMENT)
                .refuseWhen(
                        axle -> axle.number("l_1") < axle.number("l") / 2,
                        "wheelOffset",
                        "it must be at least half of journalLength, or the wheel would sit on the journal")
                .is("M = Q * l_1");
        sheet.value("bendingStress", "Bending stress in the middle", STRESS)
                .from(BENDING)
                .is("σ = M / (π * d_1^3 / 32)");
        sheet.value("journalStress", "Bending stress in a journal", STRESS)
                .when(OUTSIDE, "σ_j = Q * l / 2 / (π * d^3 / 32)")
                .is("σ_j = M / (π * d^3 / 32)");
        sheet.value("hubStress", "Bending stress at the hubs", STRESS).is("σ_h = M / (π * d_h^3 / 32)");
        sheet.check("bending-stress", "Bending in the middle", BENDING).holds("σ <= σ_a");
        sheet.check("journal-stress", "Bending of the journals", BENDING).holds("σ_j <= σ_a");
        sheet.check("hub-stress", "Bending at the hubs", BENDING)
                .when(axle -> axle.has("d_h"))
                .holds("σ_h <= σ_a");
    }

    private static void redtenbacher(Sheet sheet) {
        Source rule = REDTENBACHER.at("axles A, eq. (1), and B, eq. (3)");
        sheet.value("diameterRedtenbacher", "Diameter by Redtenbacher", LENGTH)
                .from(rule)
                .forMaterials("wroughtIron")
                .in(TECHNICAL)
                .when(OUTSIDE, "d_R = d * cbrt(2 * l_1 / l)")
                .is("d_R = 0.32 * cbrt(Q * l_1)");
        sheet.check("diameter-redtenbacher", "Diameter", rule)
                .beside("bending-stress")
                .unsafe(OUTSIDE, "the rule only makes the axle as strong as its journals, whatever the load")
                .holds("d_R <= d_1");
        sheet.check("journal-redtenbacher", "Journal diameter", rule)
                .when(OUTSIDE.negate())
                .beside("journal-stress")
                .holds("d_R <= d");

        Source hubs = REDTENBACHER.at("axle A");
        sheet.value("hubDiameterRedtenbacher", "Diameter at the hubs by Redtenbacher", LENGTH)
                .from(hubs)
                .onlyWhen(OUTSIDE)
                .forMaterials("wroughtIron")
                .is("d_hR = 1.6 * d");
        sheet.check("hub-redtenbacher", "Diameter at the hubs", hubs)
                .when(axle -> axle.has("d_h"))
                .beside("hub-stress")
                .unsafe(axle -> true, "the rule is a fixed proportion of the journal, whatever the load")
                .holds("d_hR <= d_h");
        sheet.note(OUTSIDE, "Blows from the track break axles next to the hubs, so Redtenbacher thickens them there.");
    }
}
