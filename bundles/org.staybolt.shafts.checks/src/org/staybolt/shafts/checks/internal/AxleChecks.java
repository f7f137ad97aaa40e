package org.staybolt.shafts.checks.internal;

import static org.staybolt.books.Authors.REDTENBACHER;
import static org.staybolt.checks.AuthorUnits.TECHNICAL;
import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.shafts.checks.internal.names.AxleNames.CRANK_RADIUS;
import static org.staybolt.shafts.checks.internal.names.AxleNames.CYLINDER_SPACING;
import static org.staybolt.shafts.checks.internal.names.AxleNames.HUB_DIAMETER;
import static org.staybolt.shafts.checks.internal.names.AxleNames.JOURNALS_OUTSIDE;
import static org.staybolt.shafts.checks.internal.names.AxleNames.JOURNAL_LENGTH;
import static org.staybolt.shafts.checks.internal.names.AxleNames.JOURNAL_SPACING;
import static org.staybolt.shafts.checks.internal.names.AxleNames.PISTON_FORCE;
import static org.staybolt.shafts.checks.internal.names.AxleNames.WHEEL_OFFSET;
import static org.staybolt.shafts.checks.internal.names.AxleNames.WHEEL_SPACING;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.MOMENT;
import static org.staybolt.units.Measure.STRESS;

import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Duty;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Role;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.shafts.ShaftsPackage;
import org.staybolt.shafts.checks.internal.names.AxleNames;
import org.staybolt.shafts.checks.internal.names.CommonNames;
import org.staybolt.shafts.checks.internal.names.PartNames;

/** Checks a straight axle, with journals outside the wheels (Redtenbacher's case A) or inside them (his case B). */
@Component
public final class AxleChecks implements CheckProvider {
    private static final FigureName WHEELSET_ROD_SPACING = FigureName.of("wheelset.rodSpacing");

    private static final Source BENDING = THEORY.at("even bending between the wheels");
    private static final Predicate<Subject> OUTSIDE = axle -> axle.is(JOURNALS_OUTSIDE);

    @Override
    public EClass type() {
        return ShaftsPackage.Literals.AXLE;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.uses(AxleNames.class, CommonNames.class, PartNames.class);
        sheet.plays(Role.AXLE);
        sheet.sketch(AxleSketches::axle);
        AxleSolids.offers(sheet);
        sheet.solid(AxleSolids::axle);
        sheet.duty(Duty.AXLE);
        sheet.letters("Q = load, l_1 = wheelOffset, d_1 = diameter, d = journalDiameter, l = journalLength,"
                + " d_h = hubDiameter, σ_a = material.allowableStress");
        journals(sheet);
        theory(sheet);
        PinChecks.shear(sheet);
        PinChecks.bearing(sheet);
        curve(sheet);
        thrust(sheet);
        redtenbacher(sheet);
    }

    private static void journals(Sheet sheet) {
        AxleJournals.define(sheet);
        AxleJournals.size(sheet, "journalDiameter").is("d = runsOn.diameter");
        AxleJournals.size(sheet, "journalLength").is("l = runsOn.length");
    }

    private static void curve(Sheet sheet) {
        RunningLoads.define(sheet, OUTSIDE);
        sheet.value("runningStress", "Stress in the body in a curve", STRESS).is("σ_r = M_r / (π * d_1^3 / 32)");
        sheet.value("runningSeatStress", "Stress at the wheel seats in a curve", STRESS)
                .when(axle -> axle.has(HUB_DIAMETER), "σ_s = M_r / (π * d_h^3 / 32)")
                .when(OUTSIDE, "σ_s = M_r / (π * d_1^3 / 32)")
                .is("σ_s = M_r / (π * d^3 / 32)");
        sheet.value("runningJournalStress", "Stress in a journal in a curve", STRESS)
                .when(OUTSIDE, "σ_rj = P_1 * l / 2 / (π * d^3 / 32)")
                .is("σ_rj = M_r / (π * d^3 / 32)");
        RunningLoads.checkCurve(sheet);
        RunningLoads.check(
                sheet,
                "running-journal-stress",
                "Fatigue of the journals in a curve",
                RunningLoads.CURVE,
                RunningLoads.PLACED,
                "σ_rj",
                "σ_ra");
        sheet.note(
                RunningLoads.PLACED.and(axle -> !axle.has(HUB_DIAMETER)),
                "It has no hubDiameter, so the wheel seats are taken to be no thicker than the axle next to them.");
    }

    /** The rod pushes outside the journal. Half of its torque goes through the axle to the other wheel. */
    private static void thrust(Sheet sheet) {
        Predicate<Subject> known = axle -> axle.has(PISTON_FORCE)
                && axle.has(CRANK_RADIUS)
                && axle.has(CYLINDER_SPACING)
                && axle.has(JOURNAL_SPACING);
        sheet.letters("P = pistonForce, r = crankRadius, a = cylinderSpacing");
        sheet.preset("cylinderSpacing")
                .onlyWhen(axle -> axle.has(WHEELSET_ROD_SPACING))
                .is("a = wheelset.rodSpacing");
        Stream.of("pistonForce", "crankRadius", "cylinderSpacing").forEach(sheet::gapBelowMachine);
        sheet.fill(
                "thrust",
                axle -> RunningLoads.ask(axle, JOURNAL_SPACING, CYLINDER_SPACING, PISTON_FORCE, CRANK_RADIUS));
        sheet.step("Moment of the thrust", MOMENT)
                .onlyWhen(known)
                .refuseWhen(
                        axle -> axle.enclosing(Role.CRANKED).isEmpty()
                                && axle.number(CYLINDER_SPACING)
                                        < Math.max(axle.number(JOURNAL_SPACING), axle.number(WHEEL_SPACING)),
                        "cylinderSpacing",
                        "it puts the rods inside the wheels or the journals, and only a CrankAxle has cranks there")
                .is("M_P = P * abs(a - B) / 2");
        sheet.step("Torque that goes to the other wheel", MOMENT).is("T = P * r / 2");
        sheet.step("Least diameter", LENGTH)
                .when(axle -> axle.has(HUB_DIAMETER), "d_min = min(d, d_1, d_h)")
                .is("d_min = min(d, d_1)");
        sheet.value("thrustStress", "Stress under the thrust at starting", STRESS)
                .from(RunningLoads.THRUST)
                .is("σ_t = sqrt(M_P^2 + M^2 + 0.75 * T^2) / (π * d_min^3 / 32)");
        RunningLoads.check(
                sheet, "thrust-stress", "Fatigue under the piston's thrust", RunningLoads.THRUST, known, "σ_t", "σ_ta");
        sheet.gap(
                "thrust",
                known.negate()
                        .and(axle -> axle.has(PISTON_FORCE)
                                || axle.enclosing(Role.DRIVEN).isPresent()),
                "the piston's thrust on it is not checked; put its rod in its wheelset and give the engine's"
                        + " cylinderSpacing and journalSpacing, or give those with its own pistonForce and crankRadius");
    }

    private static void theory(Sheet sheet) {
        sheet.step("Moment between the wheels", MOMENT)
                .refuseWhen(
                        axle -> axle.number(WHEEL_OFFSET) < axle.number(JOURNAL_LENGTH) / 2,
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
                .when(axle -> axle.has(HUB_DIAMETER))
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
                .when(axle -> axle.has(HUB_DIAMETER))
                .beside("hub-stress")
                .unsafe(axle -> true, "the rule is a fixed proportion of the journal, whatever the load")
                .holds("d_hR <= d_h");
        sheet.note(OUTSIDE, "Blows from the track break axles next to the hubs, so Redtenbacher thickens them there.");
    }
}
