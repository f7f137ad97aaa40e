package org.staybolt.members.checks.internal;

import static org.staybolt.books.Authors.BURG;
import static org.staybolt.books.Authors.HOLZMUELLER;
import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.members.checks.internal.names.BeamNames.DEFLECTION_LIMIT;
import static org.staybolt.members.checks.internal.names.BeamNames.MAX_DEFLECTION;
import static org.staybolt.members.checks.internal.names.BeamNames.MEASURED_DEFLECTION;
import static org.staybolt.members.checks.internal.names.CommonNames.HOGGING_MOMENT;
import static org.staybolt.members.checks.internal.names.CommonNames.SAGGING_MOMENT;
import static org.staybolt.members.checks.internal.names.CommonNames.SECTION_INERTIA_FREE;
import static org.staybolt.members.checks.internal.names.PartNames.MATERIAL_ELASTIC_MODULUS;
import static org.staybolt.units.Measure.DISTANCE;
import static org.staybolt.units.Measure.ENERGY;
import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.MOMENT;
import static org.staybolt.units.Measure.NUMBER;
import static org.staybolt.units.Measure.STRESS;

import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Duty;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Fill;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.mechanics.bars.Bending;
import org.staybolt.mechanics.bars.Girder;
import org.staybolt.members.MembersPackage;
import org.staybolt.members.checks.internal.names.BeamNames;
import org.staybolt.members.checks.internal.names.CommonNames;
import org.staybolt.members.checks.internal.names.CoupleNames;
import org.staybolt.members.checks.internal.names.FrameLoadRoleNames;
import org.staybolt.members.checks.internal.names.FrameRoleNames;
import org.staybolt.members.checks.internal.names.GivenSectionNames;
import org.staybolt.members.checks.internal.names.HingeNames;
import org.staybolt.members.checks.internal.names.LineLoadNames;
import org.staybolt.members.checks.internal.names.PartNames;
import org.staybolt.members.checks.internal.names.PlaneSectionNames;
import org.staybolt.members.checks.internal.names.PointLoadNames;
import org.staybolt.members.checks.internal.names.PointLoadRoleNames;
import org.staybolt.members.checks.internal.names.ShaftRoleNames;
import org.staybolt.members.checks.tables.Beams;

/** Checks a beam by elasticity theory. {@link BeamRules} has the books' rules. */
@Component
public final class BeamChecks implements CheckProvider {
    static final FigureName BEAM_LENGTH = FigureName.of("l");
    static final FigureName LARGEST_COMPRESSION = FigureName.of("σ_3");
    static final FigureName MAX_MOMENT = FigureName.of("M");
    static final FigureName SIDEWAYS_SHARE = FigureName.of("c_lm");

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
        sheet.uses(
                GivenSectionNames.class,
                HingeNames.class,
                PointLoadRoleNames.class,
                BeamNames.class,
                CommonNames.class,
                CoupleNames.class,
                CurvedBarSketch.class,
                FrameLoadRoleNames.class,
                FrameRoleNames.class,
                LateralBuckling.class,
                LineLoadNames.class,
                PartNames.class,
                PlaneSectionNames.class,
                PointLoadNames.class,
                ShaftRoleNames.class);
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
        sheet.fill("load", beam -> new Fill.Add(beam, MembersPackage.Literals.POINT_LOAD));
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
                .onlyWhen(beam -> beam.has(MEASURED_DEFLECTION))
                .solved("E_m", "the deflection for a modulus of 1, over the measured one", beam -> {
                    Girder girder = Beams.girder(beam, SECTION_INERTIA_FREE, 1);
                    if (!girder.isLinear()) {
                        throw beam.absence("a bending test needs rigid supports and no axial force");
                    }
                    double deflection = Beams.solve(beam, girder)
                            .extremes(Bending.Line.DEFLECTION)
                            .magnitude();
                    if (deflection == 0) {
                        throw beam.refusal(MEASURED_DEFLECTION, "nothing bends the beam");
                    }
                    return deflection / beam.number(MEASURED_DEFLECTION);
                });
        sheet.value("modulus", "Elastic modulus", STRESS)
                .onDemand()
                .when(beam -> !beam.has(MATERIAL_ELASTIC_MODULUS) && beam.has(MEASURED_DEFLECTION), "E_0 = E_m")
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
                .over(MembersPackage.Literals.BEAM, MembersPackage.Literals.STEP)
                .largest("σ_tm = stretchTension", Beams::realStretches);
        sheet.value("maxCompression", "Largest compressive stress", STRESS)
                .over(MembersPackage.Literals.BEAM, MembersPackage.Literals.STEP)
                .largest("σ_cm = stretchCompression", Beams::realStretches);
        sheet.value("maxStress", "Largest stress", STRESS).from(BENDING).is("σ = max(σ_tm, σ_cm)");
        sheet.value("slopeStress", "Largest direct stress from the slope", STRESS)
                .onlyWhen(SLOPING)
                .over(MembersPackage.Literals.BEAM, MembersPackage.Literals.STEP)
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
                .over(MembersPackage.Literals.BEAM, MembersPackage.Literals.STEP)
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
                .when(beam -> Beams.isBent(beam) && beam.has(DEFLECTION_LIMIT))
                .holds("f <= f_a");
        sheet.value("strainEnergy", "Work stored in bending", ENERGY)
                .solved(
                        "U",
                        "the integral of M² / (2 × E × I) along the beam",
                        beam -> Beams.solved(beam).strainEnergy());
        sheet.value("leastRadius", "Least radius of curvature", DISTANCE)
                .from(HOLZMUELLER.at("Nr. 87"))
                .over(MembersPackage.Literals.BEAM, MembersPackage.Literals.STEP)
                .smallest(
                        "ρ = stretchRadius",
                        beam -> Beams.realStretches(beam).stream()
                                .filter(stretch -> stretch.number(SAGGING_MOMENT) + stretch.number(HOGGING_MOMENT) > 0)
                                .toList());
        sheet.step("Sideways deflection over the downward one", NUMBER)
                .over(MembersPackage.Literals.BEAM, MembersPackage.Literals.STEP)
                .largest("c_lm = sidewaysShare", Beams::realStretches);
        sheet.value("lateralDeflection", "Sideways deflection of a section that is not symmetric", LENGTH)
                .onlyWhen(beam -> beam.number(SIDEWAYS_SHARE) > 0)
                .is("f_l = c_lm * f");
        sheet.warn(
                "large-deflection",
                beam -> beam.number(MAX_DEFLECTION) > beam.number(BeamNames.LENGTH) / 10,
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
