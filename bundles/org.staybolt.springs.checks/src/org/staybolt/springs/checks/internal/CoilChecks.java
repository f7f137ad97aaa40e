package org.staybolt.springs.checks.internal;

import static org.staybolt.books.Authors.GRASHOF;
import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.springs.checks.internal.names.CoilSpringNames.END_RADIUS;
import static org.staybolt.springs.checks.internal.names.CoilSpringNames.INDEX;
import static org.staybolt.springs.checks.internal.names.CoilSpringNames.LOAD;
import static org.staybolt.springs.checks.internal.names.CoilSpringNames.RADIUS;
import static org.staybolt.springs.checks.internal.names.CoilSpringNames.SHEAR_STRESS_GRASHOF;
import static org.staybolt.springs.checks.internal.names.CoilSpringNames.TRAVEL;
import static org.staybolt.units.Measure.ENERGY;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.LINE_FORCE;
import static org.staybolt.units.Measure.NUMBER;
import static org.staybolt.units.Measure.STRESS;
import static org.staybolt.units.Measure.VOLUME;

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
import org.staybolt.model.ModelPackage;
import org.staybolt.springs.SpringsPackage;
import org.staybolt.springs.checks.internal.names.CoilSpringNames;

/** Checks a cylindrical or conical coil, by theory and by Grashof Nr. 207 and 208. */
@Component
public final class CoilChecks implements CheckProvider {
    private static final FigureName ALLOWABLE_SHEAR = FigureName.of("τ_a");
    private static final FigureName LARGEST_INDEX = FigureName.of("w_0");
    static final FigureName WIRE_WIDTH = FigureName.of("b");

    static final Predicate<Subject> ROUND = coil -> Stream.of(ModelPackage.Literals.CIRCLE, ModelPackage.Literals.TUBE)
            .anyMatch(coil.child(SpringsPackage.Literals.COIL_SPRING__SECTION)::isA);
    private static final Predicate<Subject> CONICAL = coil -> coil.has(END_RADIUS);
    private static final Predicate<Subject> LOADED = coil -> coil.number(LOAD) > 0;
    private static final Source TWISTED =
            THEORY.at("a flat coil in Saint-Venant's torsion, with Bergsträsser's factor for its curvature");
    private static final Source GRASHOFS_RULE = GRASHOF.at("Nr. 208");

    @Override
    public EClass type() {
        return SpringsPackage.Literals.COIL_SPRING;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.uses(CoilSpringNames.class);
        sheet.notChecked(
                "a coil's closing up solid",
                "a coil's sideways buckling",
                "a coil's end turns or hooks",
                "a spring's fatigue");
        sheet.plays(Role.SPRING);
        sheet.sketch(CoilSketches::coil);
        sheet.place(SpringSolids::place);
        sheet.solid(SpringSolids::coil);
        sheet.duty(Duty.COIL);
        sheet.limits(Duty.AS_LISTED, "τ_L = material.allowableShear");
        SpringRemarks.awaitLoad(sheet);
        sheet.letters(
                "r = radius, r_1 = endRadius, n = turns, P = load, s = travel, b = section.overallWidth, J = section.torsionConstant, W = section.torsionModulus, J_G = section.torsionConstantGrashof, W_G = section.torsionModulusGrashof, G = material.shearModulus, τ_a = material.allowableShear");
        sheet.value("index", "Coil diameter over the width of the wire", NUMBER)
                .refuseWhen(
                        coil -> 2 * coil.number(RADIUS) <= coil.number(WIRE_WIDTH),
                        "radius",
                        "it must be more than half the width of the section")
                .refuseWhen(
                        CONICAL.and(coil -> coil.number(END_RADIUS) > coil.number(RADIUS) * (1 + 1e-9)),
                        "endRadius",
                        "it must not be more than the radius, which is the largest")
                .is("w = 2 * r / b");
        sheet.step("Cube of the radius, summed over the angle of the coil", VOLUME)
                .from(GRASHOFS_RULE)
                .onlyWhen(coil -> coil.number(INDEX) > 1)
                .when(CONICAL, "S = π * n / 2 * (r + r_1) * (r^2 + r_1^2)")
                .is("S = 2 * π * n * r^3");
        sheet.value("stiffness", "Stiffness", LINE_FORCE).is("c = G * J / S");
        sheet.value("deflection", "Deflection", LENGTH).is("f = P / c");
        sheet.value("storedWork", "Work stored", ENERGY).is("U = P * f / 2");
        stress(sheet);
        grashof(sheet);
        design(sheet);
        sheet.note(
                coil -> true,
                "The turns are taken as free of each other under the whole load. Closing up and sideways buckling are not checked.");
    }

    private static void stress(Sheet sheet) {
        sheet.step("Factor for the curvature", NUMBER).is("K = (w + 0.5) / (w - 0.75)");
        sheet.value("shearStress", "Peak shear stress", STRESS)
                .from(TWISTED)
                .when(ROUND, "τ = K * P * r / W")
                .is("τ = P * r / W");
        sheet.value("shearStressCurved", "Peak shear stress, with the curvature factor of round wire", STRESS)
                .from(TWISTED)
                .onlyWhen(ROUND.negate())
                .is("τ_K = K * τ");
        sheet.check("shear-stress", "Torsion of the wire", TWISTED).when(ROUND).holds("τ <= τ_a");
        sheet.check("shear-stress", "Torsion of the wire", TWISTED)
                .when(ROUND.negate())
                .holds("τ_K <= τ_a");
    }

    private static void grashof(Sheet sheet) {
        sheet.value("deflectionGrashof", "Deflection by Grashof", LENGTH)
                .from(GRASHOFS_RULE)
                .is("f_G = P * S / (G * J_G)");
        sheet.value("shearStressGrashof", "Peak shear stress by Grashof", STRESS)
                .from(GRASHOFS_RULE)
                .is("τ_G = P * r / W_G");
        sheet.check("shear-stress-grashof", "Torsion of the wire", GRASHOFS_RULE)
                .beside("shear-stress")
                .unsafe(
                        coil -> coil.number(SHEAR_STRESS_GRASHOF) <= coil.number(ALLOWABLE_SHEAR),
                        "he takes the wire as straight, and the inside of a coil carries more")
                .holds("τ_G <= τ_L");
    }

    /** A cone keeps the ratio of its radii. */
    private static void design(Sheet sheet) {
        Predicate<Subject> wanted = LOADED.and(coil -> coil.has(TRAVEL));
        sheet.value("turnsForTravel", "Turns for the travel, at this radius", NUMBER)
                .onlyWhen(wanted)
                .is("n_s = n * s / f");
        sheet.step("Index at the allowable stress, if the wire were straight", NUMBER)
                .is("w_0 = 2 * τ_a * W / (P * b)");
        sheet.value("radiusForStress", "Largest radius at the allowable stress", LENGTH)
                .onlyWhen(wanted)
                .absentWhen(
                        coil -> coil.number(LARGEST_INDEX) < 2 + Math.sqrt(3.75),
                        "this wire is too thin for the load at any radius")
                .is("r_a = b / 4 * (w_0 - 0.5 + sqrt((w_0 - 0.5)^2 - 3 * w_0))");
        sheet.value("turnsAtThatRadius", "Turns for the travel, at that radius", NUMBER)
                .is("n_a = n_s * (r / r_a)^3");
        sheet.value("radiusGrashof", "Largest radius by Grashof", LENGTH)
                .from(GRASHOFS_RULE)
                .onlyWhen(wanted)
                .is("r_G = τ_L * W_G / P");
        sheet.value("turnsGrashof", "Turns for the travel by Grashof, at his radius", NUMBER)
                .from(GRASHOFS_RULE)
                .is("n_G = n * s / f_G * (r / r_G)^3");
    }
}
