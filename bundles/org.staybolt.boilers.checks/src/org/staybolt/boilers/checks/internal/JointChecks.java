package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.names.JointNames.DIRECTION_RING;
import static org.staybolt.boilers.checks.internal.names.JointNames.EFFICIENCY;
import static org.staybolt.boilers.checks.internal.names.JointNames.KIND;
import static org.staybolt.boilers.checks.internal.names.JointNames.KIND_DOUBLE_BUTT;
import static org.staybolt.boilers.checks.internal.names.JointNames.KIND_DOUBLE_LAP;
import static org.staybolt.boilers.checks.internal.names.JointNames.KIND_SINGLE_LAP;
import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.units.Measure.NUMBER;
import static org.staybolt.units.Measure.STRESS;

import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.boilers.checks.internal.names.JointNames;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Duty;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Fill;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.model.ModelPackage;

/** Checks a seam of which only the efficiency is known. */
@Component
public final class JointChecks implements CheckProvider {
    private static final FigureName SHARE_OF_LIMIT_LEFT = FigureName.of("η_s");
    private static final FigureName USUAL_EFFICIENCY = FigureName.of("η_k");

    /** These are Staybolt's own bounds on a typed efficiency: over the usual one of its kind, and with no kind. */
    private static final double ABOVE_KIND = 0.03;

    private static final double BEST = 0.95;

    @Override
    public EClass type() {
        return BoilersPackage.Literals.JOINT;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.uses(FittingSketches.class, JointNames.class);
        Source table = THEORY.at("the usual tabulated efficiencies");
        Predicate<Subject> placed =
                joint -> joint.enclosing(BoilersPackage.Literals.SHELL).isPresent();
        Predicate<Subject> ring = joint -> joint.is(DIRECTION_RING);
        sheet.sketch(FittingSketches::joint);
        sheet.place(SeamSolids::place);
        sheet.solid(SeamSolids::joint);
        sheet.duty(Duty.PRESSURE);
        sheet.report("efficiency");
        sheet.link("shell", joint -> joint.enclosing(BoilersPackage.Literals.SHELL), BoilersPackage.Literals.SHELL);
        sheet.letters("η = efficiency, σ = shell.largestHoopStress, c = shell.ringSeamShare, σ_p ="
                + " shell.material.allowableStress");
        sheet.step("Usual efficiency of its kind", NUMBER)
                .from(table)
                .onlyWhen(joint -> joint.has(KIND))
                .when(joint -> joint.is(KIND_SINGLE_LAP), "η_k = 0.58")
                .when(joint -> joint.is(KIND_DOUBLE_LAP), "η_k = 0.74")
                .when(joint -> joint.is(KIND_DOUBLE_BUTT), "η_k = 0.82")
                .is("η_k = 0.88");
        sheet.fallback("efficiency")
                .from(table)
                .absentWhen(joint -> !joint.has(KIND), "it has no kind")
                .is("η = η_k");
        gaps(sheet);
        sheet.step("Share of the shell's limit that is left", NUMBER)
                .refuseWhen(
                        joint -> joint.number(EFFICIENCY) > 1,
                        "efficiency",
                        "it must not be more than 1; write 0.74 or 74 %")
                .onlyWhen(placed)
                .when(ring, "η_s = η / c")
                .is("η_s = η");
        sheet.step("Hoop stress in the shell at which this joint reaches its limit", STRESS)
                .sharedAs("fillingHoopStress")
                .is("σ_s = η_s * σ_p");
        sheet.check("joint-stress", "Stress at the joint", THEORY.at("the plate's limit times the efficiency"))
                .when(joint -> joint.has(SHARE_OF_LIMIT_LEFT))
                .holds("σ <= σ_s");
        sheet.gap(
                "load",
                placed.negate(),
                "no load is known, so its strength is not checked: put it inside its barrel or sphere");
    }

    private static void gaps(Sheet sheet) {
        sheet.gapOf("efficiency", joint -> {
            double most = joint.has(KIND) ? joint.number(USUAL_EFFICIENCY) + ABOVE_KIND : BEST;
            return Optional.of(
                            joint.has(KIND)
                                    ? "a seam of its kind has an efficiency of about " + joint.number(USUAL_EFFICIENCY)
                                            + "; leave its efficiency out, or enter it as a RivetedSeam"
                                    : "no riveted seam has an efficiency over " + BEST
                                            + ", and a weld only if it has been fully examined; give the true one")
                    .filter(words -> joint.number(EFFICIENCY) > most + 1e-9 && joint.number(EFFICIENCY) <= 1);
        });
        sheet.fill(
                "efficiency",
                joint -> joint.has(KIND) ? new Fill.Retype(joint, EFFICIENCY, "") : new Fill.Ask(joint, EFFICIENCY));
        sheet.fill(
                "load",
                joint -> new Fill.Add(
                                joint.enclosing(ModelPackage.Literals.GROUP).orElseThrow(),
                                BoilersPackage.Literals.BARREL)
                        .named("barrel"));
        sheet.notChecked("flaws in a weld or in brazing");
    }
}
