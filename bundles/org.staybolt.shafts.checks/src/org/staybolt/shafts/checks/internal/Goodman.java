package org.staybolt.shafts.checks.internal;

import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.shafts.checks.internal.names.CommonNames.SECTION_OVERALL_HEIGHT;
import static org.staybolt.shafts.checks.internal.names.PartNames.MATERIAL;
import static org.staybolt.shafts.checks.internal.names.PartNames.MATERIAL_TENSILE_STRENGTH;
import static org.staybolt.shafts.checks.internal.names.ShaftNames.SPEED;
import static org.staybolt.units.Measure.MOMENT;
import static org.staybolt.units.Measure.NUMBER;
import static org.staybolt.units.Measure.STRESS;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.MaterialKind;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.members.MembersPackage;
import org.staybolt.members.checks.tables.SolvedBeam;
import org.staybolt.shafts.ShaftsPackage;

/** Checks fatigue at one place of a turning shaft: reversed bending and a steady torque, set against Goodman's line as Shigley does. */
final class Goodman {
    private static final FigureName BAR_DIAMETER = FigureName.of("d");
    private static final FigureName DIRECT_FORCE = FigureName.of("N");
    private static final FigureName GOODMAN_SHARE = FigureName.of("u_G");

    static final Source LINE = THEORY.at("Goodman's line with von Mises' stresses, after Shigley");
    static final List<MaterialKind> KINDS =
            List.of(MaterialKind.STEEL, MaterialKind.WROUGHT_IRON, MaterialKind.CAST_IRON, MaterialKind.BRONZE);

    private static final FigureName PLAIN_ENDURANCE =
            FigureName.of("plainEndurance", ShaftsPackage.Literals.SHAFT, MembersPackage.Literals.STEP);
    private static final FigureName PLAIN_ALTERNATING =
            FigureName.of("plainAlternating", ShaftsPackage.Literals.SHAFT, MembersPackage.Literals.STEP);
    private static final FigureName PLAIN_STEADY =
            FigureName.of("plainSteady", ShaftsPackage.Literals.SHAFT, MembersPackage.Literals.STEP);
    private static final FigureName PLAIN_SHARE =
            FigureName.of("plainShare", ShaftsPackage.Literals.SHAFT, MembersPackage.Literals.STEP);
    static final Figures PLAIN = new Figures(PLAIN_ENDURANCE, PLAIN_ALTERNATING, PLAIN_STEADY, PLAIN_SHARE);

    private static final FigureName NOTCH_ENDURANCE =
            FigureName.of("notchEndurance", MembersPackage.Literals.STEP, ShaftsPackage.Literals.KEYWAY);
    private static final FigureName NOTCH_ALTERNATING =
            FigureName.of("notchAlternating", MembersPackage.Literals.STEP, ShaftsPackage.Literals.KEYWAY);
    private static final FigureName NOTCH_STEADY =
            FigureName.of("notchSteady", MembersPackage.Literals.STEP, ShaftsPackage.Literals.KEYWAY);
    private static final FigureName NOTCH_SHARE =
            FigureName.of("notchShare", MembersPackage.Literals.STEP, ShaftsPackage.Literals.KEYWAY);
    static final Figures NOTCH = new Figures(NOTCH_ENDURANCE, NOTCH_ALTERNATING, NOTCH_STEADY, NOTCH_SHARE);

    /** Names the figures that a place shares about its fatigue. A step has two sets: one for its plain length and one for its shoulder. */
    record Figures(FigureName endurance, FigureName alternating, FigureName steady, FigureName share) {}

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
        return shaft.has(SPEED) && shaft.number(SPEED) == 0;
    }

    /** Tells whether the element is of a turning shaft that is round, and of a metal whose endurance is known. */
    static boolean applies(Subject element) {
        return shaft(element)
                .filter(shaft -> turns(shaft)
                        && shaft.hasKind(MATERIAL)
                        && KINDS.stream().anyMatch(kind -> shaft.is(MATERIAL, kind))
                        && shaft.has(MATERIAL_TENSILE_STRENGTH)
                        && ShaftRules.ROUND.test(shaft))
                .isPresent();
    }

    static double diameter(Subject stretch) {
        return stretch.number(SECTION_OVERALL_HEIGHT);
    }

    /**
     * Writes down u_G, the share of Goodman's line. The sheet has the moment M and the notch factors K_f and K_fs.
     *
     * @param shared the names under which the stresses and the share are shared
     * @param bar the stretch whose section bears the stress
     */
    static void define(Sheet sheet, Figures shared, Function<Subject, Optional<Subject>> bar) {
        sheet.uses(Goodman.class);
        sheet.link("shaft", Goodman::shaft, ShaftsPackage.Literals.SHAFT);
        sheet.link("bar", bar, MembersPackage.Literals.BEAM, MembersPackage.Literals.STEP);
        sheet.letters("R = shaft.material.tensileStrength, T = shaft.torque, N = shaft.directForce, S_0 ="
                + " shaft.surfaceEndurance, d = bar.section.overallHeight, A = bar.section.area, Z ="
                + " bar.section.modulusTop, Z_t = bar.section.torsionModulus");
        sheet.step("Factor for its size", NUMBER)
                .from(LINE)
                .when(place -> place.number(BAR_DIAMETER) <= 0.051, "k_b = min(1, 1.24 * (d / 1 mm)^(-0.107))")
                .is("k_b = 1.51 * (d / 1 mm)^(-0.157)");
        sheet.step("Endurance limit", STRESS).sharedAs(shared.endurance().id()).is("S_e = k_b * S_0");
        sheet.step("Alternating stress", STRESS)
                .sharedAs(shared.alternating().id())
                .is("σ_alt = K_f * M / Z");
        sheet.step("Steady stress", STRESS)
                .sharedAs(shared.steady().id())
                .when(place -> place.number(DIRECT_FORCE) == 0, "σ_st = sqrt(3) * K_fs * T / Z_t")
                .is("σ_st = sqrt((K_f * N / A)^2 + 3 * (K_fs * T / Z_t)^2)");
        sheet.step("Share of Goodman's line", NUMBER)
                .sharedAs(shared.share().id())
                .from(LINE)
                .is("u_G = σ_alt / S_e + σ_st / R");
    }

    /** Sets a stretch of even section against Goodman's line, where its moment is largest. */
    static void plain(Sheet sheet) {
        sheet.step("Largest moment in the stretch", MOMENT).is("M = max(saggingMoment, hoggingMoment)");
        sheet.step("Notch factor in bending, with no notch", NUMBER).is("K_f = 1");
        sheet.step("Notch factor in torsion, with no notch", NUMBER).is("K_fs = 1");
        define(sheet, PLAIN, Optional::of);
    }

    static void notch(Sheet sheet, Predicate<Subject> checked, Function<Subject, Optional<Subject>> bar) {
        define(sheet, NOTCH, bar);
        sheet.value("fatigueSafety", "Safety against fatigue at the notch", NUMBER)
                .onlyWhen(checked.and(place -> place.number(GOODMAN_SHARE) > 0))
                .is("n_f = 1 / u_G");
    }
}
