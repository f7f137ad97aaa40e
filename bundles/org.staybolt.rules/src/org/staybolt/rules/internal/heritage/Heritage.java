package org.staybolt.rules.internal.heritage;

import static org.staybolt.units.Measure.NUMBER;
import static org.staybolt.units.Measure.STRESS;

import java.util.Optional;
import java.util.function.Function;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.checks.Basis;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.rules.internal.AmericanRules;
import org.staybolt.rules.internal.PlateRatings;
import org.staybolt.rules.internal.ShellRatings;

/** The rules of the American states for old boilers, with a factor of safety that the jurisdiction may choose. */
final class Heritage extends AmericanRules {
    private static final Basis BASIS = new Basis("heritage", "Heritage code");
    private static final Source SHELL = BASIS.at("Michigan Administrative Code R 408.4212");
    private static final Source FACTORS = BASIS.at("Montana Code 50-74-218");
    private static final Source PLATE = BASIS.at("National Board Inspection Code, Part 2, S2.10.4");
    /** For a boiler, or a shell that is in none: the least factor of safety that its seams allow. */
    private static final Function<Subject, Double> LEAST_FACTOR = whole -> allParts(whole).stream()
            .filter(part -> isLap(part) && !ShellRatings.isRing(part))
            .mapToDouble(Heritage::factorOfLap)
            .max()
            .orElse(4);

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
        factor(sheet);
        plateLimit(sheet).is("S = TS / FS");
    }

    /** A joint of no stated kind is taken as a lap. */
    private static boolean isLap(Subject part) {
        if (part.isA(BoilersPackage.Literals.JOINT)) {
            return !part.is("kind", "doubleButt") && !part.is("kind", "tripleButt");
        }
        return part.isA(BoilersPackage.Literals.RIVETED_SEAM) && !isButt(part);
    }

    private static double factorOfLap(Subject seam) {
        return seam.is("fired", "true") ? 5 : 4.5;
    }

    private static Subject whole(Subject part) {
        Subject shell = part.isA(BoilersPackage.Literals.SHELL) || part.isA(BoilersPackage.Literals.PLATE)
                ? part
                : part.enclosing(BoilersPackage.Literals.SHELL).orElse(part);
        return part.enclosing(BoilersPackage.Literals.BOILER)
                .or(() -> shell.isA(BoilersPackage.Literals.SHELL) || shell.isA(BoilersPackage.Literals.PLATE)
                        ? shell.part("steamFrom")
                        : Optional.empty())
                .orElse(shell);
    }

    private static void factor(Sheet sheet) {
        sheet.step("Least factor of safety", NUMBER)
                .from(FACTORS)
                .solved(
                        "FS_0",
                        "4.5 for a lap, and for the whole of a boiler with a lengthwise one; 5 if the fire touches that; else 4",
                        part -> Math.max(whole(part).shared(LEAST_FACTOR), isLap(part) ? factorOfLap(part) : 4));
        safetyFactor(sheet, FACTORS, "FS_0");
    }

    void braces(Sheet sheet) {
        factor(sheet);
        sheet.step("Stress that the code gives them", STRESS)
                .from(FACTORS)
                .when(braces -> !braces.is("make", "solid"), "S_c = 6000 psi")
                .when(AmericanRules::mayBeSlings, "S_c = 7500 psi")
                .is("S_c = 8000 psi");
        sheet.note(
                braces -> binds(braces) && !braces.has("make"),
                "The heritage rules take them as welded, at 6000 psi. If they are solid and have two crowfeet, give make=\"solid\".");
        pulled(sheet, "material");
        PlateRatings.braces(this, sheet);
    }

    void barrel(Sheet sheet) {
        ShellRatings.shell(this, sheet, SHELL);
    }

    void stayedWall(Sheet sheet) {
        wall(sheet, PLATE, false);
    }

    void seam(Sheet sheet) {
        efficiency(sheet, SHELL, SHELL);
        sheet.letters("δ_s = shell.thickness");
        factor(sheet);
        rating(sheet).from(SHELL).is("P = k * TS_h * min(δ, δ_s) * E_j / (R * FS)");
        checkSeam(sheet, SHELL);
    }

    void joint(Sheet sheet) {
        ShellRatings.inShell(this, sheet, ShellRatings::isRing);
        sheet.letters("η = efficiency, δ = shell.thickness, TS = shell.plateStrengthHeritage");
        factor(sheet);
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
                "The heritage factors of 4, 4.5 and 5 are Montana's. Michigan never allows under 4.5, and asks 5 and 6 of a second-hand boiler, and"
                        + " the National Board's code is believed to as well; safetyFactor sets a higher one.");
    }
}
