package org.staybolt.rules.internal.heritage;

import static org.staybolt.checks.MaterialKind.STEEL;
import static org.staybolt.rules.internal.Letters.PLATE_STRENGTH;
import static org.staybolt.rules.internal.Letters.SEAM_EFFICIENCY;
import static org.staybolt.rules.internal.Letters.SHELL_RADIUS;
import static org.staybolt.rules.internal.PartNames.DOUBLE_BUTT;
import static org.staybolt.rules.internal.PartNames.MAKE;
import static org.staybolt.rules.internal.PartNames.MATERIAL;
import static org.staybolt.rules.internal.PartNames.SOLID;
import static org.staybolt.rules.internal.PartNames.STEAM_FROM;
import static org.staybolt.rules.internal.PartNames.TOUCHED_BY_FIRE;
import static org.staybolt.rules.internal.PartNames.TRIPLE_BUTT;
import static org.staybolt.units.Measure.NUMBER;
import static org.staybolt.units.Measure.STRESS;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.checks.Basis;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.RuleSet;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.rules.internal.AmericanRules;
import org.staybolt.rules.internal.PlateRatings;
import org.staybolt.rules.internal.ShellRatings;

/** Applies the rules of the American states for old boilers, with a factor of safety that the jurisdiction may choose. */
@Component(service = RuleSet.class)
public final class Heritage extends AmericanRules {
    private static final Basis BASIS = new Basis("heritage", "Heritage code");
    private static final FigureName RATING = FigureName.of("maxPressureHeritage");
    private static final Source SHELL = BASIS.at("Michigan Administrative Code R 408.4212");
    private static final Source FACTORS = BASIS.at("Montana Code 50-74-218");
    private static final Source PLATE = BASIS.at("National Board Inspection Code, Part 2, S2.10.4");
    /** Finds the least factor of safety that the seams of a boiler allow, or those of a shell that is in none. */
    private static final Function<Subject, Double> LEAST_FACTOR = whole -> allParts(whole).stream()
            .filter(part -> isLap(part) && !ShellRatings.isRing(part))
            .mapToDouble(Heritage::factorOfLap)
            .max()
            .orElse(4);

    public Heritage() {
        super(BASIS, "Heritage", RATING, "the heritage rules");
    }

    @Override
    protected Map<EClass, Consumer<Sheet>> ownSheets() {
        return Map.of(
                BoilersPackage.Literals.BARREL,
                this::barrel,
                BoilersPackage.Literals.STAYED_WALL,
                this::stayedWall,
                BoilersPackage.Literals.BRACES,
                this::braces,
                BoilersPackage.Literals.RIVETED_SEAM,
                this::seam,
                BoilersPackage.Literals.JOINT,
                this::joint,
                BoilersPackage.Literals.BOILER,
                this::wholeBoiler);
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
                .when(part -> part.is(MATERIAL, STEEL), "TS = 55000 psi")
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
            return !part.is(DOUBLE_BUTT) && !part.is(TRIPLE_BUTT);
        }
        return part.isA(BoilersPackage.Literals.RIVETED_SEAM) && !isButt(part);
    }

    private static double factorOfLap(Subject seam) {
        return seam.is(TOUCHED_BY_FIRE) ? 5 : 4.5;
    }

    private static Subject whole(Subject part) {
        Subject shell = part.isA(BoilersPackage.Literals.SHELL) || part.isA(BoilersPackage.Literals.PLATE)
                ? part
                : part.enclosing(BoilersPackage.Literals.SHELL).orElse(part);
        return part.enclosing(BoilersPackage.Literals.BOILER)
                .or(() -> shell.isA(BoilersPackage.Literals.SHELL) || shell.isA(BoilersPackage.Literals.PLATE)
                        ? shell.part(STEAM_FROM)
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

    private void braces(Sheet sheet) {
        factor(sheet);
        sheet.step("Stress that the code gives them", STRESS)
                .from(FACTORS)
                .when(braces -> !braces.is(SOLID), "S_c = 6000 psi")
                .when(AmericanRules::mayBeSlings, "S_c = 7500 psi")
                .is("S_c = 8000 psi");
        sheet.note(
                braces -> binds(braces) && !braces.has(MAKE),
                "The heritage rules take them as welded, at 6000 psi. If they are solid and have two crowfeet, give make=\"solid\".");
        pulled(sheet, MATERIAL);
        PlateRatings.braces(this, sheet);
    }

    private void barrel(Sheet sheet) {
        ShellRatings.shell(this, sheet, SHELL);
    }

    private void stayedWall(Sheet sheet) {
        wall(sheet, PLATE, false);
    }

    private void seam(Sheet sheet) {
        efficiency(sheet, SHELL, SHELL);
        sheet.letters("δ_s = shell.thickness");
        factor(sheet);
        rating(sheet).from(SHELL).is("P = k * TS_h * min(δ, δ_s) * E_j / (R * FS)");
        checkSeam(sheet, SHELL);
    }

    private void joint(Sheet sheet) {
        sheet.uses(SHELL_RADIUS, PLATE_STRENGTH, SEAM_EFFICIENCY);
        ShellRatings.inShell(this, sheet, ShellRatings::isRing);
        sheet.letters("η = efficiency, δ = shell.thickness, TS = shell.plateStrengthHeritage");
        factor(sheet);
        rating(sheet)
                .from(SHELL)
                .onlyWhen(joint ->
                        joint.has(SHELL_RADIUS) && joint.has(PLATE_STRENGTH) && joint.number(SEAM_EFFICIENCY) <= 1)
                .is("P = k * TS * δ * η / (R * FS)");
        checkPressure(sheet, SHELL, "joint-stress");
    }

    private void wholeBoiler(Sheet sheet) {
        boiler(sheet);
        sheet.note(
                boiler -> boiler.has(ratingName()),
                "The heritage factors of 4, 4.5 and 5 are Montana's. Michigan never allows under 4.5, and asks 5 and 6 of a second-hand boiler, and"
                        + " the National Board's code is believed to as well; safetyFactor sets a higher one.");
    }
}
