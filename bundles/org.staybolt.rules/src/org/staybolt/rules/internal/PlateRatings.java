package org.staybolt.rules.internal;

import static org.staybolt.rules.internal.Letters.WORKING_PRESSURE;
import static org.staybolt.rules.internal.Letters.WORKING_STRESS;
import static org.staybolt.rules.internal.PartNames.MATERIAL;
import static org.staybolt.rules.internal.PartNames.STAY_MATERIAL;
import static org.staybolt.rules.internal.PartNames.STAY_PITCH;
import static org.staybolt.units.Measure.NUMBER;
import static org.staybolt.units.Measure.PRESSURE;
import static org.staybolt.units.Measure.STRESS;

import java.util.function.Predicate;
import org.staybolt.checks.MaterialInput;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;
import org.staybolt.checks.ValueRule;

/** Rates the parts for which a set has no formula, by holding the stress by theory to the set's limit. */
public final class PlateRatings {
    private PlateRatings() {}

    private static void begin(BoilerRules set, Sheet sheet) {
        sheet.uses(WORKING_PRESSURE);
        sheet.letters("p = pressure");
        set.plate(sheet);
    }

    /** A stress that is in proportion to the pressure says nothing when there is none. */
    private static ValueRule inProportion(ValueRule rule) {
        return rule.onlyWhen(part -> part.number(WORKING_PRESSURE) > 0);
    }

    public static void flue(BoilerRules set, Sheet sheet) {
        begin(set, sheet);
        sheet.letters("D = outsideDiameter, δ = thickness, u = outOfRoundness, p_c = bucklingPressure");
        sheet.step("Hoop stress per pressure", NUMBER).is("a = D / (2 * δ)");
        sheet.step("Sum of the linear terms", NUMBER).is("b = a + 3 * (D - δ) * u * D / (4 * δ^2) + 1.5 * S / p_c");
        sheet.step("Pressure at which hoop and bending stress reach 1.5 S", PRESSURE)
                .is("P_b = 3 * S / (b + sqrt(b^2 - 6 * a * S / p_c))");
        set.rating(sheet).from(set.byTheory()).is("P = min(S / a, P_b, p_c / 4)");
        set.checkPressure(sheet, set.byTheory(), "hoop-stress", "out-of-round-stress");
    }

    public static void dishedEnd(BoilerRules set, Sheet sheet) {
        begin(set, sheet);
        sheet.letters("σ = stress");
        inProportion(set.rating(sheet).from(set.byTheory())).is("P = p * S / σ");
        set.checkPressure(sheet, set.byTheory(), "plate-stress");
    }

    public static void flatEnd(BoilerRules set, Sheet sheet) {
        stayed(set, sheet, "stress", STAY_MATERIAL, end -> end.has(STAY_PITCH));
        checkPlateAndStays(set, sheet, end -> end.has(STAY_PITCH));
    }

    public static void wall(BoilerRules set, Sheet sheet) {
        // With a force in its plane, the stress is not quite in proportion; it is exact at the working pressure.
        stayed(set, sheet, "plateStress", STAY_MATERIAL, wall -> true);
        checkPlateAndStays(set, sheet, wall -> true);
    }

    private static void checkPlateAndStays(BoilerRules set, Sheet sheet, Predicate<Subject> stayed) {
        set.check(sheet, "plate", "Stress in the plate", set.byTheory(), "plate-stress")
                .holds("σ <= S");
        set.check(sheet, "stay", "Tension in the stays", set.stays(), "stay-stress")
                .when(stayed)
                .holds("σ_s <= S_b");
    }

    /** It has no rating while its tubes are not known. */
    public static void tubePlate(BoilerRules set, Sheet sheet) {
        stayed(set, sheet, "stress", MATERIAL, plate -> true);
        set.checkPressure(sheet, set.byTheory(), "plate-stress", "segment-stress", "edge-stress", "crushing");
    }

    private static void stayed(
            BoilerRules set, Sheet sheet, String stress, MaterialInput material, Predicate<Subject> stayed) {
        begin(set, sheet);
        set.stay(sheet, material);
        sheet.letters("σ = " + stress + ", σ_s = stayStress");
        inProportion(set.rating(sheet).from(set.byTheory()))
                .when(stayed, "P = p * min(S / σ, S_b / σ_s)")
                .is("P = p * S / σ");
    }

    public static void crownBars(BoilerRules set, Sheet sheet) {
        begin(set, sheet);
        sheet.letters("σ = barStress, τ = barShearStress, σ_s = sheetStress, σ_a = material.allowableStress, σ_as ="
                + " sheetMaterial.allowableStress");
        sheet.step("Stress allowed in the sheet, which may be of a weaker material", STRESS)
                .is("S_s = S * min(1, σ_as / σ_a)");
        inProportion(set.rating(sheet).from(set.byTheory())).is("P = p * min(S / σ, S / (sqrt(3) * τ), S_s / σ_s)");
        set.checkPressure(sheet, set.byTheory(), "bar-stress", "bar-shear");
    }

    /** Rates braces on a sheet that has written down the limit S_b. */
    public static void braces(BoilerRules set, Sheet sheet) {
        sheet.uses(WORKING_STRESS);
        sheet.letters("p = pressure, σ = stress");
        set.rating(sheet)
                .from(set.stays())
                .onlyWhen(braces -> braces.number(WORKING_STRESS) > 0)
                .is("P = p * S_b / σ");
        set.checkPressure(sheet, set.stays(), "brace-stress");
    }

    /** Rates braces at the limit for stays. */
    public static void bracesAsStays(BoilerRules set, Sheet sheet) {
        set.stay(sheet, MATERIAL);
        braces(set, sheet);
    }
}
