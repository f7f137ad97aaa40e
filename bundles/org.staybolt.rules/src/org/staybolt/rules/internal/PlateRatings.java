package org.staybolt.rules.internal;

import static org.staybolt.units.Measure.NUMBER;
import static org.staybolt.units.Measure.PRESSURE;
import static org.staybolt.units.Measure.STRESS;

import java.util.function.Predicate;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;
import org.staybolt.checks.ValueRule;

/** Parts for which a set has no formula: the stress by theory is held to the set's limit. */
public final class PlateRatings {
    private PlateRatings() {}

    private static void begin(RuleSet set, Sheet sheet) {
        sheet.letters("p = pressure");
        set.plate(sheet);
    }

    /** A stress that is in proportion to the pressure says nothing when there is none. */
    private static ValueRule inProportion(ValueRule rule) {
        return rule.onlyWhen(part -> part.number("p") > 0);
    }

    public static void flue(RuleSet set, Sheet sheet) {
        begin(set, sheet);
        sheet.letters("D = outsideDiameter, δ = thickness, u = outOfRoundness, p_c = bucklingPressure");
        sheet.step("Hoop stress per pressure", NUMBER).is("a = D / (2 * δ)");
        sheet.step("Sum of the linear terms", NUMBER).is("b = a + 3 * (D - δ) * u * D / (4 * δ^2) + 1.5 * S / p_c");
        sheet.step("Pressure at which hoop and bending stress reach 1.5 S", PRESSURE)
                .is("P_b = 3 * S / (b + sqrt(b^2 - 6 * a * S / p_c))");
        set.rating(sheet).from(set.byTheory()).is("P = min(S / a, P_b, p_c / 4)");
        set.checkPressure(sheet, set.byTheory(), "hoop-stress", "out-of-round-stress");
    }

    public static void dishedEnd(RuleSet set, Sheet sheet) {
        begin(set, sheet);
        sheet.letters("σ = stress");
        inProportion(set.rating(sheet).from(set.byTheory())).is("P = p * S / σ");
        set.checkPressure(sheet, set.byTheory(), "plate-stress");
    }

    public static void flatEnd(RuleSet set, Sheet sheet) {
        stayed(set, sheet, "stress", "stayMaterial", end -> end.has("pitch"));
        checkPlateAndStays(set, sheet, end -> end.has("pitch"));
    }

    public static void wall(RuleSet set, Sheet sheet) {
        // With a force in its plane, the stress is not quite in proportion; it is exact at the working pressure.
        stayed(set, sheet, "plateStress", "stayMaterial", wall -> true);
        checkPlateAndStays(set, sheet, wall -> true);
    }

    private static void checkPlateAndStays(RuleSet set, Sheet sheet, Predicate<Subject> stayed) {
        set.check(sheet, "plate", "Stress in the plate", set.byTheory(), "plate-stress")
                .holds("σ <= S");
        set.check(sheet, "stay", "Tension in the stays", set.stays(), "stay-stress")
                .when(stayed)
                .holds("σ_s <= S_b");
    }

    /** It has no rating while its tubes are not known. */
    public static void tubePlate(RuleSet set, Sheet sheet) {
        stayed(set, sheet, "stress", "material", plate -> true);
        set.checkPressure(sheet, set.byTheory(), "plate-stress", "segment-stress", "edge-stress", "crushing");
    }

    private static void stayed(RuleSet set, Sheet sheet, String stress, String material, Predicate<Subject> stayed) {
        begin(set, sheet);
        set.stay(sheet, material);
        sheet.letters("σ = " + stress + ", σ_s = stayStress");
        inProportion(set.rating(sheet).from(set.byTheory()))
                .when(stayed, "P = p * min(S / σ, S_b / σ_s)")
                .is("P = p * S / σ");
    }

    public static void crownBars(RuleSet set, Sheet sheet) {
        begin(set, sheet);
        sheet.letters("σ = barStress, τ = barShearStress, σ_s = sheetStress, σ_a = material.allowableStress, σ_as ="
                + " sheetMaterial.allowableStress");
        sheet.step("Stress allowed in the sheet, which may be of a weaker material", STRESS)
                .is("S_s = S * min(1, σ_as / σ_a)");
        inProportion(set.rating(sheet).from(set.byTheory())).is("P = p * min(S / σ, S / (sqrt(3) * τ), S_s / σ_s)");
        set.checkPressure(sheet, set.byTheory(), "bar-stress", "bar-shear");
    }

    /** For a sheet that has written down the limit S_b. */
    public static void braces(RuleSet set, Sheet sheet) {
        sheet.letters("p = pressure, σ = stress");
        set.rating(sheet)
                .from(set.stays())
                .onlyWhen(braces -> braces.number("σ") > 0)
                .is("P = p * S_b / σ");
        set.checkPressure(sheet, set.stays(), "brace-stress");
    }

    /** Braces at the limit for stays. */
    public static void bracesAsStays(RuleSet set, Sheet sheet) {
        set.stay(sheet, "material");
        braces(set, sheet);
    }
}
