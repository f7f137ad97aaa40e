package org.staybolt.members.checks.internal;

import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.members.checks.internal.names.BeamNames.BRACED_EVERY;
import static org.staybolt.members.checks.internal.names.CommonNames.BUCKLING_LOAD;
import static org.staybolt.members.checks.internal.names.CommonNames.SECTION_INERTIA;
import static org.staybolt.members.checks.internal.names.CommonNames.SECTION_INERTIA_MIN;
import static org.staybolt.members.checks.internal.names.CommonNames.SECTION_MONOSYMMETRY;
import static org.staybolt.members.checks.internal.names.CommonNames.SECTION_TORSION_CONSTANT;
import static org.staybolt.members.checks.internal.names.CommonNames.SECTION_WARPING_ARM;
import static org.staybolt.members.checks.internal.names.CommonNames.TIPPING_MOMENT;
import static org.staybolt.members.checks.internal.names.PartNames.MATERIAL;
import static org.staybolt.members.checks.internal.names.PartNames.MATERIAL_SHEAR_MODULUS;
import static org.staybolt.members.checks.internal.names.PlaneSectionNames.TORSION_CONSTANT;
import static org.staybolt.members.checks.internal.names.PlaneSectionNames.WARPING_ARM;
import static org.staybolt.units.Measure.MOMENT;
import static org.staybolt.units.Measure.STRESS;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.staybolt.checks.Failure;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Fill;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.mechanics.bars.LateralTorsionalBuckling;
import org.staybolt.members.checks.internal.names.GivenSectionNames;
import org.staybolt.members.checks.tables.BurgsTables;

/** Checks a beam or a curved bar for lateral buckling. */
final class LateralBuckling {
    private static final FigureName MAX_MOMENT = FigureName.of("M");
    private static final FigureName MOMENT_UNDER_THRUST = FigureName.of("M_kP");
    static final FigureName SAFE_MOMENT = FigureName.of("M_a");
    static final FigureName SHEAR_MODULUS = FigureName.of("G_k");

    private static final Source SOURCE = THEORY.at("lateral-torsional buckling, with the loads at the centroid");

    private LateralBuckling() {}

    /** Tells whether the section is bent about another axis than its weakest, or may be. */
    static boolean canBuckleSideways(Subject stretch) {
        return !stretch.has(SECTION_INERTIA_MIN)
                || stretch.number(SECTION_INERTIA) > 1.001 * stretch.number(SECTION_INERTIA_MIN);
    }

    static boolean isKnown(Subject stretch) {
        return WallChecks.section(stretch).defines(TORSION_CONSTANT)
                && stretch.has(SECTION_TORSION_CONSTANT)
                && stretch.has(SECTION_INERTIA_MIN);
    }

    static LateralTorsionalBuckling.Stiffness stiffness(Subject stretch, double modulus, double shearModulus) {
        double torsion = shearModulus * stretch.number(SECTION_TORSION_CONSTANT);
        if (!canBuckleSideways(stretch)) {
            return new LateralTorsionalBuckling.Stiffness(Double.POSITIVE_INFINITY, torsion, 0, 0);
        }
        double lateral = modulus * stretch.number(SECTION_INERTIA_MIN);
        boolean builtIn = WallChecks.section(stretch).defines(WARPING_ARM);
        return new LateralTorsionalBuckling.Stiffness(
                lateral,
                torsion,
                builtIn ? lateral * Math.pow(stretch.number(SECTION_WARPING_ARM), 2) : 0,
                builtIn ? stretch.number(SECTION_MONOSYMMETRY) : 0);
    }

    /**
     * The sheet must have the largest moment M, the modulus E, the safety ν, and the thrust P with its buckling load P_k.
     *
     * @param factor the factor on the moments at which the bar buckles; infinite if it cannot
     */
    static void define(
            Sheet sheet,
            Predicate<Subject> deep,
            Function<Subject, List<Subject>> stretches,
            String method,
            ToDoubleFunction<Subject> factor) {
        Predicate<Subject> known = bar -> stretches.apply(bar).stream().allMatch(LateralBuckling::isKnown);
        Predicate<Subject> pushed = bar -> bar.has(BUCKLING_LOAD);
        sheet.step("Shear modulus; if the material has none, Staybolt takes a usual share of E", STRESS)
                .when(bar -> bar.has(MATERIAL_SHEAR_MODULUS), "G_k = material.shearModulus")
                .when(bar -> bar.hasKind(MATERIAL) && BurgsTables.isWood(bar), "G_k = E / 16")
                .is("G_k = E / 2.6");
        sheet.value("tippingMoment", "Largest moment at lateral buckling", MOMENT)
                .from(SOURCE)
                .onlyWhen(deep.and(known))
                .solved("M_k", method, bar -> {
                    double moment = factor.applyAsDouble(bar) * bar.number(MAX_MOMENT);
                    if (!Double.isFinite(moment)) {
                        throw bar.absence("");
                    }
                    return moment;
                });
        sheet.step("That moment, lowered by the thrust", MOMENT)
                .when(pushed, "M_kP = M_k * (1 - P / P_k)")
                .is("M_kP = M_k");
        sheet.step("That moment divided by the buckling safety", MOMENT).is("M_a = M_kP / ν");
        sheet.check("lateral-buckling", "Lateral buckling", SOURCE)
                .when(bar -> bar.has(TIPPING_MOMENT) && bar.number(MOMENT_UNDER_THRUST) > 0)
                .failsAt("M_kP", Failure.BUCKLING)
                .holds("M < M_a");
        sheet.gap(
                "tipping",
                deep.and(known.negate()),
                "lateral buckling is not checked, since its section lacks a torsion constant or a sideways second moment; give those or a plainer section, or hold it sideways");
        sheet.fill(
                "tipping",
                bar -> bar.defines(BRACED_EVERY)
                        ? new Fill.Ask(bar, BRACED_EVERY)
                        : new Fill.Ask(
                                WallChecks.givenSection(bar).orElseThrow(() -> bar.absence("")),
                                GivenSectionNames.TORSION_CONSTANT));
    }
}
