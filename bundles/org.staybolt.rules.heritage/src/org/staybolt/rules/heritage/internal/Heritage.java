package org.staybolt.rules.heritage.internal;

import static org.staybolt.units.Measure.NUMBER;

import java.util.Optional;
import org.staybolt.checks.Basis;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.checks.ValueRule;
import org.staybolt.model.ModelPackage;
import org.staybolt.rules.ratings.AmericanRules;
import org.staybolt.rules.ratings.ShellRatings;

/** The rules of the American states for old boilers, with a factor of safety that the jurisdiction may choose. */
final class Heritage extends AmericanRules {
    private static final Basis BASIS = new Basis("heritage", "Heritage code");
    private static final Source SHELL = BASIS.at("Michigan Administrative Code R 408.4212");
    private static final Source FACTORS = BASIS.at("Montana Code 50-74-218");
    private static final Source PLATE = BASIS.at("National Board Inspection Code, Part 2, S2.10.4");
    private static final String SEAM_FACTOR =
            "Factor of safety: unless one is given, 4 between butt straps and 4.5 for a lap";

    Heritage() {
        super(BASIS, "Heritage", "the heritage rules");
    }

    @Override
    public boolean isShown(Subject part) {
        return true;
    }

    @Override
    protected String caveat() {
        return "The heritage rules are taken from excerpts. They do not replace the official text or an inspector.";
    }

    @Override
    public Source stays() {
        return FACTORS;
    }

    @Override
    public Source byTheory() {
        return BASIS.at("its factor of safety, which Staybolt puts on the stress by theory");
    }

    @Override
    public void strength(Sheet sheet) {
        strengthStep(sheet, SHELL)
                .when(part -> part.is("material", "steel"), "TS = 55000 psi")
                .is("TS = 45000 psi");
    }

    @Override
    public void plate(Sheet sheet) {
        strength(sheet);
        factor(sheet, "Factor of safety").is("FS = 4");
        plateLimit(sheet).is("S = TS / FS");
    }

    private static ValueRule factor(Sheet sheet, String label) {
        sheet.link(
                "around",
                part -> part.isA(ModelPackage.Literals.GROUP)
                        ? Optional.of(part)
                        : part.enclosing(ModelPackage.Literals.GROUP));
        sheet.letters("n_s = around.safetyFactor");
        return sheet.step(label, NUMBER).from(FACTORS).when(part -> part.has("n_s"), "FS = max(4, n_s)");
    }

    void barrel(Sheet sheet) {
        ShellRatings.shell(this, sheet, SHELL);
    }

    void stayedWall(Sheet sheet) {
        wall(sheet, PLATE);
    }

    void seam(Sheet sheet) {
        efficiency(sheet, SHELL, SHELL);
        sheet.letters("δ_s = shell.thickness");
        factor(sheet, SEAM_FACTOR).when(AmericanRules::isButt, "FS = 4").is("FS = 4.5");
        rating(sheet).from(SHELL).is("P = k * TS_h * min(δ, δ_s) * E_j / (R * FS)");
        checkSeam(sheet, SHELL);
    }

    /** One of no stated kind is taken as a lap. */
    void joint(Sheet sheet) {
        ShellRatings.inShell(this, sheet, ShellRatings::isRing);
        sheet.letters("η = efficiency, δ = shell.thickness, TS = shell.plateStrengthHeritage");
        factor(sheet, SEAM_FACTOR)
                .when(joint -> joint.is("kind", "doubleButt") || joint.is("kind", "tripleButt"), "FS = 4")
                .is("FS = 4.5");
        rating(sheet)
                .from(SHELL)
                .onlyWhen(joint -> joint.has("R") && joint.has("TS") && joint.number("η") <= 1)
                .is("P = k * TS * δ * η / (R * FS)");
        checkPressure(sheet, SHELL, "joint-stress");
    }

    void wholeBoiler(Sheet sheet) {
        boiler(sheet);
        sheet.note(
                boiler -> boiler.has(ratingName()),
                "The heritage factors of 4 and 4.5 are Montana's. Michigan asks 5 and 6 of a second-hand boiler, and"
                        + " the National Board's code is believed to as well; safetyFactor sets another.");
    }
}
