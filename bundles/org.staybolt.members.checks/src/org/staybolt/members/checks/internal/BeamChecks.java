package org.staybolt.members.checks.internal;

import static org.staybolt.books.Authors.BURG;
import static org.staybolt.books.Authors.HOLZMUELLER;
import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.units.Measure.DISTANCE;
import static org.staybolt.units.Measure.ENERGY;
import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.MOMENT;
import static org.staybolt.units.Measure.NUMBER;
import static org.staybolt.units.Measure.STRESS;

import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Duty;
import org.staybolt.checks.Fill;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.mechanics.bars.Bending;
import org.staybolt.mechanics.bars.Girder;
import org.staybolt.members.MembersPackage;

/** Checks a beam by elasticity theory. {@link BeamRules} has the books' rules. */
@Component
public final class BeamChecks implements CheckProvider {
    static final String METHOD =
            "the beam's equation, solved exactly between supports, steps and loads, and checked for equilibrium";

    private static final Source BENDING = THEORY.at("Euler and Bernoulli's beam");
    static final Predicate<Subject> SLOPING = beam -> Beams.across(beam) < 1;

    @Override
    public EClass type() {
        return MembersPackage.Literals.BEAM;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.solid(BarSolids::beam);
        sheet.sketch(BeamSketch::draw);
        sheet.duty(StressLimits.inVessel(Duty.PRESSURE));
        sheet.letters("l = length, f_a = deflectionLimit, ν = bucklingSafety");
        StretchChecks.stretch(sheet);
        sheet.step("Largest stress in the first stretch", STRESS)
                .sharedAs("stretchStress")
                .is("σ_s = max(σ_t, σ_c)");
        modulus(sheet);
        stresses(sheet);
        deflections(sheet);
        BeamStability.define(sheet);
        BeamRules.define(sheet);
        WiebesRules.define(sheet);
        DesignAids.define(sheet);
        sheet.gapOf("load", BeamChecks::whyUnloaded);
        sheet.fill("load", beam -> new Fill.Add(beam, MembersPackage.Literals.POINT_LOAD, Map.of()));
        sheet.notChecked(
                "a beam's supports and joints",
                "a beam's fatigue",
                "crushing of a web under a load",
                "twisting by a load that is offset from the shear centre");
        sheet.note(
                Beams::isBent,
                "Places run from the left end. Loads and deflections count downward, reactions upward, couples clockwise; a sagging moment is positive.");
    }

    private static Bending.Extremes extremes(Subject beam, Bending.Line line) {
        return Beams.solved(beam).extremes(line);
    }

    /** A material whose modulus is being measured need not have one yet. */
    private static void modulus(Sheet sheet) {
        Source test = BURG.at("§266");
        sheet.value("modulusFromTest", "Elastic modulus from the measured deflection", STRESS)
                .from(test)
                .onlyWhen(beam -> beam.has("measuredDeflection"))
                .solved("E_m", "the deflection for a modulus of 1, over the measured one", beam -> {
                    Girder girder = Beams.girder(beam, "inertiaFree", 1);
                    if (!girder.isLinear()) {
                        throw beam.absence("a bending test needs rigid supports and no axial force");
                    }
                    double deflection = Beams.solve(beam, girder)
                            .extremes(Bending.Line.DEFLECTION)
                            .magnitude();
                    if (deflection == 0) {
                        throw beam.refusal("measuredDeflection", "nothing bends the beam");
                    }
                    return deflection / beam.number("measuredDeflection");
                });
        sheet.value("modulus", "Elastic modulus", STRESS)
                .onDemand()
                .when(beam -> !beam.has("material.elasticModulus") && beam.has("measuredDeflection"), "E_0 = E_m")
                .is("E_0 = material.elasticModulus");
    }

    private static void stresses(Sheet sheet) {
        sheet.value("maxMoment", "Largest bending moment", MOMENT)
                .from(BENDING)
                .solved("M", METHOD, beam -> extremes(beam, Bending.Line.MOMENT).magnitude());
        sheet.value("maxMomentAt", "Position of the largest bending moment", LENGTH)
                .solved(
                        "x_M",
                        METHOD,
                        beam -> extremes(beam, Bending.Line.MOMENT).largest().at());
        sheet.value("maxShear", "Largest shear force", FORCE)
                .solved("V", METHOD, beam -> extremes(beam, Bending.Line.SHEAR).magnitude());
        sheet.value("maxTension", "Largest tensile stress", STRESS)
                .largest("σ_tm = stretchTension", Beams::realStretches);
        sheet.value("maxCompression", "Largest compressive stress", STRESS)
                .largest("σ_cm = stretchCompression", Beams::realStretches);
        sheet.value("maxStress", "Largest stress", STRESS).from(BENDING).is("σ = max(σ_tm, σ_cm)");
        sheet.value("slopeStress", "Largest direct stress from the slope", STRESS)
                .onlyWhen(SLOPING)
                .largest("σ_d = stretchSlopeStress", Beams::realStretches);
        sheet.step("Largest stress, with the slope", STRESS)
                .when(SLOPING, "σ_1 = k_α * σ + σ_d")
                .is("σ_1 = σ");
        sheet.step("Largest tension, with the slope", STRESS)
                .when(SLOPING, "σ_2 = k_α * σ_tm + σ_d")
                .is("σ_2 = σ_tm");
        sheet.step("Largest compression, with the slope", STRESS)
                .when(SLOPING, "σ_3 = k_α * σ_cm + σ_d")
                .is("σ_3 = σ_cm");
        StressLimits.checks(sheet, BENDING, Beams::isBent, "σ_1", "σ_2", "σ_3");

        sheet.value("transverseShearStress", "Largest shear stress from the shear force", STRESS)
                .from(StressLimits.SHEAR)
                .largest("τ_V = stretchShear", Beams::realStretches);
        StressLimits.shear(sheet, Beams::isBent, "τ_V");
    }

    private static void deflections(Sheet sheet) {
        sheet.value("maxDeflection", "Largest deflection", LENGTH)
                .from(BENDING)
                .solved(
                        "f",
                        METHOD,
                        beam -> extremes(beam, Bending.Line.DEFLECTION).magnitude());
        sheet.value("maxDeflectionAt", "Position of the largest deflection", LENGTH)
                .solved(
                        "x_f",
                        METHOD,
                        beam -> extremes(beam, Bending.Line.DEFLECTION)
                                .largest()
                                .at());
        sheet.check("deflection", "Deflection", BENDING)
                .when(beam -> Beams.isBent(beam) && beam.has("f_a"))
                .holds("f <= f_a");
        sheet.value("strainEnergy", "Work stored in bending", ENERGY)
                .solved(
                        "U",
                        "the integral of M² / (2 × E × I) along the beam",
                        beam -> Beams.solved(beam).strainEnergy());
        sheet.value("leastRadius", "Least radius of curvature", DISTANCE)
                .from(HOLZMUELLER.at("Nr. 87"))
                .smallest(
                        "ρ = stretchRadius",
                        beam -> Beams.realStretches(beam).stream()
                                .filter(stretch ->
                                        stretch.number("saggingMoment") + stretch.number("hoggingMoment") > 0)
                                .toList());
        sheet.step("Sideways deflection over the downward one", NUMBER)
                .largest("c_lm = sidewaysShare", Beams::realStretches);
        sheet.value("lateralDeflection", "Sideways deflection of a section that is not symmetric", LENGTH)
                .onlyWhen(beam -> beam.number("c_lm") > 0)
                .is("f_l = c_lm * f");
        sheet.warn(
                "large-deflection",
                beam -> beam.number("f") > beam.number("l") / 10,
                "the deflection is over a tenth of the length, so the theory of small deflections is only rough");
    }

    private static Optional<String> whyUnloaded(Subject beam) {
        if (!Beams.isBent(beam) || !Beams.isUnloaded(beam)) {
            return Optional.empty();
        }
        return Optional.of(
                Beams.carried(beam).isEmpty()
                        ? "it has no load, so its checks prove nothing; add its loads"
                        : "each spring bears right under one of its supports, so nothing bends it and its checks prove nothing; put the supports where the boiler holds it, or list the springs' loads at their hangers");
    }
}
