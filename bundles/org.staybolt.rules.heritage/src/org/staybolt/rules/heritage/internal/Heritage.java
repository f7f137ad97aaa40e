package org.staybolt.rules.heritage.internal;

import static org.staybolt.units.Measure.NUMBER;
import static org.staybolt.units.Measure.PRESSURE;
import static org.staybolt.units.Measure.STRESS;

import java.util.Optional;
import java.util.function.Predicate;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.checks.Basis;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.checks.ValueRule;
import org.staybolt.model.ModelPackage;

/** What the heritage rules share: their sources, their materials, and the form of their result. */
final class Heritage {
    static final Basis BASIS = new Basis("heritage", "Heritage code");
    static final Source SHELL = BASIS.at("Michigan Administrative Code R 408.4212");
    static final Source FACTORS = BASIS.at("Montana Code 50-74-218");
    static final Source PLATE = BASIS.at("National Board Inspection Code, Part 2, S2.10.4");
    static final String RATING = "maxPressureHeritage";
    static final String[] FERROUS = {"wroughtIron", "steel"};
    static final Predicate<Subject> BINDS = part -> part.isBoundBy(BASIS);
    static final String OWN_MARGIN =
            "the code has a margin of its own, which limits=\"rules\" follows where the code binds";

    private Heritage() {}

    static ValueRule rating(Sheet sheet) {
        sheet.note(
                part -> part.has(RATING),
                "The heritage rules are taken from excerpts. They do not replace the official text or an inspector.");
        return sheet.value(RATING, "Maximum working pressure by the heritage rules", PRESSURE);
    }

    /** Whether the boiler's rating must cover it: all but an assembly that only holds other parts. */
    static boolean needsRating(Subject part) {
        return !part.isA(ModelPackage.Literals.ASSEMBLY)
                || part.isA(BoilersPackage.Literals.SHELL)
                || part.isA(BoilersPackage.Literals.FIREBOX)
                        && part.inside(BoilersPackage.Literals.STAYED_WALL).isEmpty();
    }

    /** Bad input in a part throws, and so leaves the boiler with no rating and not with that of the others. */
    static boolean isRated(Subject part) {
        return part.defines(RATING) && part.has(RATING);
    }

    /** Begins the factor of safety FS, which the jurisdiction may choose. */
    static ValueRule factor(Sheet sheet, String label) {
        sheet.link(
                "around",
                part -> part.isA(ModelPackage.Literals.GROUP)
                        ? Optional.of(part)
                        : part.enclosing(ModelPackage.Literals.GROUP));
        sheet.letters("n_s = around.safetyFactor");
        return sheet.step(label, NUMBER).from(FACTORS).when(part -> part.has("n_s"), "FS = max(4, n_s)");
    }

    /** The plate's strength is known only if the file states it: a handbook's figure is no test of this plate. */
    static void plateStrength(Sheet sheet, Source source) {
        sheet.step("Tensile strength of the plate", STRESS)
                .sharedAs("plateStrengthHeritage")
                .from(source)
                .forMaterials(FERROUS)
                .when(part -> part.isTyped("material.tensileStrength"), "TS = material.tensileStrength")
                .when(part -> part.is("material", "steel"), "TS = 55000 psi")
                .is("TS = 45000 psi");
    }
}
