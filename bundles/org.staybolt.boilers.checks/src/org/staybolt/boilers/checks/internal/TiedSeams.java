package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.names.CommonNames.EFFICIENCY;
import static org.staybolt.boilers.checks.internal.names.CommonNames.LENGTH;
import static org.staybolt.boilers.checks.internal.names.CommonNames.THICKNESS;
import static org.staybolt.boilers.checks.internal.names.CommonNames.TIE_AREA;
import static org.staybolt.units.Measure.AREA;
import static org.staybolt.units.Measure.STRESS;

import org.staybolt.checks.Fill;
import org.staybolt.checks.Sheet;

/** Allows for the lengthwise seam of an oval or lobed shell, which is taken to lie at the worst place. */
final class TiedSeams {
    private TiedSeams() {}

    /** Writes down σ_w, the limit σ_a less the seam. */
    static void define(Sheet sheet) {
        sheet.step("Stress that the plate may carry, with its seam", STRESS)
                .when(shell -> !shell.has(EFFICIENCY), "σ_w = σ_a")
                .refuseWhen(
                        shell -> shell.number(EFFICIENCY) > 1,
                        "efficiency",
                        "it must not be more than 1; write 0.74 or 74 %")
                .is("σ_w = efficiency * σ_a");
        sheet.gap(
                "seam",
                shell -> !shell.has(EFFICIENCY),
                "it is taken as seamless; give the efficiency of its lengthwise seam, or 1 if it has none");
        sheet.fill("seam", shell -> new Fill.Ask(shell, EFFICIENCY));
        ThicknessGaps.define(sheet);
        Doubt.atMost(
                sheet,
                TIE_AREA,
                AREA,
                shell -> Boilers.around(shell).isPresent()
                        ? 4 * shell.number(THICKNESS) * shell.number(LENGTH)
                        : Double.POSITIVE_INFINITY,
                "which is four times the section of its plate");
        sheet.notChecked("the fastenings of a shell's ties, and the plate between them");
    }
}
