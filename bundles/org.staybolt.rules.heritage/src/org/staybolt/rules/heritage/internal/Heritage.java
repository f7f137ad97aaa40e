package org.staybolt.rules.heritage.internal;

import static org.staybolt.units.Measure.PRESSURE;
import static org.staybolt.units.Measure.STRESS;

import java.util.function.Predicate;
import org.staybolt.checks.Basis;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.checks.ValueRule;

/** What the heritage rules share: their sources, their materials, and the form of their result. */
final class Heritage {
    static final Basis BASIS = new Basis("heritage", "Heritage code");
    static final Source SHELL = BASIS.at("Michigan Administrative Code R 408.4212");
    static final Source FACTORS = BASIS.at("Montana Code 50-74-218");
    static final Source PLATE = BASIS.at("National Board Inspection Code, Part 2, S2.10.4");
    static final String RATING = "maxPressureHeritage";
    static final String[] FERROUS = {"wroughtIron", "steel"};
    static final Predicate<Subject> BINDS = part -> part.isBoundBy(BASIS);

    private Heritage() {}

    static ValueRule rating(Sheet sheet) {
        sheet.note(
                part -> part.has(RATING),
                "The heritage rules are taken from excerpts. They do not replace the official text or an inspector.");
        return sheet.value(RATING, "Maximum working pressure by the heritage rules", PRESSURE);
    }

    /** The least pressure that any rule gives a part, even where others do not apply to it. The boiler goes by this. */
    static ValueRule leastKnown(Sheet sheet) {
        return sheet.step("Least pressure by the heritage rules", PRESSURE);
    }

    /** The plate's strength is known only if the file states it: a handbook's figure is no test of this plate. */
    static void plateStrength(Sheet sheet) {
        sheet.step("Tensile strength of the plate", STRESS)
                .from(SHELL)
                .forMaterials(FERROUS)
                .when(part -> part.isTyped("material.tensileStrength"), "TS = material.tensileStrength")
                .when(part -> part.is("material", "steel"), "TS = 55000 psi")
                .is("TS = 45000 psi");
    }
}
