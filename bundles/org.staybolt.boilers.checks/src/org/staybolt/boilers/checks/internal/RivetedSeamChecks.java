package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.SeamRows.RIVETS_PER_PITCH;
import static org.staybolt.boilers.checks.internal.names.PartNames.MATERIAL;
import static org.staybolt.boilers.checks.internal.names.RivetedSeamNames.BEARING_STRESS;
import static org.staybolt.boilers.checks.internal.names.RivetedSeamNames.DIRECTION_RING;
import static org.staybolt.boilers.checks.internal.names.RivetedSeamNames.EFFICIENCY;
import static org.staybolt.boilers.checks.internal.names.RivetedSeamNames.EFFICIENCY_MARGIN_SHEAR;
import static org.staybolt.boilers.checks.internal.names.RivetedSeamNames.EFFICIENCY_REDTENBACHER;
import static org.staybolt.boilers.checks.internal.names.RivetedSeamNames.EFFICIENCY_RIVET_SHEAR;
import static org.staybolt.boilers.checks.internal.names.RivetedSeamNames.EFFICIENCY_STRAPS;
import static org.staybolt.boilers.checks.internal.names.RivetedSeamNames.EFFICIENCY_TEARING;
import static org.staybolt.boilers.checks.internal.names.RivetedSeamNames.FORCE;
import static org.staybolt.boilers.checks.internal.names.RivetedSeamNames.MARGIN;
import static org.staybolt.boilers.checks.internal.names.RivetedSeamNames.MARGIN_STRESS;
import static org.staybolt.boilers.checks.internal.names.RivetedSeamNames.PITCH;
import static org.staybolt.boilers.checks.internal.names.RivetedSeamNames.RIVET_DIAMETER;
import static org.staybolt.boilers.checks.internal.names.RivetedSeamNames.RIVET_MATERIAL;
import static org.staybolt.boilers.checks.internal.names.RivetedSeamNames.RIVET_STRESS;
import static org.staybolt.boilers.checks.internal.names.RivetedSeamNames.ROWS;
import static org.staybolt.boilers.checks.internal.names.RivetedSeamNames.SHEAR_PLANES;
import static org.staybolt.boilers.checks.internal.names.RivetedSeamNames.STRAP_THICKNESS;
import static org.staybolt.boilers.checks.internal.names.RivetedSeamNames.THICKNESS;
import static org.staybolt.books.Authors.REDTENBACHER;
import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.units.Measure.AREA;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.LINE_FORCE;
import static org.staybolt.units.Measure.NUMBER;
import static org.staybolt.units.Measure.STRESS;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.boilers.checks.internal.names.RivetedSeamNames;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Duty;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Fill;
import org.staybolt.checks.Purpose;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;

/**
 * Checks a riveted joint, after Redtenbacher, "Vernietungen". One pitch of the seam can fail by tearing of the plate between the
 * holes, by shear of the rivets, or by shear of the margin. All rows are taken to carry alike, and friction to carry
 * nothing.
 */
@Component
public final class RivetedSeamChecks implements CheckProvider {
    private static final FigureName ALLOWABLE_BEARING_STRESS = FigureName.of("σ_l");
    private static final FigureName ALLOWABLE_SHEAR = FigureName.of("τ_a");
    private static final FigureName ALLOWABLE_STRESS = FigureName.of("σ_a");
    private static final FigureName OWN_ALLOWABLE_SHEAR = FigureName.of("τ_p");
    private static final FigureName OWN_ALLOWABLE_STRESS = FigureName.of("σ_p");
    private static final FigureName RIVET_ALLOWABLE_SHEAR = FigureName.of("τ_ar");
    private static final FigureName RIVET_ALLOWABLE_STRESS = FigureName.of("σ_ar");
    private static final FigureName SHELL_ALLOWABLE_SHEAR = FigureName.of("τ_ps");
    private static final FigureName SHELL_ALLOWABLE_STRESS = FigureName.of("σ_ps");

    private static final FigureName SHELL_THICKNESS = FigureName.of("δ_s");

    private static final Source JOINT = THEORY.at("mean stresses in one pitch of a riveted joint");
    private static final Predicate<Subject> LOADED = seam -> seam.has(FORCE);
    private static final Predicate<Subject> EVEN = LOADED.and(SeamRows.LISTED.negate());

    /** This is Staybolt's own bound on a seam's thickness over that of its shell. A shell is given where it is thinnest, so its seam may be somewhat thicker. */
    private static final double THICKER = 1.15;

    @Override
    public EClass type() {
        return BoilersPackage.Literals.RIVETED_SEAM;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.uses(RivetedSeamNames.class);
        sheet.sketch(SeamSketch::draw);
        sheet.place(SeamSolids::place);
        sheet.solid(SeamSolids::seam);
        sheet.letters("δ = thickness, d = rivetDiameter, e = pitch, e_1 = margin,  m = shearPlanes, F = force");
        sheet.duty(Duty.PRESSURE);
        PressurePart.heat(sheet, seam -> seam.enclosing(BoilersPackage.Literals.SHELL), RIVET_MATERIAL);
        PressurePart.thicknessNeeded(sheet);
        SeamRows.define(sheet);
        limits(sheet);
        sections(sheet);
        efficiency(sheet);
        shell(sheet);
        stresses(sheet);
        redtenbacher(sheet);
        bounds(sheet);
    }

    /** All are Staybolt's own. */
    private static void bounds(Sheet sheet) {
        Doubt.atMost(
                sheet,
                MARGIN,
                LENGTH,
                inShell(seam -> 2.5 * seam.number(RIVET_DIAMETER)),
                "and an edge so far from its rivets could not be caulked");
        Doubt.atMost(
                sheet,
                STRAP_THICKNESS,
                LENGTH,
                inShell(seam -> Math.max(1.25 * seam.number(THICKNESS), seam.number(RIVET_DIAMETER))),
                "which is thicker than its plate and its rivets bear out");
        Doubt.atMost(
                sheet,
                RIVET_DIAMETER,
                LENGTH,
                inShell(seam -> 4 * seam.number(THICKNESS)),
                "which is four times its plate");
        Doubt.atMost(sheet, ROWS, NUMBER, inShell(seam -> 5), "which is the most that hold one plate of a boiler");
    }

    /** A seam that is in no shell may be a girder's, which has other proportions. */
    private static ToDoubleFunction<Subject> inShell(ToDoubleFunction<Subject> bound) {
        return seam -> seam.enclosing(BoilersPackage.Literals.SHELL).isPresent()
                ? bound.applyAsDouble(seam)
                : Double.POSITIVE_INFINITY;
    }

    private static void sections(Sheet sheet) {
        sheet.step("Plate between two holes", AREA)
                .sharedAs("netArea")
                .refuseWhen(
                        seam -> seam.number(PITCH) <= seam.number(RIVET_DIAMETER),
                        "pitch",
                        "it must be greater than rivetDiameter, or no plate is left between the holes")
                .when(SeamRows.LISTED, "A_t = first.netWidth * δ")
                .is("A_t = (e - d) * δ");
        sheet.step("Rivet section in one pitch", AREA)
                .refuseWhen(seam -> seam.number(SHEAR_PLANES) > 2, "shearPlanes", "a rivet is sheared in 1 or 2 planes")
                .when(SeamRows.LISTED, "A_r = z_m * π * d^2 / 4")
                .is("A_r = z * m * π * d^2 / 4");
        sheet.step("Margin sheared in one pitch", AREA).is("A_m = z * 2 * e_1 * δ");
        sheet.step("Bearing area in one pitch", AREA)
                .when(SeamRows.STRAPPED.and(SeamRows.LISTED.negate()), "A_b = z * d * min(δ, m * δ_l)")
                .is("A_b = z * d * δ");
    }

    /** The holes are in the shell's own plate, so a seam cannot be of a better metal than its shell. */
    private static void limits(Sheet sheet) {
        sheet.letters(
                "σ_p = material.allowableStress, τ_p = material.allowableShear, σ_ar = rivetMaterial.allowableStress,"
                        + " τ_ar = rivetMaterial.allowableShear, σ_ps = shell.material.allowableStress, τ_ps ="
                        + " shell.material.allowableShear");
        sheet.limits(Duty.AS_LISTED, "σ_L = material.allowableStress");
        Predicate<Subject> better = isLess(SHELL_ALLOWABLE_STRESS, OWN_ALLOWABLE_STRESS);
        sheet.step("Allowable stress in the plate", STRESS)
                .sharedAs("plateLimit")
                .when(better, "σ_a = σ_ps")
                .is("σ_a = σ_p");
        sheet.step("Allowable shear in the plate", STRESS)
                .when(isLess(SHELL_ALLOWABLE_SHEAR, OWN_ALLOWABLE_SHEAR), "τ_a = τ_ps")
                .is("τ_a = τ_p");
        sheet.warn(
                "seam-stronger-than-shell",
                better.and(seam -> seam.isTyped(MATERIAL)),
                "its material is stronger than its shell's, so the shell's is taken for the plate; if the rivets are"
                        + " meant, give rivetMaterial");
        sheet.step("Allowable shear in the rivets", STRESS)
                .sharedAs("rivetLimit")
                .is("τ_ra = τ_ar");
        // American rules for old boilers crush steel plate at 95 000 psi and tear it at 55 000.
        sheet.step("Allowable bearing stress", STRESS)
                .sharedAs("bearingLimit")
                .when(
                        SeamRows.LISTED.negate().and(isLess(RIVET_ALLOWABLE_STRESS, ALLOWABLE_STRESS)),
                        "σ_l = 1.7 * σ_ar")
                .is("σ_l = 1.7 * σ_a");
    }

    private static Predicate<Subject> isLess(FigureName one, FigureName other) {
        return seam -> seam.has(one) && seam.number(one) < seam.number(other);
    }

    private static void efficiency(Sheet sheet) {
        sheet.value("efficiencyTearing", "Efficiency against tearing", NUMBER)
                .when(SeamRows.LISTED, "η_t = S_t / (e * δ * σ_a)")
                .is("η_t = A_t / (e * δ)");
        sheet.value("efficiencyRivetShear", "Efficiency against rivet shear", NUMBER)
                .when(SeamRows.LISTED, "η_r = S_r / (e * δ * σ_a)")
                .is("η_r = A_r / (e * δ) * τ_ar / σ_a");
        sheet.value("efficiencyMarginShear", "Efficiency against margin shear", NUMBER)
                .is("η_m = A_m / (e * δ) * τ_a / σ_a");
        sheet.value("efficiency", "Strength of the seam over that of the plate", NUMBER)
                .from(JOINT)
                .when(SeamRows.STRAPPED, "η = min(η_t, η_r, η_m, η_l)")
                .is("η = min(η_t, η_r, η_m)");
        sheet.note(
                seam -> seam.number(EFFICIENCY) == seam.number(EFFICIENCY_STRAPS),
                "Tearing of the straps governs the efficiency.");
        sheet.note(
                seam -> seam.number(EFFICIENCY) == seam.number(EFFICIENCY_TEARING),
                "Tearing of the plate governs the efficiency.");
        sheet.note(
                seam -> seam.number(EFFICIENCY) == seam.number(EFFICIENCY_RIVET_SHEAR),
                "Shear of the rivets governs the efficiency.");
        sheet.note(
                seam -> seam.number(EFFICIENCY) == seam.number(EFFICIENCY_MARGIN_SHEAR),
                "Shear of the margin governs the efficiency.");
    }

    private static void shell(Sheet sheet) {
        sheet.link("shell", seam -> seam.enclosing(BoilersPackage.Literals.SHELL), BoilersPackage.Literals.SHELL);
        sheet.letters("σ = shell.largestHoopStress, δ_s = shell.thickness, c = shell.ringSeamShare");
        Predicate<Subject> ring = seam -> seam.is(DIRECTION_RING);
        sheet.fallback("force").when(ring, "F = c * σ * δ_s").is("F = σ * δ_s");
        sheet.value("allowableForce", "Allowable tension per unit length of seam", LINE_FORCE)
                .when(SeamRows.LISTED, "F_a = η * σ_a * δ")
                .is("F_a = min(η * σ_a * δ, σ_l * A_b / e)");
        sheet.step("Hoop stress in the shell at which this seam reaches its limit", STRESS)
                .sharedAs("fillingHoopStress")
                .when(ring, "σ_s = F_a / (c * δ_s)")
                .is("σ_s = F_a / δ_s");
        sheet.gapOf(
                "thickness",
                seam -> Optional.of(seam)
                        .filter(any -> seam.number(THICKNESS) > THICKER * seam.number(SHELL_THICKNESS)
                                && !SurveyValues.isSurveyed(seam))
                        .map(any -> "it is checked as much thicker than its shell, which has "
                                + seam.words(seam.number(SHELL_THICKNESS), LENGTH)
                                + "; leave its thickness out, or give it a Survey of its own"));
        sheet.fill("thickness", seam -> new Fill.Retype(seam, THICKNESS, ""));
        sheet.gapBelowMachine("force");
        sheet.fill("load", seam -> new Fill.Ask(seam, FORCE));
        sheet.notChecked(
                "the bending of a lap seam, and the cracks that it causes",
                "tearing of a seam along a zigzag between its rows",
                "caustic cracking and leaks at a seam");
        sheet.gap(
                "load",
                LOADED.negate(),
                "no load is known, so its strength is not checked: put it inside its barrel or sphere, or give force");
    }

    private static void stresses(Sheet sheet) {
        sheet.value("plateStress", "Stress between the holes", STRESS).is("σ_n = F * e / A_t");
        sheet.value("rivetStress", "Shear in the rivets", STRESS).is("τ_r = F * e / A_r");
        sheet.value("marginStress", "Shear in the margin", STRESS).is("τ_m = F * e / A_m");
        sheet.value("bearingStress", "Bearing stress in the holes", STRESS).is("σ_b = F * e / A_b");
        sheet.check("plate-tearing", "Tearing between the holes", JOINT)
                .when(EVEN)
                .holds("σ_n <= σ_a");
        sheet.check("rivet-shear", "Shear of the rivets", JOINT).when(EVEN).holds("τ_r <= τ_ar");
        sheet.check("margin-shear", "Shear of the margin", JOINT).when(LOADED).holds("τ_m <= τ_a");
        sheet.check("bearing", "Crushing of the holes", JOINT).when(EVEN).holds("σ_b <= σ_l");
        SeamRows.checks(sheet, LOADED);
    }

    private static void redtenbacher(Sheet sheet) {
        Source rule = REDTENBACHER.at("rivets, eq. (1) to (3)");
        sheet.value("efficiencyRedtenbacher", "Efficiency by Redtenbacher", NUMBER)
                .from(rule)
                .serves(Purpose.SEAM_EFFICIENCY, REDTENBACHER)
                .onlyWhen(SeamRows.LISTED.negate())
                .is("f = min(A_t, A_r, A_m) / (e * δ)");
        sheet.value("pitchRedtenbacher", "Pitch at which plate and rivets are equally strong", LENGTH)
                .from(rule)
                .onlyWhen(SeamRows.LISTED.negate())
                .is("e_R = A_r / δ + d");
        sheet.value("marginRedtenbacher", "Margin that is as strong as a rivet", LENGTH)
                .from(rule)
                .onlyWhen(SeamRows.LISTED.negate())
                .is("e_1R = m * π * d^2 / (8 * δ)");
        sheet.step("Stress in the seam by Redtenbacher's efficiency", STRESS)
                .from(rule)
                .is("σ_R = F / (f * δ)");
        sheet.check("seam-redtenbacher", "Stress in the seam", rule)
                .when(LOADED)
                .beside("plate-tearing", "rivet-shear", "margin-shear", "bearing", "strap-tearing")
                .unsafe(
                        isLess(EFFICIENCY, EFFICIENCY_REDTENBACHER)
                                .and(isLess(RIVET_ALLOWABLE_SHEAR, RIVET_STRESS)
                                        .or(isLess(ALLOWABLE_SHEAR, MARGIN_STRESS))),
                        "he takes iron to be as strong in shear as in tension")
                .unsafe(isLess(ALLOWABLE_BEARING_STRESS, BEARING_STRESS), "he does not look at the bearing stress")
                .holds("σ_R <= σ_L");
        sheet.note(
                seam -> seam.has(EFFICIENCY_REDTENBACHER)
                        && (seam.number(RIVETS_PER_PITCH) > 1 || seam.number(SHEAR_PLANES) > 1),
                "Redtenbacher treats one row in single shear; his principle of equal strength is carried over.");
        sheet.note(SeamRows.LISTED.negate(), "For boilers Redtenbacher advises rivets twice as thick as the plate.");
    }
}
