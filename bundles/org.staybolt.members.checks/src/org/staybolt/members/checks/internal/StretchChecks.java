package org.staybolt.members.checks.internal;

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
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;
import org.staybolt.mechanics.bars.Bending;
import org.staybolt.members.MembersPackage;
import org.staybolt.members.checks.internal.names.StepNames;
import org.staybolt.members.checks.tables.Beams;

/** Checks one stretch of a beam: from its left end or from a step, to the next step or the end. */
@Component
public final class StretchChecks implements CheckProvider {
    static final FigureName BEAM_MODULUS = FigureName.of("E");

    private static final Predicate<Subject> PULLED = stretch -> Beams.axialForce(Beams.beam(stretch)) != 0;

    @Override
    public EClass type() {
        return MembersPackage.Literals.STEP;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.uses(StepNames.class);
        stretch(sheet);
        sheet.value("stress", "Largest stress in this stretch", STRESS)
                .sharedAs("stretchStress")
                .is("σ_s = max(σ_t, σ_c)");
    }

    private static Bending.Extremes extremes(Subject stretch, Bending.Line line) {
        return Beams.solved(stretch).extremes(line, Beams.index(stretch));
    }

    /** Declares the steps that every stretch has, including the first, which the beam itself stands for. */
    static void stretch(Sheet sheet) {
        sheet.link("beam", stretch -> Optional.of(Beams.beam(stretch)), MembersPackage.Literals.BEAM);
        sheet.letters(
                "A = section.area, I = section.inertiaFree, W_t = section.modulusTopFree, W_b = section.modulusBottomFree, A_s = section.shearArea, I_l = section.inertiaLateral, I_xy = section.inertiaProduct, N = beam.axialForce, E = beam.modulus");
        sheet.step("Length of the stretch", LENGTH)
                .sharedAs("stretchLength")
                .solved("l_s", "to the next step or the end", stretch -> Beams.end(stretch) - Beams.start(stretch));
        sheet.step("Largest sagging moment", MOMENT)
                .sharedAs("saggingMoment")
                .solved(
                        "M_sag",
                        BeamChecks.METHOD,
                        stretch -> Math.max(
                                0,
                                extremes(stretch, Bending.Line.MOMENT)
                                        .greatest()
                                        .value()));
        sheet.step("Largest hogging moment", MOMENT)
                .sharedAs("hoggingMoment")
                .solved(
                        "M_hog",
                        BeamChecks.METHOD,
                        stretch -> Math.max(
                                0,
                                -extremes(stretch, Bending.Line.MOMENT).least().value()));
        sheet.step("Largest shear force", FORCE)
                .solved(
                        "V_s",
                        BeamChecks.METHOD,
                        stretch -> extremes(stretch, Bending.Line.SHEAR).magnitude());
        sheet.step("Largest tension", STRESS)
                .sharedAs("stretchTension")
                .when(PULLED, "σ_t = max(0 Pa, max(M_sag / W_b, M_hog / W_t) + N / A)")
                .is("σ_t = max(M_sag / W_b, M_hog / W_t)");
        sheet.step("Largest compression", STRESS)
                .sharedAs("stretchCompression")
                .when(PULLED, "σ_c = max(0 Pa, max(M_sag / W_t, M_hog / W_b) - N / A)")
                .is("σ_c = max(M_sag / W_t, M_hog / W_b)");
        sheet.step("Largest shear stress", STRESS).sharedAs("stretchShear").is("τ_s = V_s / A_s");
        sheet.step("Direct stress from the slope", STRESS)
                .sharedAs("stretchSlopeStress")
                .is("σ_α = V_s * abs(tan(beam.slope)) / A");
        sheet.step("Least radius of curvature", LENGTH)
                .sharedAs("stretchRadius")
                .is("ρ_s = E * I / max(M_sag, M_hog)");
        sheet.step("Sideways deflection over the downward one", NUMBER)
                .sharedAs("sidewaysShare")
                .is("c_l = abs(I_xy) / I_l");
        sheet.letters("P_s = beam.thrust, γ_web = section.webShearStrain");
        WallChecks.share(sheet, "P_s", "M_sag", "M_hog");
        sheet.step("Share of the shear that buckles a web", NUMBER)
                .sharedAs("webShare")
                .from(WallChecks.PLATES)
                .is("u_v = τ_s / (E * γ_web)");
    }
}
