package org.staybolt.shafts.checks.internal;

import static org.staybolt.books.Authors.REDTENBACHER;
import static org.staybolt.checks.AuthorUnits.TECHNICAL;
import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.shafts.checks.internal.names.CommonNames.RUNS_ON;
import static org.staybolt.shafts.checks.internal.names.CrankAxleNames.CRANK_OFFSET;
import static org.staybolt.shafts.checks.internal.names.CrankAxleNames.HUB_DIAMETER;
import static org.staybolt.shafts.checks.internal.names.CrankAxleNames.JOURNAL_BENDING_STRESS;
import static org.staybolt.shafts.checks.internal.names.CrankAxleNames.JOURNAL_SHEAR_STRESS;
import static org.staybolt.shafts.checks.internal.names.CrankAxleNames.JOURNAL_SPACING;
import static org.staybolt.shafts.checks.internal.names.CrankAxleNames.PIN_LENGTH;
import static org.staybolt.shafts.checks.internal.names.CrankAxleNames.WEB_THICKNESS;
import static org.staybolt.shafts.checks.internal.names.CrankAxleNames.WEB_WIDTH;
import static org.staybolt.shafts.checks.internal.names.PartNames.MATERIAL_ALLOWABLE_SHEAR;
import static org.staybolt.shafts.checks.internal.names.PartNames.MATERIAL_ALLOWABLE_STRESS;
import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.MOMENT;
import static org.staybolt.units.Measure.SECTION_MODULUS;
import static org.staybolt.units.Measure.STRESS;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Duty;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Fill;
import org.staybolt.checks.Offers;
import org.staybolt.checks.Role;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.shafts.ShaftsPackage;
import org.staybolt.shafts.checks.internal.names.CrankAxleNames;
import org.staybolt.shafts.checks.internal.names.JournalNames;

/** Checks a driving axle with inside cranks and frames: Redtenbacher's case C. */
@Component
public final class CrankAxleChecks implements CheckProvider {
    private static final FigureName ALLOWABLE_SHEAR = FigureName.of("τ_a");
    private static final FigureName ALLOWABLE_STRESS = FigureName.of("σ_a");
    private static final FigureName ROD_OFFSET = FigureName.of("l_r");
    private static final FigureName WHEELSET_INSIDE_FORCE = FigureName.of("wheelset.insideForce");
    private static final FigureName WHEELSET_ROD_SPACING = FigureName.of("wheelset.rodSpacing");

    private static final Predicate<Subject> WEBBED = axle -> axle.has(WEB_THICKNESS) && axle.has(WEB_WIDTH);

    /** The limit of practice is for the load at rest. Where the thrust has a limit of its own, the two together are only shown against it. */
    private static final Predicate<Subject> BY_FATIGUE = axle -> !axle.isHeldToBooks()
            && !axle.isProofTest()
            && RunningLoads.RATED.test(axle)
            && !axle.isTyped(MATERIAL_ALLOWABLE_STRESS)
            && !axle.isTyped(MATERIAL_ALLOWABLE_SHEAR);

    /** A crank may miss its rod's plane by this share of the journals' spacing. The allowance is Staybolt's own. */
    private static final double OFF_PLANE = 0.01;

    @Override
    public EClass type() {
        return ShaftsPackage.Literals.CRANK_AXLE;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.uses(CrankAxleNames.class);
        sheet.plays(Role.AXLE);
        sheet.sketch(AxleSketches::crankAxle);
        AxleSolids.offers(sheet);
        sheet.plays(Role.CRANK_AXLE_LAYOUT);
        sheet.offer(Offers.CRANK_SPACING, AxleSolids::crankSpacing);
        sheet.solid(AxleSolids::crankAxle);
        sheet.duty(Duty.AXLE);
        sheet.letters(
                "Q = load, P = pinForce, l_1 = wheelOffset, l_2 = crankOffset, r = crankRadius, d_2 = diameter, d ="
                        + " pinDiameter, d_1 = journalDiameter, d_h = hubDiameter, σ_a = material.allowableStress, τ_a ="
                        + " material.allowableShear");
        theory(sheet);
        redtenbacher(sheet);
        thrust(sheet);
        webs(sheet);
        curve(sheet);
        sheet.plays(Role.CRANK);
        sheet.step("Force on a crank", FORCE).sharedAs("crankForce").is("P_c = P");
        AxleJournals.define(sheet);
        rods(sheet);
    }

    /** The cranks must lie under the inside rods. The rods outside the wheels bend the axle's ends as they do those of a straight axle. */
    private static void rods(Sheet sheet) {
        sheet.preset("pinForce")
                .onlyWhen(axle -> axle.has(WHEELSET_INSIDE_FORCE))
                .is("P = wheelset.insideForce");
        Stream.of("pinForce", "crankRadius").forEach(sheet::gapBelowMachine);
        sheet.step("Distance from a journal to the plane of the inside rod", LENGTH)
                .is("l_r = (B - wheelset.insideSpacing) / 2");
        sheet.gapOf(
                "crank-spacing",
                axle -> Math.abs(axle.number(CRANK_OFFSET) - axle.number(ROD_OFFSET))
                                > OFF_PLANE * axle.number(JOURNAL_SPACING)
                        ? Optional.of(
                                "its cranks do not lie in the planes of the cylinders; for its journalSpacing and those planes, the crankOffset is "
                                        + axle.words(axle.number(ROD_OFFSET), LENGTH))
                        : Optional.empty());
        sheet.fill(
                "crank-spacing",
                axle -> new Fill.Retype(axle, CRANK_OFFSET, axle.words(axle.number(ROD_OFFSET), LENGTH)));
        Predicate<Subject> outside = axle -> axle.has(WHEELSET_ROD_SPACING) && axle.has(JOURNAL_SPACING);
        sheet.step("Force of the rods outside a wheel", FORCE).onlyWhen(outside).is("P_o = wheelset.pinForce");
        sheet.value("outsideThrustStress", "Stress in a journal under the rods outside the wheel", STRESS)
                .from(RunningLoads.THRUST)
                .is(
                        "σ_o = sqrt((P_o * (wheelset.rodSpacing - B) / 2)^2 + (Q * l_1)^2 + 0.75 * (P_o * r)^2) / (π * d_1^3 / 32)");
        RunningLoads.check(
                sheet,
                "outside-thrust-stress",
                "Fatigue under the outside rods",
                RunningLoads.THRUST,
                outside,
                "σ_o",
                "σ_ta");
    }

    /** Half of one rod's torque goes through the pins and the body to the further wheel. */
    private static void thrust(Sheet sheet) {
        sheet.step("Stress in the pins and the body, with their torque", STRESS)
                .from(RunningLoads.THRUST)
                .is("σ_pt = sqrt(M^2 + 0.75 * (P * r / 2)^2) / (π * min(d, d_2)^3 / 32)");
        sheet.step("Stress at the wheel seats, with their torque", STRESS).is("σ_ht = σ_j * (d_1 / d_h)^3");
        sheet.value("thrustStress", "Largest stress under the thrust at starting", STRESS)
                .when(axle -> axle.has(HUB_DIAMETER), "σ_t = max(σ_pt, σ_j, σ_ht)")
                .is("σ_t = max(σ_pt, σ_j)");
        RunningLoads.check(
                sheet,
                "thrust-stress",
                "Fatigue under the piston's thrust",
                RunningLoads.THRUST,
                axle -> true,
                "σ_t",
                "σ_ta");
        sheet.step("Stress from the load at rest", STRESS).is("σ_Q = Q * l_1 / (π * min(d, d_1, d_2)^3 / 32)");
        sheet.check("load-stress", "Bending under the load at rest", THEORY.at("even bending between the journals"))
                .when(BY_FATIGUE)
                .holds("σ_Q <= σ_a");
    }

    /** The lengths of the pin and the journal count where they are given. Staybolt allows a tenth for their fillets. */
    private static boolean isCramped(Subject axle) {
        double bearings = (axle.has(PIN_LENGTH) ? axle.number(PIN_LENGTH) : 0)
                + axle.part(RUNS_ON)
                        .map(journal -> journal.number(JournalNames.LENGTH))
                        .orElse(0.0);
        return axle.number(CRANK_OFFSET)
                < Math.max(axle.number(WEB_THICKNESS), 0.9 * (axle.number(WEB_THICKNESS) + bearings / 2));
    }

    /** A web is a rectangular bar, with the moments that act at the middle of its crank pin. */
    private static void webs(Sheet sheet) {
        Source bar = THEORY.at("a crank web as a rectangular bar, after von Mises");
        sheet.letters("t = webThickness, w = webWidth");
        sheet.fill("webs", axle -> RunningLoads.ask(axle, WEB_THICKNESS, WEB_WIDTH));
        sheet.step("Modulus of a web about its weak axis", SECTION_MODULUS)
                .refuseWhen(
                        CrankAxleChecks::isCramped,
                        "crankOffset",
                        "it leaves no room for half the crank pin, a web and half the journal")
                .is("Z_w = w * t^2 / 6");
        sheet.step("Torsion modulus of a web", SECTION_MODULUS)
                .from(THEORY.at("Roark's fit to Saint-Venant's rectangle"))
                .is("Z_t = w^2 * t^2 / (3 * max(w, t) + 1.8 * min(w, t))");
        sheet.step("Stress in a web on the dead centre", STRESS)
                .from(bar)
                .is("σ_0 = sqrt((P * l_2 / Z_w + P / (w * t))^2 + 3 * (Q * l_1 / Z_t)^2)");
        sheet.step("Stress in a web at half stroke", STRESS)
                .from(bar)
                .is("σ_90 = max(Q * l_1 / Z_w + 6 * P * r / (t * w^2), sqrt((Q * l_1 / Z_w)^2 + 3 * (P * l_2 /"
                        + " Z_t)^2))");
        sheet.value("webStress", "Largest stress in a web at starting", STRESS).is("σ_web = max(σ_0, σ_90)");
        RunningLoads.check(sheet, "web-stress", "Fatigue of the webs under the thrust", bar, WEBBED, "σ_web", "σ_ta");
        sheet.gap("webs", WEBBED.negate(), "its crank webs are not checked; give webThickness and webWidth");
    }

    private static void curve(Sheet sheet) {
        RunningLoads.define(sheet, axle -> false);
        sheet.step("Least section modulus", SECTION_MODULUS)
                .when(WEBBED, "Z = min(π * min(d, d_1, d_2)^3 / 32, Z_w)")
                .is("Z = π * min(d, d_1, d_2)^3 / 32");
        sheet.value("runningStress", "Stress at the weakest place in a curve", STRESS)
                .is("σ_r = M_r / Z");
        sheet.value("runningSeatStress", "Stress at the wheel seats in a curve", STRESS)
                .when(axle -> axle.has(HUB_DIAMETER), "σ_s = M_r / (π * d_h^3 / 32)")
                .is("σ_s = M_r / (π * d_1^3 / 32)");
        RunningLoads.checkCurve(sheet);
    }

    private static void theory(Sheet sheet) {
        Source bending = THEORY.at("bending in two planes");
        sheet.step("Moment of the load and the rods together", MOMENT)
                .from(bending)
                .is("M = sqrt((Q * l_1)^2 + (P * l_2)^2)");
        sheet.value("pinStress", "Bending stress in a crank pin", STRESS).is("σ_p = M / (π * d^3 / 32)");
        sheet.value("bodyStress", "Bending stress in the body", STRESS).is("σ_m = M / (π * d_2^3 / 32)");
        sheet.check("pin-stress", "Bending of the crank pins", bending)
                .bindsWhen(BY_FATIGUE.negate())
                .holds("σ_p <= σ_a");
        sheet.check("body-stress", "Bending of the body", bending)
                .bindsWhen(BY_FATIGUE.negate())
                .holds("σ_m <= σ_a");

        Source combined = THEORY.at("bending and torsion together, after von Mises");
        sheet.value("journalBendingStress", "Bending stress in a journal", STRESS)
                .is("σ = Q * l_1 / (π * d_1^3 / 32)");
        sheet.value("journalShearStress", "Torsion in a journal", STRESS).is("τ = P * r / (π * d_1^3 / 16)");
        sheet.value("journalStress", "Equivalent stress in a journal", STRESS)
                .from(combined)
                .is("σ_j = sqrt(σ^2 + 3 * τ^2)");
        sheet.check("journal-stress", "Bending and torsion of the journals", combined)
                .bindsWhen(BY_FATIGUE.negate())
                .holds("σ_j <= σ_a");
        sheet.check("journal-shear", "Torsion of the journals", THEORY.at("torsion of a round bar"))
                .bindsWhen(BY_FATIGUE.negate())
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
                .beside("pin-stress", "thrust-stress")
                .holds("d_R <= d");
        sheet.check("body-redtenbacher", "Diameter of the body", rule)
                .beside("body-stress", "thrust-stress")
                .holds("d_R <= d_2");
        sheet.check("journal-redtenbacher", "Diameter of the journals", rule)
                .beside("journal-stress", "journal-shear", "thrust-stress")
                .unsafe(
                        axle -> axle.number(JOURNAL_BENDING_STRESS) <= axle.number(ALLOWABLE_STRESS)
                                && axle.number(JOURNAL_SHEAR_STRESS) <= axle.number(ALLOWABLE_SHEAR),
                        "he holds that bending and torsion do not add")
                .holds("d_1R <= d_1");
    }
}
