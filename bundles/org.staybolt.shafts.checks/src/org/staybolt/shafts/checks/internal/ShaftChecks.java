package org.staybolt.shafts.checks.internal;

import static org.staybolt.books.Authors.BURG;
import static org.staybolt.books.Authors.GRASHOF;
import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.shafts.checks.internal.names.BeamNames.MAX_STRESS;
import static org.staybolt.shafts.checks.internal.names.ShaftNames.EQUIVALENT_STRESS;
import static org.staybolt.shafts.checks.internal.names.ShaftNames.SECTION_OVERALL_HEIGHT;
import static org.staybolt.shafts.checks.internal.names.ShaftNames.SHEAR_STRESS;
import static org.staybolt.shafts.checks.internal.names.ShaftNames.SPEED;
import static org.staybolt.shafts.checks.internal.names.ShaftNames.TORQUE;
import static org.staybolt.shafts.checks.internal.names.ShaftNames.TORSIONAL_BUCKLING_STRESS;
import static org.staybolt.shafts.checks.internal.names.ShaftNames.TWIST;
import static org.staybolt.shafts.checks.internal.names.ShaftNames.TWIST_BURG;
import static org.staybolt.shafts.checks.internal.names.ShaftNames.TWIST_LIMIT;
import static org.staybolt.shafts.checks.internal.names.SupportNames.KIND;
import static org.staybolt.units.Measure.ANGLE;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.NUMBER;
import static org.staybolt.units.Measure.STRESS;

import java.util.function.Predicate;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.books.Authors;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Duty;
import org.staybolt.checks.Failure;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Fill;
import org.staybolt.checks.Role;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.checks.ValueRule;
import org.staybolt.members.MembersPackage;
import org.staybolt.model.ModelPackage;
import org.staybolt.shafts.ShaftsPackage;
import org.staybolt.shafts.checks.internal.names.PlaneSectionNames;
import org.staybolt.shafts.checks.internal.names.ShaftNames;
import org.staybolt.shafts.checks.internal.names.SupportNames;

/** Checks a shaft in torsion, with the bending that it has as a beam. {@link ShaftRules} has the rules for round ones. */
@Component
public final class ShaftChecks implements CheckProvider {
    private static final FigureName ALLOWABLE_COMPRESSION = FigureName.of("σ_ac");
    static final FigureName ALLOWABLE_SHEAR = FigureName.of("τ_a");
    static final FigureName ALLOWABLE_STRESS = FigureName.of("σ_a");
    private static final FigureName LARGEST_TORQUE_SHARE = FigureName.of("u_Tm");
    static final FigureName LOWER_LIMIT = FigureName.of("σ_ea");
    private static final FigureName SECTION_OVERALL_WIDTH = FigureName.of("a");

    private static final Source TORSION = THEORY.at("Saint-Venant's torsion");

    @Override
    public EClass type() {
        return ShaftsPackage.Literals.SHAFT;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.uses(SupportNames.class, PlaneSectionNames.class, ShaftNames.class);
        sheet.notChecked("torsional vibration", "keys and couplings");
        sheet.plays(Role.SHAFT);
        sheet.plays(
                Role.AXLE,
                shaft -> !shaft.children(MembersPackage.Literals.BEAM__LOADS).isEmpty());
        sheet.letters("l = length, P = power, ω = speed, θ_a = twistLimit, ν = bucklingSafety");
        // Bending reverses with every turn, and has the limit of an axle unless its fatigue is worked out. The torque
        // is steady.
        sheet.duty(shaft -> Goodman.standsStill(shaft) || ShaftFatigue.covers(shaft) ? Duty.STEADY : Duty.AXLE);
        sheet.limits(
                Duty.STEADY,
                "σ_a = material.allowableStress, τ_a = material.allowableShear, σ_ac = material.allowableCompression");
        sheet.limits(Duty.AS_LISTED, "τ_L = material.allowableShear");
        StretchTorsion.stretch(sheet);
        PowerAndSpeed.define(sheet, TORQUE, "T", SPEED, "P / ω");
        sheet.value("shearStress", "Peak shear stress from the torque", STRESS)
                .from(TORSION)
                .over(ShaftsPackage.Literals.SHAFT, MembersPackage.Literals.STEP)
                .largest("τ = stretchTorsion", StretchTorsion::stretches);
        sheet.value("twist", "Twist of the whole length", ANGLE)
                .from(TORSION)
                .over(ShaftsPackage.Literals.SHAFT, MembersPackage.Literals.STEP)
                .sum("θ = stretchTwist", StretchTorsion::stretches);
        sheet.check("shear-stress", "Torsion", TORSION).holds("τ <= τ_a");
        sheet.check("twist", "Twist", TORSION)
                .when(shaft -> shaft.has(TWIST_LIMIT))
                .holds("θ <= θ_a");

        Source mises = THEORY.at("von Mises' stress, with the peaks of bending and torsion in one place");
        Predicate<Subject> bent = shaft -> shaft.has(MAX_STRESS);
        sheet.value("equivalentStress", "Bending and torsion together", STRESS)
                .from(mises)
                .onlyWhen(bent)
                .over(ShaftsPackage.Literals.SHAFT, MembersPackage.Literals.STEP)
                .largest("σ_e = stretchEquivalentStress", StretchTorsion::stretches);
        sheet.step("The lower of the limits in tension and compression", STRESS)
                .when(shaft -> shaft.has(ALLOWABLE_COMPRESSION), "σ_ea = min(σ_a, σ_ac)")
                .is("σ_ea = σ_a");
        sheet.check("equivalent-stress", "Bending and torsion together", mises)
                .when(bent)
                .holds("σ_e <= σ_ea");

        walls(sheet);
        ShaftRules.define(sheet);
        notRound(sheet);
        turning(sheet);
    }

    /** Fills a gap of a shaft that stands on nothing. */
    static Fill support(Subject shaft) {
        return new Fill.Add(shaft, MembersPackage.Literals.SUPPORT).with(KIND, "pin");
    }

    /** As a shaft turns, the moment meets every axis of its section. */
    private static void turning(Sheet sheet) {
        Source corner = THEORY.at("the corner of a rectangle at its worst angle, after von Mises");
        Predicate<Subject> rectangular = ShaftRules.PLAIN.and(
                shaft -> shaft.child(MembersPackage.Literals.BEAM__SECTION).isA(ModelPackage.Literals.RECTANGLE));
        sheet.letters("b_r = section.overallWidth, h_r = section.overallHeight, σ_b = maxStress");
        sheet.value("turningStress", "Largest stress in one turn", STRESS)
                .from(corner)
                .onlyWhen(rectangular.and(Goodman::turns))
                .is("σ_u = sqrt(σ_b^2 * (1 + (h_r / b_r)^2) + 3 * τ^2)");
        sheet.check("turning-stress", "Bending and torsion at the worst angle", corner)
                .when(rectangular.and(Goodman::turns))
                .holds("σ_u <= σ_ea");
        sheet.gap(
                "turning",
                rectangular.negate().and(ShaftRules.ROUND.negate()).and(Goodman::turns),
                "it is not round, and is bent only as its section is typed, not at every angle of a turn; give"
                        + " speed=\"0 rpm\" if it does not turn");
        sheet.fill("turning", shaft -> new Fill.Ask(shaft, SPEED));
    }

    private static void walls(Sheet sheet) {
        Source plates = THEORY.at("elastic buckling of a section's walls in shear");
        sheet.step("Largest share of the torque that buckles a wall", NUMBER)
                .over(ShaftsPackage.Literals.SHAFT, MembersPackage.Literals.STEP)
                .largest(
                        "u_Tm = torqueShare",
                        shaft -> StretchTorsion.stretches(shaft).stream()
                                .filter(StretchTorsion::isThin)
                                .toList());
        sheet.value("torsionalBucklingStress", "Shear stress at which the torque buckles a wall", STRESS)
                .from(plates)
                .onlyWhen(shaft -> shaft.number(LARGEST_TORQUE_SHARE) > 0)
                .is("τ_Tk = τ / u_Tm");
        sheet.step("That stress divided by the buckling safety", STRESS).is("τ_Ta = τ_Tk / ν");
        sheet.check("torsional-buckling", "Buckling of its walls in torsion", plates)
                .when(shaft -> shaft.has(TORSIONAL_BUCKLING_STRESS))
                .failsAt("τ_Tk", Failure.BUCKLING)
                .holds("τ < τ_Ta");
    }

    private static ValueRule forNotRound(ValueRule rule, Source source) {
        return rule.from(source).onlyWhen(ShaftRules.PLAIN.and(ShaftRules.ROUND.negate()));
    }

    private static void notRound(Sheet sheet) {
        sheet.letters("W_G = section.torsionModulusGrashof, J_G = section.torsionConstantGrashof, W_p ="
                + " section.torsionModulusPolar, I_p = section.polarMoment, J_B = section.torsionConstantBurg, a ="
                + " section.overallWidth");
        Source stress = GRASHOF.at("Nr. 198 to 200");
        Source twist = GRASHOF.at("Nr. 204 to 206");
        String rough = "his stress field is only an approximation: 6 % low for a square, and far lower for thin or open"
                + " sections";
        forNotRound(sheet.value("shearStressGrashof", "Peak shear stress by Grashof", STRESS), stress)
                .is("τ_G = T / W_G");
        forNotRound(sheet.value("twistGrashof", "Twist by Grashof", ANGLE), twist)
                .is("θ_G = T * l / (G * J_G)");
        sheet.check("shear-stress-grashof", "Torsion", stress)
                .beside("shear-stress")
                .unsafe(shaft -> true, rough)
                .holds("τ_G <= τ_L");
        sheet.check("twist-grashof", "Twist", twist)
                .beside("twist")
                .unsafe(shaft -> true, "his constant is far too stiff for thin or open sections")
                .holds("θ_G <= θ_a");

        Source plane = GRASHOF.at("Nr. 187 and 188, the usual theory, which he rejects");
        forNotRound(sheet.value("shearStressPolar", "Peak shear stress if sections stayed plane", STRESS), plane)
                .is("τ_p = T / W_p");
        forNotRound(sheet.value("twistPolar", "Twist if sections stayed plane", ANGLE), plane)
                .is("θ_p = T * l / (G * I_p)");

        String polar = "he takes the polar moment, which makes a square 19 % too stiff";
        Source burg = BURG.at("§272");
        forNotRound(sheet.value("twistBurg", "Twist by Burg", ANGLE), burg).is("θ_B = T * l / (G * J_B)");
        sheet.check("twist-burg", "Twist", burg)
                .beside("twist")
                .unsafe(shaft -> true, polar)
                .holds("θ_B <= θ_a");

        Source square = Authors.GERSTNER.at("in Burg §273, eq. (2)");
        forNotRound(sheet.value("sideGerstner", "Side of a square shaft by Gerstner", LENGTH), square)
                .onlyWhen(shaft -> shaft.child(MembersPackage.Literals.BEAM__SECTION)
                                .isA(ModelPackage.Literals.RECTANGLE)
                        && Math.abs(shaft.number(SECTION_OVERALL_HEIGHT) / shaft.number(SECTION_OVERALL_WIDTH) - 1)
                                < 1e-6)
                .is("a_G = (6 * T * l / (G * 0.117 deg))^(1 / 4)");
        sheet.check("side-gerstner", "Side, for 0.117° of twist", square)
                .beside("shear-stress", "equivalent-stress", "twist")
                .unsafe(
                        shaft -> shaft.number(TWIST) > shaft.number(TWIST_BURG)
                                && shaft.number(SHEAR_STRESS) <= shaft.number(ALLOWABLE_SHEAR)
                                && !shaft.has(EQUIVALENT_STRESS),
                        polar)
                .unsafe(ShaftRules.OVERSTRESSED, ShaftRules.ONLY_TWIST)
                .holds("a_G <= a");
    }
}
