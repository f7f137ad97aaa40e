package org.staybolt.members.checks.internal;

import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.members.checks.internal.CurvedBarChecks.ELASTIC_MODULUS;
import static org.staybolt.members.checks.internal.CurvedBarChecks.LARGEST_SHEAR_FORCE;
import static org.staybolt.members.checks.internal.CurvedBarChecks.MAX_COMPRESSION;
import static org.staybolt.members.checks.internal.LateralBuckling.SHEAR_MODULUS;
import static org.staybolt.members.checks.internal.WallChecks.WALL_SHARE;
import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.MOMENT;
import static org.staybolt.units.Measure.NUMBER;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.staybolt.checks.Failure;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.mechanics.bars.BentBar;
import org.staybolt.mechanics.bars.LateralTorsionalBuckling;
import org.staybolt.mechanics.geometry.Curve;
import org.staybolt.mechanics.geometry.Point;
import org.staybolt.members.checks.internal.names.CurvedBarNames;

/** Checks the buckling of a curved bar. A straight cantilever stands in for it, which is exact for a straight bar. */
final class CurvedBarStability {
    private static final FigureName LARGEST_THRUST = FigureName.of("P");

    private static final Source STRAIGHTENED =
            THEORY.at("Staybolt's estimate: a straight cantilever under the bar's largest thrust");

    /** A thrust that is less than this share of the shear and the moment is round-off. */
    private static final double NOISE = 1e-9;

    private CurvedBarStability() {}

    static void define(Sheet sheet) {
        sheet.uses(CurvedBarStability.class);
        thrust(sheet);
        LateralBuckling.define(
                sheet,
                bar -> LateralBuckling.canBuckleSideways(bar) && bar.number(CurvedBarChecks.MAX_MOMENT) > 0,
                List::of,
                "finite elements for the twist of a straight cantilever with the same length and moments",
                CurvedBarStability::lateralBucklingFactor);
        String method = "the largest along the bar";
        sheet.step("Largest sagging moment", MOMENT)
                .solved("M_sag", method, bar -> Math.max(0, CurvedBarChecks.greatest(bar, BentBar.Cut::moment)));
        sheet.step("Largest hogging moment", MOMENT)
                .solved("M_hog", method, bar -> Math.max(0, CurvedBarChecks.greatest(bar, cut -> -cut.moment())));
        WallChecks.share(sheet, "P", "M_sag", "M_hog");
        WallChecks.check(sheet, "σ_c")
                .onlyWhen(WallChecks.THIN.and(bar -> bar.number(WALL_SHARE) * bar.number(MAX_COMPRESSION) > 0))
                .is("σ_k = σ_c / u_w");
        sheet.letters("γ_web = section.webShearStrain");
        WallChecks.webCheck(sheet).onlyWhen(WallChecks.THIN_WEB).is("τ_k = E * γ_web");
    }

    private static void thrust(Sheet sheet) {
        Predicate<Subject> pushed = bar -> bar.number(LARGEST_THRUST)
                > NOISE
                        * (bar.number(LARGEST_SHEAR_FORCE)
                                + bar.number(CurvedBarNames.MAX_MOMENT) / bar.number(CurvedBarNames.LENGTH));
        sheet.letters("I_min = section.inertiaMin, I = section.inertiaFree");
        sheet.step("Largest thrust", FORCE)
                .solved(
                        "P",
                        "the largest along the bar",
                        bar -> Math.max(0, CurvedBarChecks.greatest(bar, cut -> -cut.pull())));
        sheet.step("Furthest that the axis lies from its end", LENGTH).solved("D", "measured", bar -> {
            List<Curve> axis = CurvedBarChecks.axis(bar);
            Point end = axis.get(axis.size() - 1).end();
            return CurvedBarChecks.greatest(bar, cut -> cut.at().distance(end));
        });
        sheet.value("bucklingLoad", "Thrust at which it buckles", FORCE)
                .from(STRAIGHTENED)
                .onlyWhen(pushed)
                .is("P_k = π^2 * E * I_min / (4 * L * D)");
        sheet.step("Buckling load divided by the buckling safety", FORCE).is("P_a = P_k / ν");
        sheet.check("buckling", "Buckling", STRAIGHTENED)
                .when(pushed)
                .failsAt("P_k", Failure.BUCKLING)
                .holds("P < P_a");
        sheet.step("Share of the thrust that buckles it in its plane, counted up to 0.99", NUMBER)
                .is("α_P = min(0.99, P / P_k * I_min / I)");
        sheet.step("Factor by which the thrust raises the bending, at most", NUMBER)
                .when(pushed, "k_P = (1 + 0.28 * α_P) / (1 - α_P)")
                .is("k_P = 1");
    }

    private static double lateralBucklingFactor(Subject bar) {
        BentBar solved = bar.shared(CurvedBarChecks.SOLVED);
        NavigableMap<Double, Curve> pieces = new TreeMap<>();
        double length = 0;
        for (Curve piece : solved.axis()) {
            pieces.put(length, piece);
            length += piece.velocity(0).length();
        }
        LateralTorsionalBuckling.Stiffness section =
                LateralBuckling.stiffness(bar, bar.number(ELASTIC_MODULUS), bar.number(SHEAR_MODULUS));
        return new LateralTorsionalBuckling(
                        length,
                        new double[] {0},
                        pieces.keySet().stream().mapToDouble(place -> place).toArray(),
                        place -> section,
                        place -> {
                            Map.Entry<Double, Curve> piece = pieces.floorEntry(place);
                            return solved.cut(
                                            piece.getValue(),
                                            (place - piece.getKey())
                                                    / piece.getValue()
                                                            .velocity(0)
                                                            .length())
                                    .moment();
                        })
                .factor();
    }
}
