package org.staybolt.rules.internal;

import static org.staybolt.rules.internal.Letters.PLATE_LIMIT;
import static org.staybolt.rules.internal.Letters.SEAM_EFFICIENCY;
import static org.staybolt.rules.internal.Letters.SHELL_RADIUS;
import static org.staybolt.rules.internal.PartNames.COLLAPSE_PRESSURE;
import static org.staybolt.rules.internal.PartNames.OUTSIDE_PRESSURE;
import static org.staybolt.rules.internal.PartNames.RING;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.NUMBER;
import static org.staybolt.units.Measure.PRESSURE;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.model.ModelPackage;

/** Rates barrels, pipes and spheres as thin shells, and what weakens them. */
public final class ShellRatings {
    private static final Function<Subject, List<Subject>> SEAMS =
            shell -> shell.inside(ModelPackage.Literals.PART).stream()
                    .filter(ShellRatings::isSeam)
                    .toList();

    private ShellRatings() {}

    static boolean isSeam(Subject part) {
        return part.isA(BoilersPackage.Literals.RIVETED_SEAM) || part.isA(BoilersPackage.Literals.JOINT);
    }

    /** A shell is rated by its weakest seam, or by its solid plate. */
    public static void shell(BoilerRules set, Sheet sheet, Source source) {
        sheet.letters("D = diameter, δ = thickness, p = pressure");
        set.plate(sheet);
        sheet.step("Inside radius", LENGTH)
                .sharedAs(set.named("insideRadius"))
                .onlyWhen(shell -> set.isShown(shell) || !isInFluid(shell))
                .absentWhen(ShellRatings::isInFluid, "the rule is for a shell in the open air")
                .is("R = D / 2");
        sheet.step("Pressure that the solid plate allows", PRESSURE)
                .from(source)
                .when(shell -> shell.isA(BoilersPackage.Literals.SPHERE), "P_0 = 2 * S * δ / R")
                .when(shell -> shell.has(COLLAPSE_PRESSURE), "P_0 = min(S * δ / R, collapsePressure)")
                .is("P_0 = S * δ / R");
        sheet.step("Pressure that the weakest seam allows", PRESSURE).smallest("P_s = " + set.ratingName(), SEAMS);
        set.rating(sheet)
                .from(source)
                .when(shell -> SEAMS.apply(shell).isEmpty(), "P = P_0")
                .is("P = min(P_0, P_s)");
        set.checkPressure(sheet, source, "hoop-stress");
    }

    private static boolean isInFluid(Subject shell) {
        return shell.has(OUTSIDE_PRESSURE) && shell.number(OUTSIDE_PRESSURE) > 0;
    }

    /** Writes down, for a part in a shell that the set rates, the link {@code shell}, its radius R and pressure p, and the factor k for the direction. */
    public static void inShell(BoilerRules set, Sheet sheet, Predicate<Subject> ring) {
        Function<Subject, Optional<Subject>> shell = part ->
                part.enclosing(BoilersPackage.Literals.SHELL).filter(around -> around.defines(set.ratingName()));
        sheet.link("shell", shell, BoilersPackage.Literals.SHELL);
        sheet.letters("R = shell." + set.named("insideRadius") + ", p = shell.pressure");
        sheet.step("Factor for the direction: 2 around a barrel or in a sphere", NUMBER)
                .when(
                        ring.or(part -> shell.apply(part)
                                .filter(around -> around.isA(BoilersPackage.Literals.SPHERE))
                                .isPresent()),
                        "k = 2")
                .is("k = 1");
    }

    public static boolean isRing(Subject seam) {
        return seam.is(RING);
    }

    /** Rates a seam of either type, with the efficiency that theory gives it. */
    public static void seam(BoilerRules set, Sheet sheet, Source source, String thickness, String... covered) {
        sheet.uses(SHELL_RADIUS, PLATE_LIMIT, SEAM_EFFICIENCY);
        inShell(set, sheet, ShellRatings::isRing);
        sheet.letters("η = efficiency, δ = " + thickness + ", S = shell." + set.named("plateLimit"));
        set.rating(sheet)
                .from(source)
                .onlyWhen(seam -> seam.has(SHELL_RADIUS) && seam.has(PLATE_LIMIT) && seam.number(SEAM_EFFICIENCY) <= 1)
                .is("P = k * S * δ * η / R");
        set.checkPressure(sheet, source, covered);
    }

    public static void opening(BoilerRules set, Sheet sheet) {
        inShell(set, sheet, hole -> false);
        sheet.letters("δ_e = effectiveThickness, S = shell." + set.named("plateLimit"));
        set.rating(sheet).from(set.byTheory()).is("P = k * S * δ_e / R");
        set.checkPressure(sheet, set.byTheory(), "reinforcement");
    }
}
