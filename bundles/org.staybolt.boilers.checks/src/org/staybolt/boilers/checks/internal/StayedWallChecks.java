package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.Stays.LEAST_STAY_DIAMETER;
import static org.staybolt.boilers.checks.internal.names.FireboxNames.ROOF;
import static org.staybolt.boilers.checks.internal.names.PartNames.MATERIAL;
import static org.staybolt.boilers.checks.internal.names.StayedWallNames.CROSS_PITCH;
import static org.staybolt.boilers.checks.internal.names.StayedWallNames.MEMBRANE_FORCE;
import static org.staybolt.boilers.checks.internal.names.StayedWallNames.PITCH;
import static org.staybolt.boilers.checks.internal.names.StayedWallNames.PLATE_STRESS;
import static org.staybolt.boilers.checks.internal.names.StayedWallNames.PRESSURE;
import static org.staybolt.boilers.checks.internal.names.StayedWallNames.STAY_MATERIAL;
import static org.staybolt.boilers.checks.internal.names.StayedWallNames.TELL_TALE;
import static org.staybolt.boilers.checks.internal.names.StayedWallNames.THICKNESS;
import static org.staybolt.boilers.checks.internal.names.StayedWallNames.WALL;
import static org.staybolt.boilers.checks.internal.names.StayedWallNames.WALL_CROWN;
import static org.staybolt.boilers.checks.internal.names.StayedWallNames.WALL_INNER;
import static org.staybolt.boilers.checks.internal.names.StayedWallNames.WALL_SIDE;
import static org.staybolt.books.Authors.REDTENBACHER;
import static org.staybolt.checks.AuthorUnits.TECHNICAL;
import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.units.Measure.AREA;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.LINE_FORCE;
import static org.staybolt.units.Measure.NUMBER;
import static org.staybolt.units.Measure.STRESS;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.boilers.checks.internal.names.StayedWallNames;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Failure;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.checks.ValueRule;

/**
 * Checks a flat plate on stays. Redtenbacher replaces the rows of stays by ribs, which leaves a strip built in at both ends,
 * under pressure and a force along it. Theory solves that strip exactly; his rule keeps the first term.
 */
@Component
public final class StayedWallChecks implements CheckProvider {
    private static final FigureName ALLOWABLE_STRESS = FigureName.of("σ_a");
    private static final FigureName ALLOWABLE_STRESS_REDTENBACHER = FigureName.of("σ_R");
    private static final FigureName DIRECT_STRESS = FigureName.of("σ_d");
    private static final FigureName FIREBOX_UNSLUNG_THRUST = FigureName.of("S_u");
    static final FigureName FORCE_FROM_FIREBOX = FigureName.of("S_b");
    private static final FigureName FORCE_IN_PLANE = FigureName.of("S");
    private static final FigureName MEMBRANE_PARAMETER = FigureName.of("u");
    private static final FigureName STRESS_AS_INNER_WALL = FigureName.of("σ_i");
    private static final FigureName STRESS_AS_OUTER_WALL = FigureName.of("σ_o");
    private static final FigureName THRUST_PER_WIDTH = FigureName.of("S_c");

    private static final Source STRIP = THEORY.at("strip built in at the stays, second order");
    private static final Predicate<Subject> PRESSED = wall -> wall.number(FORCE_IN_PLANE) < 0;
    private static final Function<Subject, Optional<Subject>> FIREBOX =
            wall -> wall.enclosing(BoilersPackage.Literals.FIREBOX);

    /** Tells whether a wall is in a firebox, with nothing to say which of its walls it is. */
    private static final Predicate<Subject> UNPLACED = wall -> !wall.has(WALL)
            && !wall.isTyped(MEMBRANE_FORCE)
            && FIREBOX.apply(wall).isPresent();

    /** Below this the closed forms lose their digits, and two terms of their series are good to eight. */
    private static final double SMALL = 0.02;

    private static final String PAST_BUCKLING = "the strip has buckled even as built in at the stays";

    @Override
    public EClass type() {
        return BoilersPackage.Literals.STAYED_WALL;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.uses(StayedWallNames.class);
        sheet.sketch(FireboxSketches::stayField);
        sheet.place(FireboxSolids::placeInside);
        sheet.solid(WallSolids::wall);
        sheet.letters("δ = thickness, e = pitch, e_c = crossPitch,  p = pressure, E = material.elasticModulus,"
                + " σ_a = material.allowableStress");
        PressurePart.define(sheet, MATERIAL, STAY_MATERIAL);
        PressurePart.thicknessNeeded(sheet);

        sheet.fallback("crossPitch").is("e_c = e");
        ThicknessGaps.define(sheet);
        Backhead.definePlate(sheet);
        WallGaps.define(sheet);
        membraneForce(sheet);
        stays(sheet);
        plate(sheet);
        pitchRule(sheet);
        sheet.notChecked(
                "stays that break by bending as the boxes expand",
                "stays whose threads strip or whose heads pull through",
                "the plate beyond the outer rows of stays");
    }

    private static void membraneForce(Sheet sheet) {
        sheet.link("firebox", FIREBOX, BoilersPackage.Literals.FIREBOX);
        sheet.letters(
                "S_v = firebox.outerVerticalForce, S_h = firebox.outerHorizontalForce, S_s = firebox.outerSideForce,"
                        + " S_i = firebox.innerVerticalForce");
        sheet.step("Largest tension in an outer wall", LINE_FORCE).is("S_o = max(S_v, S_h, S_s)");
        strip(sheet, "S_i", "i", ", as an inner wall", sheet.step("Stress as an inner wall", STRESS));
        strip(sheet, "S_o", "o", ", as an outer wall", sheet.step("Stress as an outer wall", STRESS));
        sheet.step("Force that the firebox puts into it", LINE_FORCE)
                .when(
                        UNPLACED.and(wall -> wall.has(STRESS_AS_INNER_WALL)
                                && wall.number(STRESS_AS_OUTER_WALL) > wall.number(STRESS_AS_INNER_WALL)),
                        "S_b = S_o")
                .when(UNPLACED, "S_b = S_i")
                .onlyWhen(wall -> wall.has(WALL) && !wall.is(WALL_CROWN))
                .when(wall -> wall.is(WALL_INNER), "S_b = S_i")
                .when(wall -> wall.is(WALL_SIDE), "S_b = firebox.innerSideForce")
                .is("S_b = S_o");
        sheet.fallback("membraneForce")
                .refuseWhen(
                        wall -> wall.has(WALL)
                                && !wall.is(WALL_CROWN)
                                && FIREBOX.apply(wall).isEmpty(),
                        "wall",
                        "it is not inside a Firebox, so give membraneForce")
                .is("S = S_b");
        sheet.step("Force in the plane of the plate", LINE_FORCE)
                .when(wall -> wall.has(MEMBRANE_FORCE), "S = membraneForce")
                .is("S = 0 N/m");
        sheet.warn(
                "wall-not-named",
                UNPLACED,
                "it is checked as the worst wall that it could be: say which wall of the firebox it is"
                        + " (wall=\"inner\", \"side\", \"outer\" or \"crown\")");
        sheet.warn(
                "roof-not-named",
                wall -> !wall.isTyped(MEMBRANE_FORCE)
                        && FIREBOX.apply(wall)
                                .filter(box -> !box.has(ROOF) && !FireboxChecks.BARRED.test(box))
                                .isPresent()
                        && wall.number(PLATE_STRESS) > wall.number(ALLOWABLE_STRESS)
                        && wall.number(PLATE_STRESS) - Math.abs(wall.number(FORCE_IN_PLANE)) / wall.number(THICKNESS)
                                <= wall.number(ALLOWABLE_STRESS),
                "it is taken to bear the load on the firebox's roof; if crown stays carry that to the outer roof, give"
                        + " the Firebox roof=\"stays\"");
    }

    private static Predicate<Subject> collapsed(FigureName force, FigureName parameter) {
        return wall -> wall.number(force) < 0 && wall.number(parameter) >= Math.PI;
    }

    /** Writes down the stress in the strip under one membrane force. The mark sets its letters apart. */
    private static void strip(Sheet sheet, String forceLetter, String mark, String remark, ValueRule stress) {
        String tail = mark.isEmpty() ? "" : "_" + mark;
        FigureName force = sheet.verified(FigureName.of(forceLetter));
        FigureName parameter = sheet.verified(FigureName.of("u" + tail));
        UnaryOperator<String> lettered = formula -> formula.formatted(parameter, "k_σ" + mark, force, "σ" + tail);
        Predicate<Subject> small = wall -> wall.number(parameter) < SMALL;
        Predicate<Subject> pressed = wall -> wall.number(force) < 0;
        sheet.step("Effect of the membrane force" + remark, NUMBER)
                .from(STRIP)
                .is(lettered.apply("%1$s = c * sqrt(12 * abs(%3$s) / (E * δ^3))"));
        sheet.step("Factor on the bending stress" + remark, NUMBER)
                .from(STRIP)
                .absentWhen(collapsed(force, parameter), PAST_BUCKLING)
                .when(small.and(pressed), lettered.apply("%2$s = 1 + %1$s^2 / 15"))
                .when(small, lettered.apply("%2$s = 1 - %1$s^2 / 15"))
                .when(pressed, lettered.apply("%2$s = 3 * (tan(%1$s) - %1$s) / (%1$s^2 * tan(%1$s))"))
                .is(lettered.apply("%2$s = 3 * (%1$s - tanh(%1$s)) / (%1$s^2 * tanh(%1$s))"));
        stress.from(STRIP).is(lettered.apply("%4$s = 2 * p * c^2 / δ^2 * %2$s + abs(%3$s) / δ"));
    }

    private static void stays(Sheet sheet) {
        sheet.step("Plate held by one stay", AREA)
                .refuseWhen(
                        wall -> wall.number(LEAST_STAY_DIAMETER)
                                >= Math.min(wall.number(PITCH), wall.number(CROSS_PITCH)),
                        "stayDiameter",
                        "it must be less than the pitch")
                .is("Ω = e * e_c");
        Stays.define(sheet, wall -> true);
        Stays.tellTale(sheet);

        Source rule = REDTENBACHER.at("stays, eq. (1)");
        sheet.step("Absolute atmospheres", NUMBER).is("n = 1 + p / 1.03 at");
        sheet.value("stayDiameterRedtenbacher", "Stay diameter by Redtenbacher", LENGTH)
                .from(rule)
                .forMaterialsOf("stayMaterial", "copper", "wroughtIron")
                .in(TECHNICAL)
                .is("d_R = 0.07 * sqrt((n - 1) * Ω)");
        sheet.check("stay-redtenbacher", "Stay diameter", rule)
                .beside("stay-stress")
                .unsafe(wall -> wall.has(TELL_TALE), "he knows no tell-tale hole")
                .holds("d_R <= d");
    }

    private static void plate(Sheet sheet) {
        Predicate<Subject> small = wall -> wall.number(MEMBRANE_PARAMETER) < SMALL;
        Predicate<Subject> collapsed = collapsed(FORCE_IN_PLANE, MEMBRANE_PARAMETER);
        sheet.step("Half the larger pitch", LENGTH).is("c = max(e, e_c) / 2");
        strip(sheet, "S", "", "", sheet.value("plateStress", "Stress in the plate at a stay", STRESS));
        sheet.step("Factor on the deflection", NUMBER)
                .from(STRIP)
                .absentWhen(collapsed, PAST_BUCKLING)
                .when(small.and(PRESSED), "k_f = 1 + u^2 / 10")
                .when(small, "k_f = 1 - u^2 / 10")
                .when(PRESSED, "k_f = 24 * (tan(u / 2) - u / 2) / u^3")
                .is("k_f = 24 * (u / 2 - tanh(u / 2)) / u^3");

        sheet.value("plateDeflection", "Bulge between the stays", LENGTH)
                .from(STRIP)
                .is("f = p * c^4 / (2 * E * δ^3) * k_f");
        sheet.check("plate-stress", "Stress in the plate", STRIP)
                .when(collapsed.negate())
                .holds("σ <= σ_a");

        Source euler = THEORY.at("Euler's load of the strip, pinned at the stays");
        // A wall may buckle before slings take up the load, so they do not count here.
        sheet.letters("S_u = firebox.unslungThrust");
        sheet.step("Thrust per width", LINE_FORCE)
                .when(
                        UNPLACED.or(wall -> wall.is(WALL_INNER) && !wall.isTyped(MEMBRANE_FORCE))
                                .and(wall -> wall.has(FIREBOX_UNSLUNG_THRUST)),
                        "S_c = S_u")
                .when(UNPLACED, "S_c = -S_i")
                .is("S_c = -S");
        sheet.step("Thrust that buckles the strip as built in at the stays", LINE_FORCE)
                .is("S_k = 4 * S_E");
        sheet.value("bucklingForce", "Thrust per width that buckles the strip", LINE_FORCE)
                .from(euler)
                .is("S_E = π^2 * E * δ^3 / (12 * (2 * c)^2)");
        sheet.check("buckling", "Buckling between the stays", euler)
                .when(wall -> wall.number(THRUST_PER_WIDTH) > 0)
                .failsAt("S_k", Failure.BUCKLING)
                .holds("S_c < S_E");
    }

    private static void pitchRule(Sheet sheet) {
        Source rule = REDTENBACHER.at("firebox walls, eq. (5) and (6)");
        Predicate<Subject> overdrawn = wall -> wall.number(DIRECT_STRESS) > wall.number(ALLOWABLE_STRESS_REDTENBACHER);
        sheet.step("Redtenbacher's allowable stress", STRESS)
                .from(rule)
                .forMaterials("copper", "wroughtIron")
                .is("σ_R = 300 kgf/cm2");
        sheet.step("Direct stress", STRESS).is("σ_d = S / δ");
        sheet.step("Larger pitch", LENGTH).is("e_max = max(e, e_c)");
        sheet.value("pitchRedtenbacher", "Largest pitch by Redtenbacher", LENGTH)
                .from(rule)
                .absentWhen(overdrawn, "the direct stress alone exceeds his 300 kgf/cm2")
                .absentWhen(wall -> wall.number(PRESSURE) == 0, "with no pressure any pitch will do")
                .is("e_R = sqrt(2 * δ^2 * (σ_R - σ_d) / p)");
        Predicate<Subject> noPitch = wall -> wall.number(DIRECT_STRESS) >= wall.number(ALLOWABLE_STRESS_REDTENBACHER);
        sheet.check("pitch-redtenbacher", "Pitch of the stays", rule)
                .when(noPitch.negate().and(wall -> wall.number(PRESSURE) > 0))
                .beside("plate-stress", "buckling")
                .unsafe(
                        PRESSED,
                        "he subtracts the direct stress of a compressed wall, though it adds on the compressed face")
                .holds("e_max <= e_R");
        sheet.check("direct-stress-redtenbacher", "Direct stress in the plate", rule)
                .when(wall -> wall.has(ALLOWABLE_STRESS_REDTENBACHER) && noPitch.test(wall))
                .holds("σ_d < σ_R");
    }
}
