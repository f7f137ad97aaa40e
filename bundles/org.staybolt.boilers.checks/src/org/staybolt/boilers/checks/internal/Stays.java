package org.staybolt.boilers.checks.internal;

import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.units.Measure.AREA;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.STRESS;

import java.util.function.Predicate;
import org.staybolt.checks.Duty;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;

/** The net section of a stay, and its stress. */
final class Stays {
    private Stays() {}

    /** The sheet has the pressure p and the area Ω that one stay holds. It gains the diameter d. */
    static void define(Sheet sheet, Predicate<Subject> stayed) {
        Predicate<Subject> threaded = plate -> plate.isTyped("stayThread");
        sheet.limits(Duty.STAY, "σ_as = stayMaterial.allowableStress");
        sheet.step("Core of the thread", LENGTH)
                .solved("d_c", "the diameter less twice the depth of its thread", plate -> {
                    double core = Threads.core(plate.text("stayThread"));
                    if (!(core > 0)) {
                        throw plate.refusal(
                                "stayThread",
                                "it is no thread that is known; write it as in 5 BA, M10, M10 x 1, 7/8 in x 12 tpi or"
                                        + " 1/4 x 40 ME");
                    }
                    return core;
                });
        sheet.fallback("stayDiameter").onlyWhen(threaded).is("d = d_c");
        sheet.step("Least diameter of a stay", LENGTH)
                .when(threaded.and(plate -> plate.isTyped("stayDiameter")), "d = min(stayDiameter, d_c)")
                .is("d = stayDiameter");
        sheet.value("stayArea", "Net section of a stay", AREA)
                .onDemand()
                .when(plate -> !plate.has("tellTale"), "A_s = π * d^2 / 4")
                .refuseWhen(
                        plate -> plate.number("tellTale") >= plate.number("d"),
                        "tellTale",
                        "it must be less than the stay's least diameter")
                .is("A_s = π * (d^2 - tellTale^2) / 4");
        sheet.value("stayStress", "Stress in a stay", STRESS).onlyWhen(stayed).is("σ_s = p * Ω / A_s");
        sheet.check("stay-stress", "Tension in the stays", THEORY.at("one stay holds its own field"))
                .when(stayed)
                .holds("σ_s <= σ_as");
    }
}
