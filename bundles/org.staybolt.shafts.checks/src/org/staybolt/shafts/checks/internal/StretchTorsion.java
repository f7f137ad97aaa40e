package org.staybolt.shafts.checks.internal;

import static org.staybolt.shafts.checks.internal.names.BeamNames.LENGTH;
import static org.staybolt.shafts.checks.internal.names.CommonNames.SECTION_WALL_SHEAR_STRAIN;
import static org.staybolt.shafts.checks.internal.names.CommonNames.STRETCH_LENGTH;
import static org.staybolt.shafts.checks.internal.names.PlaneSectionNames.WALL_SHEAR_STRAIN;
import static org.staybolt.units.Measure.ANGLE;
import static org.staybolt.units.Measure.NUMBER;
import static org.staybolt.units.Measure.STRESS;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;
import org.staybolt.members.MembersPackage;
import org.staybolt.shafts.ShaftsPackage;

/** Checks torsion in one stretch of a shaft: from its left end or from a step, to the next step or the end. */
@Component
public final class StretchTorsion implements CheckProvider {
    private static final FigureName ELASTIC_MODULUS = FigureName.of("E_T");
    private static final FigureName SHAFT_SLOPE_STRESS = FigureName.of("shaft.slopeStress");
    private static final FigureName SHAFT_TORQUE = FigureName.of("T");

    @Override
    public EClass type() {
        return MembersPackage.Literals.STEP;
    }

    @Override
    public void define(Sheet sheet) {
        stretch(sheet);
    }

    /** Returns the shaft and its steps, as far as they have some length. */
    static List<Subject> stretches(Subject shaft) {
        return Stream.concat(Stream.of(shaft), shaft.children(MembersPackage.Literals.BEAM__STEPS).stream())
                .filter(stretch -> stretch.number(STRETCH_LENGTH) > 1e-9 * shaft.number(LENGTH))
                .toList();
    }

    static Subject section(Subject stretch) {
        return stretch.child(
                stretch.isA(MembersPackage.Literals.STEP)
                        ? MembersPackage.Literals.STEP__SECTION
                        : MembersPackage.Literals.BEAM__SECTION);
    }

    static boolean isThin(Subject stretch) {
        return section(stretch).defines(WALL_SHEAR_STRAIN) && stretch.has(SECTION_WALL_SHEAR_STRAIN);
    }

    /** Declares the steps that every stretch has, including the first, which the shaft itself stands for. */
    static void stretch(Sheet sheet) {
        sheet.link("shaft", Goodman::shaft, ShaftsPackage.Literals.SHAFT);
        sheet.letters("T = shaft.torque, G = shaft.material.shearModulus, J = section.torsionConstant, W ="
                + " section.torsionModulus, γ_w = section.wallShearStrain, E_T = shaft.material.elasticModulus");
        sheet.letters("l_s = stretchLength, σ_s = stretchStress, σ_α = stretchSlopeStress");
        sheet.step("Peak shear from the torque", STRESS)
                .sharedAs("stretchTorsion")
                .when(stretch -> stretch.number(SHAFT_TORQUE) == 0, "τ_T = 0 Pa")
                .is("τ_T = T / W");
        sheet.step("Twist of the stretch", ANGLE).sharedAs("stretchTwist").is("θ_s = T * l_s / (G * J)");
        sheet.step("Share of the torque that buckles a wall", NUMBER)
                .sharedAs("torqueShare")
                .when(stretch -> stretch.has(ELASTIC_MODULUS), "u_T = τ_T / (E_T * γ_w)")
                .is("u_T = τ_T / (2 * G * γ_w)");
        sheet.step("Bending and torsion together", STRESS)
                .sharedAs("stretchEquivalentStress")
                .when(stretch -> stretch.has(SHAFT_SLOPE_STRESS), "σ_v = sqrt((σ_s + σ_α)^2 + 3 * τ_T^2)")
                .is("σ_v = sqrt(σ_s^2 + 3 * τ_T^2)");
    }
}
