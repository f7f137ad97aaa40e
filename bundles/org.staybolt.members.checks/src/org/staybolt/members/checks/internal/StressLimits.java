package org.staybolt.members.checks.internal;

import static org.staybolt.units.Measure.STRESS;

import java.util.function.Predicate;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;

/** The limit in compression, and the checks of a bar whose two sides may have different limits. */
final class StressLimits {
    /** Cast iron, and any material that has a limit of its own in compression. */
    private static final Predicate<Subject> TWO_SIDED = part -> part.has("material.allowableCompression")
            || part.has("σ_a") && part.hasKind("material") && part.is("material", "castIron");

    private StressLimits() {}

    /** Writes down σ_a and σ_ac. */
    static void limits(Sheet sheet) {
        sheet.letters("σ_a = material.allowableStress");
        sheet.step("Allowable stress in compression", STRESS)
                .when(part -> part.has("material.allowableCompression"), "σ_ac = material.allowableCompression")
                .is("σ_ac = σ_a");
    }

    /** The names are those of the largest stress, tension and compression. */
    static void checks(
            Sheet sheet, Source source, Predicate<Subject> made, String either, String tension, String compression) {
        limits(sheet);
        sheet.check("bending-stress", "Bending", source)
                .when(made)
                .when(TWO_SIDED.negate())
                .holds(either + " <= σ_a");
        sheet.check("tensile-stress", "Bending, the side in tension", source)
                .when(made)
                .when(TWO_SIDED)
                .holds(tension + " <= σ_a");
        sheet.check("compressive-stress", "Bending, the side in compression", source)
                .when(made)
                .when(TWO_SIDED)
                .holds(compression + " <= σ_ac");
    }
}
