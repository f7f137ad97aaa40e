package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.names.CommonNames.DIRECTION_RING;
import static org.staybolt.boilers.checks.internal.names.PartNames.MATERIAL;
import static org.staybolt.boilers.checks.internal.names.SharedLetters.ALLOWABLE_STRESS;
import static org.staybolt.boilers.checks.internal.names.SharedLetters.ATMOSPHERES_AT_POLE;
import static org.staybolt.boilers.checks.internal.names.SharedLetters.ATMOSPHERES_INSIDE;
import static org.staybolt.boilers.checks.internal.names.SharedLetters.ELASTIC_MODULUS;
import static org.staybolt.boilers.checks.internal.names.SharedLetters.INSIDE_RADIUS;
import static org.staybolt.boilers.checks.internal.names.SharedLetters.THICKNESS;
import static org.staybolt.boilers.checks.internal.names.SharedLetters.VIENNESE_GAUGE_ATMOSPHERES;
import static org.staybolt.boilers.checks.internal.names.ShellNames.DIAMETER;
import static org.staybolt.boilers.checks.internal.names.ShellNames.EQUIVALENT_STRESS;
import static org.staybolt.boilers.checks.internal.names.ShellNames.OUTSIDE_DIAMETER;
import static org.staybolt.boilers.checks.internal.names.ShellNames.OUTSIDE_PRESSURE;
import static org.staybolt.boilers.checks.internal.names.ShellNames.STRESS_LIMIT;
import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.checks.MaterialKind.CAST_IRON;
import static org.staybolt.checks.MaterialKind.WROUGHT_IRON;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.NUMBER;
import static org.staybolt.units.Measure.PRESSURE;
import static org.staybolt.units.Measure.STRESS;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.boilers.checks.internal.names.BarrelNames;
import org.staybolt.boilers.checks.internal.names.CommonNames;
import org.staybolt.boilers.checks.internal.names.ShellNames;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.CheckRule;
import org.staybolt.checks.Failure;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Fill;
import org.staybolt.checks.Role;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.model.ModelPackage;

/** Writes the rules that barrels and spheres share: the stress check, lowered by their seams, and the check against collapse. */
@Component
public final class ShellChecks implements CheckProvider {
    private static final FigureName BOILER_STEAM_PRESSURE = FigureName.of("boiler.steamPressure");
    private static final FigureName ELASTIC_LIMIT = FigureName.of("R_e");

    static final Predicate<Subject> IN_FLUID =
            shell -> shell.has(OUTSIDE_PRESSURE) && shell.number(OUTSIDE_PRESSURE) > 0;
    static final Predicate<Subject> SQUEEZED =
            IN_FLUID.and(shell -> shell.number(OUTSIDE_PRESSURE) > shell.number(ShellNames.PRESSURE));

    /** A pipe in a boiler may run through the steam, and is empty when the regulator is shut. A furnace's crown lies in the water. */
    static final Predicate<Subject> IMMERSED = shell -> !shell.isTyped(OUTSIDE_PRESSURE)
            && (shell.isA(BoilersPackage.Literals.PIPE) && Boilers.around(shell).isPresent()
                    || shell.isA(BoilersPackage.Literals.SPHERE) && Ends.closesFurnace(shell));

    static final String NO_THICKNESS =
            "no thickness suffices: the pressure is too high for this material's allowable stress";
    static final String NOT_FOR_COLLAPSE = "the rule is for a shell with the higher pressure inside";

    private static final Function<Subject, List<Subject>> SEAMS =
            shell -> shell.inside(ModelPackage.Literals.PART).stream()
                    .filter(part ->
                            part.isA(BoilersPackage.Literals.RIVETED_SEAM) || part.isA(BoilersPackage.Literals.JOINT))
                    .toList();
    private static final Predicate<Subject> CAST = shell -> shell.hasKind(MATERIAL) && shell.is(MATERIAL, CAST_IRON);
    private static final Predicate<Subject> RIVETED =
            shell -> !SEAMS.apply(shell).isEmpty();

    @Override
    public EClass type() {
        return BoilersPackage.Literals.SHELL;
    }

    /** Writes down the letters and steps with which the sheets of both shapes begin. */
    static void begin(Sheet sheet) {
        sheet.uses(
                ALLOWABLE_STRESS,
                ATMOSPHERES_INSIDE,
                ELASTIC_MODULUS,
                INSIDE_RADIUS,
                THICKNESS,
                VIENNESE_GAUGE_ATMOSPHERES);
        sheet.letters("D = diameter, δ = thickness, p = pressure, q = outsidePressure, E = material.elasticModulus,"
                + " σ_a = material.allowableStress, σ_t = material.tensileStrength, σ_w = stressLimit");
        sheet.letters("D_o = outsideDiameter");
        sheet.fallback("diameter")
                .onlyWhen(shell -> shell.has(OUTSIDE_DIAMETER))
                .refuseWhen(
                        shell -> shell.number(OUTSIDE_DIAMETER) <= 2 * shell.number(ShellNames.THICKNESS),
                        "thickness",
                        "it must be less than half the outsideDiameter")
                .is("D = D_o - 2 * δ");
        sheet.step("Inside radius", LENGTH)
                .refuseWhen(
                        shell -> shell.has(OUTSIDE_DIAMETER)
                                && Math.abs(shell.number(OUTSIDE_DIAMETER)
                                                - 2 * shell.number(ShellNames.THICKNESS)
                                                - shell.number(DIAMETER))
                                        > 1e-6 * shell.number(DIAMETER),
                        "outsideDiameter",
                        "it does not agree with diameter and thickness; give only one of the two diameters")
                .is("r = D / 2");
        sheet.step("Outside radius", LENGTH).is("R = r + δ");
        sheet.step("Strength left by the seams", STRESS).is("σ_b = σ_t * σ_w / σ_a");
        sheet.step("Absolute atmospheres inside", NUMBER).is("n = 1 + p / 1 at");
        sheet.step("Absolute atmospheres outside", NUMBER).is("n_1 = 1 + q / 1 at");
        sheet.step("Viennese atmospheres above the air's", NUMBER).is("n_g = p / 1 atm_W");
    }

    /** Sets a rule for the thickness beside theory. */
    static CheckRule thicknessRule(Sheet sheet, Source source) {
        return sheet.check("thickness-" + source.basis().id(), "Thickness", source)
                .beside("hoop-stress")
                .unsafe(
                        shell -> shell.number(STRESS_LIMIT) < shell.number(ALLOWABLE_STRESS)
                                && shell.number(BarrelNames.HOOP_STRESS) <= shell.number(ALLOWABLE_STRESS),
                        "the rule does not look at the seams");
    }

    /** Past the pole of Redtenbacher's formula it gives no thickness, and no shell meets it. */
    static void poleOfRule(Sheet sheet, Source source) {
        sheet.uses(ATMOSPHERES_AT_POLE);
        sheet.check("pressure-redtenbacher", "Pressure within the range of the rule", source)
                .when(shell -> shell.is(MATERIAL, WROUGHT_IRON)
                        && shell.number(ATMOSPHERES_INSIDE) >= shell.number(ATMOSPHERES_AT_POLE))
                .holds("n < n_max");
    }

    @Override
    public void define(Sheet sheet) {
        sheet.uses(ShellNames.class);
        sheet.plays(Role.SHELL);
        sheet.letters("δ = thickness, p = pressure, q = outsidePressure, σ = hoopStress, σ_o = hoopStressOutside,"
                + " σ_a = material.allowableStress, p_c = collapsePressure");
        PressurePart.define(sheet, MATERIAL);
        PressurePart.thicknessNeeded(sheet);
        ThicknessGaps.define(sheet);
        SteamSpace.define(sheet);
        sheet.plays(
                Role.BRAZED,
                shell -> !shell.isA(BoilersPackage.Literals.PIPE)
                        && Boilers.around(shell).isEmpty()
                        && shell.canWorkOut(DIAMETER)
                        && shell.number(DIAMETER) < BoilerChecks.BRAZED);
        surroundings(sheet);
        collapse(sheet);
        thickWall(sheet);
        sheet.step("Hoop stress at which the weakest seam reaches its limit", STRESS)
                .smallest("σ_s = fillingHoopStress", SEAMS);
        sheet.value("stressLimit", "Hoop stress that the shell may carry", STRESS)
                .when(RIVETED, "σ_w = min(σ_a, σ_s)")
                .is("σ_w = σ_a");
        sheet.step("Largest hoop stress in the wall", STRESS)
                .sharedAs("largestHoopStress")
                .when(IN_FLUID, "σ_max = max(abs(σ), abs(σ_o))")
                .is("σ_max = σ");

        Source lame = THEORY.at("Lamé's thick shell");
        sheet.check("hoop-stress", "Hoop stress", lame).when(IN_FLUID.negate()).holds("σ <= σ_w");
        sheet.check("hoop-stress", "Hoop stress", lame).when(IN_FLUID).holds("σ_max <= σ_w");

        sheet.note(RIVETED, "thicknessLame is for the solid plate; the seams need more.");

        sheet.value("equivalentStress", "Tresca's stress at the bore", STRESS)
                .onlyWhen(SQUEEZED.negate())
                .is("σ_e = σ + p");
        sheet.letters("R_e = material.elasticLimit");
        // A code's margin is on the hoop stress, which in a very thick wall is not what makes it yield.
        sheet.check("bore-yield", "Yielding at the bore", lame)
                .when(SQUEEZED.negate()
                        .and(shell -> shell.has(ELASTIC_LIMIT)
                                && !CAST.test(shell)
                                && shell.number(CommonNames.HOOP_STRESS) <= shell.number(ELASTIC_LIMIT)
                                && shell.number(EQUIVALENT_STRESS) > shell.number(ELASTIC_LIMIT)))
                .failsAt("R_e", Failure.YIELD)
                .holds("σ_e <= R_e");
        sheet.notChecked(
                "grooving and fatigue in a shell",
                "a shell's bending from its supports or from expansion",
                "dents in a shell");
    }

    private static void collapse(Sheet sheet) {
        sheet.link("boiler", Boilers::around, BoilersPackage.Literals.BOILER);
        sheet.step("Excess of the outside pressure", PRESSURE)
                .sharedAs("squeeze")
                .when(IMMERSED.and(pipe -> pipe.has(BOILER_STEAM_PRESSURE)), "Δp = boiler.steamPressure")
                .when(IMMERSED, "Δp = p")
                .is("Δp = q - p");
        sheet.check("collapse", "Collapse under outside pressure", THEORY.at("elastic buckling of a perfect shell"))
                .when(SQUEEZED.or(IMMERSED))
                .failsAt("p_k", Failure.BUCKLING)
                .holds("Δp <= p_c");
        sheet.step("Pressure at which it is taken to collapse", PRESSURE).is("p_k = 4 * p_c");
        sheet.note(
                IMMERSED.and(shell -> shell.isA(BoilersPackage.Literals.SPHERE)),
                "It closes a furnace, so it is also checked with the steam on its rounded side.");
        sheet.note(
                IMMERSED.and(shell -> shell.isA(BoilersPackage.Literals.PIPE)),
                "It is also checked as empty, with the boiler's steam outside it. If it runs in the open air, give it an outsidePressure of 0.");
    }

    /** A ductile metal yields by the hoop stress plus the pressure. In a thin wall, the hoop stress alone governs. */
    private static void thickWall(Sheet sheet) {
        PlateBasics.raisedLimit(sheet, "σ_ea", 1.1, "Limit for the hoop stress plus the pressure");
        sheet.check(
                        "thick-wall",
                        "Hoop stress plus pressure in a thick wall",
                        THEORY.at("Tresca's stress in Lamé's thick shell"))
                .when(SQUEEZED.negate()
                        .and(CAST.negate())
                        .and(shell -> shell.number(CommonNames.HOOP_STRESS) > 0
                                && shell.number(EQUIVALENT_STRESS) > 1.1 * shell.number(CommonNames.HOOP_STRESS)))
                .holds("σ_e <= σ_ea");
    }

    private static void surroundings(Sheet sheet) {
        // The steam round a flue is not inside it too.
        sheet.preset("pressure").onlyWhen(IN_FLUID).is("p = 0 Pa");
        sheet.gap(
                "pressure",
                IN_FLUID.and(shell -> !shell.isTyped(ShellNames.PRESSURE)
                        && shell.enclosing(BoilersPackage.Literals.BOILER).isEmpty()
                        && pressureAround(shell) > 1.01 * shell.number(OUTSIDE_PRESSURE)),
                "it is taken as open to the air inside, since a shell with an outsidePressure inherits no pressure,"
                        + " and the pressure around it in the tree is higher than that; give its pressure, or raise its"
                        + " outsidePressure");
        sheet.gap(
                "inside-pressure",
                IN_FLUID.and(shell -> Boilers.around(shell).isPresent()
                        && shell.number(OUTSIDE_PRESSURE) > 0.99 * shell.number(ShellNames.PRESSURE)
                        && shell.number(ShellNames.PRESSURE) > 0),
                "the pressure inside it is counted against the steam outside, but it may be empty while the boiler is in steam; leave its pressure out");
        sheet.fill("inside-pressure", shell -> new Fill.Retype(shell, ShellNames.PRESSURE, ""));
        sheet.fill("seam", shell -> new Fill.Add(shell, BoilersPackage.Literals.RIVETED_SEAM).named("longSeam"));
        Predicate<Subject> plated = shell -> !shell.isA(BoilersPackage.Literals.PIPE) && !CAST.test(shell);
        sheet.gap(
                "seam",
                plated.and(shell -> SEAMS.apply(shell).stream()
                        .allMatch(seam -> shell.isA(BoilersPackage.Literals.BARREL) && seam.is(DIRECTION_RING))),
                "it is taken as seamless; if it has a lengthwise seam, put that inside it, which may halve what it can"
                        + " carry");
    }

    private static double pressureAround(Subject part) {
        return part.enclosing(ModelPackage.Literals.PART)
                .map(around -> around.plays(Role.UNDER_PRESSURE) && around.has(ShellNames.PRESSURE)
                        ? around.number(ShellNames.PRESSURE)
                        : pressureAround(around))
                .orElse(0.0);
    }
}
