package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.names.CommonNames.COLLAPSE_PRESSURE;
import static org.staybolt.boilers.checks.internal.names.CylindricalShellNames.UNSUPPORTED_LENGTH;
import static org.staybolt.boilers.checks.internal.names.SharedLetters.ALLOWABLE_STRESS;
import static org.staybolt.boilers.checks.internal.names.SharedLetters.ELASTIC_MODULUS;
import static org.staybolt.boilers.checks.internal.names.SharedLetters.INSIDE_RADIUS;
import static org.staybolt.boilers.checks.internal.names.SharedLetters.THICKNESS;
import static org.staybolt.boilers.checks.internal.names.ShellNames.OUTSIDE_PRESSURE;
import static org.staybolt.boilers.checks.internal.names.ShellNames.SQUEEZE;
import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.NUMBER;
import static org.staybolt.units.Measure.PRESSURE;
import static org.staybolt.units.Measure.STRESS;

import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.staybolt.boilers.checks.internal.names.ShellNames;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;

/** Applies Lamé's theory of the wall of a barrel or a pipe. */
final class CylinderWall {
    private static final Source LAME = THEORY.at("Lamé's thick cylinder");

    private static final Predicate<Subject> RINGED = tube -> tube.has(UNSUPPORTED_LENGTH);
    private static final Predicate<Subject> OUTSIDE = ShellChecks.SQUEEZED.or(ShellChecks.IMMERSED);
    private static final int MOST_LOBES = 200;

    private CylinderWall() {}

    static void define(Sheet sheet) {
        sheet.sketch(ShellSketches::shell);
        ShellChecks.begin(sheet);
        Domes.define(sheet);
        FlueLengths.defineShell(sheet);
        stresses(sheet);
        capacity(sheet);
        outOfRound(sheet);
    }

    /** As a flue, it is taken to be 1 % out of round. */
    private static void outOfRound(Sheet sheet) {
        Source oval = THEORY.at("Timoshenko's tube that is 1 % out of round");
        sheet.letters("Δp = squeeze");
        sheet.step("Hoop and bending stress under outside pressure", STRESS)
                .from(oval)
                .is("σ_u = Δp * R / δ + 6 * Δp * (r + δ / 2) * (0.01 * R / 2) / (δ^2 * (1 - Δp / (4 * p_c)))");
        PlateBasics.raisedLimit(sheet, "σ_ua", 1.5, "Limit for hoop and bending stress together");
        sheet.check("out-of-round-stress", "Hoop and bending stress", oval)
                .when(OUTSIDE.and(tube -> tube.number(SQUEEZE) < 4 * tube.number(COLLAPSE_PRESSURE)))
                .holds("σ_u <= σ_ua");
    }

    private static void stresses(Sheet sheet) {
        sheet.value("hoopStress", "Hoop stress at the bore", STRESS)
                .from(LAME)
                .when(ShellChecks.IN_FLUID, "σ = (p * (R^2 + r^2) - 2 * q * R^2) / (R^2 - r^2)")
                .is("σ = p * (R^2 + r^2) / (R^2 - r^2)");
        sheet.value("axialStress", "Stress along a barrel with closed ends", STRESS)
                .from(LAME)
                .when(ShellChecks.IN_FLUID, "σ_x = (p * r^2 - q * R^2) / (R^2 - r^2)")
                .is("σ_x = p * r^2 / (R^2 - r^2)");
        sheet.value("hoopStressMiddle", "Hoop stress in the middle of the wall", STRESS)
                .from(LAME)
                .is("σ_m = σ_x + (σ - σ_x) * (r / (r + δ / 2))^2");
        sheet.value("hoopStressOutside", "Hoop stress at the outside", STRESS)
                .from(LAME)
                .is("σ_o = σ_x + (σ - σ_x) * (r / R)^2");
        sheet.step("Load on a ring seam over that on a lengthwise one", NUMBER)
                .sharedAs("ringSeamShare")
                .is("c_ring = 1 / 2");
    }

    private static void capacity(Sheet sheet) {
        Predicate<Subject> hopeless = barrel -> barrel.number(ShellNames.PRESSURE)
                >= barrel.number(ALLOWABLE_STRESS)
                        + (barrel.has(OUTSIDE_PRESSURE) ? 2 * barrel.number(OUTSIDE_PRESSURE) : 0);
        sheet.value("thicknessLame", "Least thickness of solid plate", LENGTH)
                .from(LAME)
                .absentWhen(ShellChecks.SQUEEZED, ShellChecks.NOT_FOR_COLLAPSE)
                .absentWhen(hopeless, ShellChecks.NO_THICKNESS)
                .when(ShellChecks.IN_FLUID, "δ_L = r * (sqrt((σ_a + p) / (σ_a + 2 * q - p)) - 1)")
                .is("δ_L = r * (sqrt((σ_a + p) / (σ_a - p)) - 1)");
        sheet.warn("no-thickness-suffices", hopeless, ShellChecks.NO_THICKNESS);
        sheet.value("allowablePressure", "Highest pressure, with its seams", PRESSURE)
                .from(LAME)
                .when(ShellChecks.IN_FLUID, "p_a = (σ_w * (R^2 - r^2) + 2 * q * R^2) / (R^2 + r^2)")
                .is("p_a = σ_w * (R^2 - r^2) / (R^2 + r^2)");
        sheet.value("burstingPressure", "Pressure at which the shell begins to tear", PRESSURE)
                .from(LAME)
                .when(ShellChecks.IN_FLUID, "p_b = (σ_b * (R^2 - r^2) + 2 * q * R^2) / (R^2 + r^2)")
                .is("p_b = σ_b * (R^2 - r^2) / (R^2 + r^2)");
        sheet.step("Pressure that buckles it between its rings", PRESSURE)
                .from(THEORY.at("von Mises's short tube"))
                .onlyWhen(RINGED)
                .solved("p_M", "the least for any number of lobes", CylinderWall::betweenRings);
        sheet.note(
                OUTSIDE.and(RINGED.negate()),
                "It is taken as endless. If rings or end plates hold it round, give unsupportedLength.");
        sheet.value("collapsePressure", "Allowed outside pressure: a quarter of that which buckles the tube", PRESSURE)
                .from(THEORY.at("buckling of a tube"))
                .onlyWhen(OUTSIDE)
                .when(RINGED, "p_c = p_M / 4")
                .is("p_c = E / 4 * (δ / (r + δ / 2))^3 / 4");
    }

    /** Returns the pressure that buckles a tube between its rings, with the pressure on its ends too. Poisson's ratio is left out, as for the endless tube, to which this tends. */
    private static double betweenRings(Subject tube) {
        double radius = tube.number(INSIDE_RADIUS) + tube.number(THICKNESS) / 2;
        double thin = tube.number(THICKNESS) / radius;
        double wave = Math.pow(Math.PI * radius / tube.number(UNSUPPORTED_LENGTH), 2);
        return tube.number(ELASTIC_MODULUS)
                * thin
                * IntStream.rangeClosed(2, MOST_LOBES)
                        .mapToDouble(lobes -> lobes * lobes)
                        .map(square ->
                                (Math.pow(wave / (square + wave), 2) + Math.pow(thin * (square - 1 + wave), 2) / 12)
                                        / (square - 1 + wave / 2))
                        .min()
                        .orElseThrow();
    }
}
