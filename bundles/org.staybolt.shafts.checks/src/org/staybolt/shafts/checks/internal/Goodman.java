package org.staybolt.shafts.checks.internal;

import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.units.Measure.MOMENT;
import static org.staybolt.units.Measure.NUMBER;
import static org.staybolt.units.Measure.STRESS;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.members.checks.tables.SolvedBeam;
import org.staybolt.shafts.ShaftsPackage;

/** Checks fatigue at one place of a turning shaft: reversed bending and a steady torque, set against Goodman's line as Shigley does. */
final class Goodman {
    static final Source LINE = THEORY.at("Goodman's line with von Mises' stresses, after Shigley");
    static final List<String> KINDS = List.of("steel", "wroughtIron", "castIron", "bronze");

    private Goodman() {}

    /** Returns the shaft that this element is, or belongs to. */
    static Optional<Subject> shaft(Subject element) {
        return element.isA(ShaftsPackage.Literals.SHAFT)
                ? Optional.of(element)
                : element.enclosing(ShaftsPackage.Literals.SHAFT);
    }

    /** Tells whether the shaft's bending reverses. */
    static boolean turns(Subject shaft) {
        return SolvedBeam.isBent(shaft) && !standsStill(shaft);
    }

    /** A shaft with no speed given is taken to turn. */
    static boolean standsStill(Subject shaft) {
        return shaft.has("speed") && shaft.number("speed") == 0;
    }

    /** Tells whether the element is of a turning shaft that is round, and of a metal whose endurance is known. */
    static boolean applies(Subject element) {
        return shaft(element)
                .filter(shaft -> turns(shaft)
                        && shaft.hasKind("material")
                        && KINDS.stream().anyMatch(kind -> shaft.is("material", kind))
                        && shaft.has("material.tensileStrength")
                        && ShaftRules.ROUND.test(shaft))
                .isPresent();
    }

    static double diameter(Subject stretch) {
        return stretch.number("section.overallHeight");
    }

    /**
     * Writes down u_G, the share of Goodman's line. The sheet has the moment M and the notch factors K_f and K_fs.
     *
     * @param prefix of the names under which the stresses and the share are shared
     * @param bar the stretch whose section bears the stress
     */
    static void define(Sheet sheet, String prefix, Function<Subject, Optional<Subject>> bar) {
        sheet.link("shaft", Goodman::shaft);
        sheet.link("bar", bar);
        sheet.letters("R = shaft.material.tensileStrength, T = shaft.torque, N = shaft.directForce, S_0 ="
                + " shaft.surfaceEndurance, d = bar.section.overallHeight, A = bar.section.area, Z ="
                + " bar.section.modulusTop, Z_t = bar.section.torsionModulus");
        sheet.step("Factor for its size", NUMBER)
                .from(LINE)
                .when(place -> place.number("d") <= 0.051, "k_b = min(1, 1.24 * (d / 1 mm)^(-0.107))")
                .is("k_b = 1.51 * (d / 1 mm)^(-0.157)");
        sheet.step("Endurance limit", STRESS).sharedAs(prefix + "Endurance").is("S_e = k_b * S_0");
        sheet.step("Alternating stress", STRESS)
                .sharedAs(prefix + "Alternating")
                .is("σ_alt = K_f * M / Z");
        sheet.step("Steady stress", STRESS)
                .sharedAs(prefix + "Steady")
                .when(place -> place.number("N") == 0, "σ_st = sqrt(3) * K_fs * T / Z_t")
                .is("σ_st = sqrt((K_f * N / A)^2 + 3 * (K_fs * T / Z_t)^2)");
        sheet.step("Share of Goodman's line", NUMBER)
                .sharedAs(prefix + "Share")
                .from(LINE)
                .is("u_G = σ_alt / S_e + σ_st / R");
    }

    /** Sets a stretch of even section against Goodman's line, where its moment is largest. */
    static void plain(Sheet sheet) {
        sheet.step("Largest moment in the stretch", MOMENT).is("M = max(saggingMoment, hoggingMoment)");
        sheet.step("Notch factor in bending, with no notch", NUMBER).is("K_f = 1");
        sheet.step("Notch factor in torsion, with no notch", NUMBER).is("K_fs = 1");
        define(sheet, "plain", Optional::of);
    }

    static void notch(Sheet sheet, Predicate<Subject> checked, Function<Subject, Optional<Subject>> bar) {
        define(sheet, "notch", bar);
        sheet.value("fatigueSafety", "Safety against fatigue at the notch", NUMBER)
                .onlyWhen(checked.and(place -> place.number("u_G") > 0))
                .is("n_f = 1 / u_G");
    }
}
