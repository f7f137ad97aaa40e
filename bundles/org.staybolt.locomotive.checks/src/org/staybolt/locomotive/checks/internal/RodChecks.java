package org.staybolt.locomotive.checks.internal;

import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.locomotive.checks.internal.names.CommonNames.SECTION_WALL_STRAIN;
import static org.staybolt.locomotive.checks.internal.names.PlaneSectionNames.OVERALL_WIDTH;
import static org.staybolt.locomotive.checks.internal.names.PlaneSectionNames.WALL_STRAIN;
import static org.staybolt.locomotive.checks.internal.names.RodNames.CYLINDER;
import static org.staybolt.locomotive.checks.internal.names.RodNames.SPEED;
import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.SECTION_MODULUS;
import static org.staybolt.units.Measure.STRESS;

import java.util.function.Predicate;
import org.staybolt.checks.Duty;
import org.staybolt.checks.Failure;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Fill;
import org.staybolt.checks.Role;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.locomotive.LocomotivePackage;
import org.staybolt.members.checks.tables.BucklingSafety;
import org.staybolt.model.ModelPackage;

/** Checks what connecting and coupling rods have in common: a force along the rod, and the whip of its own mass across it. */
final class RodChecks {
    static final FigureName DENSITY = FigureName.of("ρ");
    private static final FigureName ENGINE_CRANK_RADIUS = FigureName.of("engine.crankRadius");
    static final FigureName SECTION_AREA = FigureName.of("A");
    private static final FigureName SECTION_INERTIA = FigureName.of("I_x");
    private static final FigureName SECTION_INERTIA_FREE = FigureName.of("I");

    static final Predicate<Subject> RUNS = rod -> rod.has(SPEED) && rod.number(SPEED) > 0;

    private RodChecks() {}

    /** The sheet must give the largest force F_max, and the whipping moment M_w. */
    static void define(Sheet sheet) {
        sheet.uses(RodChecks.class);
        sheet.plays(Role.ROD);
        sheet.duty(Duty.CRANK_PIN);
        sheet.link("engine", Engines::around, LocomotivePackage.Literals.LOCOMOTIVE);
        sheet.letters("l = length, r = crankRadius, ω = speed, ν = bucklingSafety, A = section.area, W_t ="
                + " section.modulusTopFree, W_b = section.modulusBottomFree, I = section.inertiaFree, I_x ="
                + " section.inertia, I_l = section.inertiaLateral, ρ = material.density, E ="
                + " material.elasticModulus, σ_a = material.allowableStress");
        sheet.fallback("crankRadius")
                .when(rod -> rod.has(CYLINDER), "r = cylinder.crankRadius")
                .absentWhen(rod -> !rod.has(ENGINE_CRANK_RADIUS), "it names no cylinder")
                .is("r = engine.crankRadius");
        sheet.step("Lesser section modulus", SECTION_MODULUS).is("Z = min(W_t, W_b)");
        sheet.value("whipStress", "Bending stress from its whip", STRESS).is("σ_w = M_w / Z");
        Source together = THEORY.at("the largest force and the largest whip, taken as acting at once");
        sheet.value("stress", "Largest stress", STRESS)
                .from(together)
                .when(rod -> rod.has(SPEED), "σ = F_max / A + σ_w")
                .is("σ = F_max / A");
        sheet.check("rod-stress", "Thrust and whip", together).holds("σ <= σ_a");
        sheet.gap(
                "whip",
                Speeds::isLacking,
                "its speed is not known or is about zero, so its whip is not checked; give its speed, or the engine's");
        sheet.fill(
                "whip",
                rod -> new Fill.Ask(
                        Rods.wheelsetOf(rod)
                                .flatMap(Engines::around)
                                .filter(engine -> !rod.isTyped(SPEED))
                                .orElse(rod),
                        SPEED));
        sheet.gapBelowMachine("speed");
        sheet.step("Width across its plane", LENGTH)
                .sharedAs("rodWidth")
                .when(rod -> Engines.hasFigure(section(rod), OVERALL_WIDTH), "w = section.overallWidth")
                .is("w = sqrt(A)");
        sheet.gap(
                "wheelset",
                rod -> Engines.around(rod).isPresent() && Rods.wheelsetOf(rod).isEmpty(),
                "it is in no wheelset, so its force reaches no crank pin and no axle; move it into the wheelset that it drives");
        sheet.notChecked(
                "a rod's ends, with their straps, bolts and bearings",
                "a slip of the wheels at more than the given speed",
                "the hammer blow of a driven wheelset that has no Balance");
        OddSizes.define(sheet, OddSizes::boundRod);
        Clashes.refuse(sheet, GearClashes::requireEyesFit);
        BucklingSafety.define(sheet);
        buckling(sheet);
    }

    private static void buckling(Sheet sheet) {
        Source euler = THEORY.at("Euler's buckling, pinned in the plane of its swing and built in across it");
        sheet.step("Buckling load in its plane", FORCE).from(euler).is("P_1 = π^2 * E * I / l^2");
        sheet.step("Buckling load across its plane", FORCE)
                .from(euler)
                .when(
                        rod -> rod.number(SECTION_INERTIA_FREE) < rod.number(SECTION_INERTIA) * (1 - 1e-9),
                        "P_2 = 4 * π^2 * E * I_l * (I / I_x) / l^2")
                .is("P_2 = 4 * π^2 * E * I_l / l^2");
        sheet.value("eulerLoad", "Euler's buckling load", FORCE).is("P_E = min(P_1, P_2)");
        sheet.step("That load divided by the buckling safety", FORCE).is("F_E = P_E / ν");
        sheet.check("buckling", "Buckling", euler)
                .failsAt("P_E", Failure.BUCKLING)
                .holds("F_max < F_E");

        Source plates = THEORY.at("elastic buckling of a section's walls");
        sheet.step("Stress at which a wall buckles", STRESS).from(plates).is("σ_k = E * section.wallStrain");
        sheet.step("That stress divided by the buckling safety", STRESS).is("σ_ka = σ_k / ν");
        sheet.check("local-buckling", "Buckling of its walls", plates)
                .when(rod -> section(rod).defines(WALL_STRAIN) && rod.has(SECTION_WALL_STRAIN))
                .failsAt("σ_k", Failure.BUCKLING)
                .holds("σ < σ_ka");
        sheet.gap(
                "walls",
                rod -> section(rod).isA(ModelPackage.Literals.GIVEN_SECTION),
                "its section is given by figures alone, so the buckling of thin flanges or walls is not checked; give"
                        + " its shape, or accept this for a solid or a forged section");
    }

    static Subject section(Subject rod) {
        return rod.child(LocomotivePackage.Literals.ROD__SECTION);
    }
}
