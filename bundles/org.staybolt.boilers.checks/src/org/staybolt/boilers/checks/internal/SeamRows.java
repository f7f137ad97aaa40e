package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.names.RivetRowNames.ROW_HOLDS;
import static org.staybolt.boilers.checks.internal.names.RivetedSeamNames.SHEAR_PLANES;
import static org.staybolt.boilers.checks.internal.names.RivetedSeamNames.STRAP_THICKNESS;
import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.NUMBER;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.boilers.checks.internal.names.RivetedSeamNames;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Fill;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.checks.ValueRule;

/** Writes the rules for a seam whose rows are listed one by one, and for its butt straps. Each way of failing is a force on one pitch. */
final class SeamRows {
    static final FigureName RIVETS_PER_PITCH = FigureName.of("z");
    private static final FigureName SHEAR_PLANES_PER_PITCH = FigureName.of("z_m");

    static final Function<Subject, List<Subject>> ROWS =
            seam -> seam.children(BoilersPackage.Literals.RIVETED_SEAM__RIVET_ROWS);
    static final Predicate<Subject> LISTED = seam -> !ROWS.apply(seam).isEmpty();
    static final Predicate<Subject> STRAPPED = seam -> seam.has(STRAP_THICKNESS);
    private static final Source PITCH = THEORY.at("the ways in which one pitch of a butt seam gives way");

    private SeamRows() {}

    /** Writes down the rivets z, their planes z_m and the plate b in the outer row, for either form of seam. */
    static void define(Sheet sheet) {
        sheet.uses(SeamRows.class);
        sheet.link("first", seam -> ROWS.apply(seam).stream().findFirst(), BoilersPackage.Literals.RIVET_ROW);
        sheet.link(
                "last",
                seam -> ROWS.apply(seam).stream().reduce((outer, inner) -> inner),
                BoilersPackage.Literals.RIVET_ROW);
        sheet.letters("δ_l = strapThickness");
        ValueRule rivets = sheet.step("Rivets in one pitch", NUMBER).when(LISTED.negate(), "z = rows");
        for (NumberInput input : List.of(RivetedSeamNames.ROWS, SHEAR_PLANES)) {
            rivets.refuseWhen(
                    seam -> seam.isTyped(input),
                    input,
                    "the seam lists its rows one by one; give either those or this");
        }
        rivets.sum("z = rivets", ROWS);
        sheet.step("Shear planes in one pitch", NUMBER).sum("z_m = planes", ROWS);
        sheet.step("Force on one pitch", FORCE).is("F_e = F * e");
        sheet.step("What the weakest row holds", FORCE).from(PITCH).smallest("S_t = rowHolds", ROWS);
        sheet.step("What all the rivets hold", FORCE).from(PITCH).is("S_r = last.rivetsHold");
        sheet.step("What the straps hold at the last row", FORCE)
                .from(PITCH)
                .onlyWhen(STRAPPED)
                .when(LISTED, "S_l = last.shearPlanes * δ_l * last.netWidth * σ_a")
                .is("S_l = m * δ_l * (e - d) * σ_a");
        sheet.value("efficiencyStraps", "Efficiency against tearing of the straps", NUMBER)
                .is("η_l = S_l / (e * δ * σ_a)");
    }

    static void checks(Sheet sheet, Predicate<Subject> loaded) {
        sheet.check("plate-tearing", "Tearing at the weakest row", PITCH)
                .when(loaded.and(LISTED))
                .holds("F_e <= S_t");
        sheet.check("rivet-shear", "Shear or crushing of all rivets", PITCH)
                .when(loaded.and(LISTED))
                .holds("F_e <= S_r");
        sheet.check("strap-tearing", "Tearing of the straps", PITCH)
                .when(loaded.and(STRAPPED))
                .holds("F_e <= S_l");
        sheet.gap(
                "straps",
                STRAPPED.negate()
                        .and(seam -> LISTED.test(seam)
                                ? seam.number(SHEAR_PLANES_PER_PITCH) > seam.number(RIVETS_PER_PITCH)
                                : seam.number(SHEAR_PLANES) == 2),
                "its butt straps are not checked; give their strapThickness");
        sheet.fill("straps", seam -> new Fill.Ask(seam, STRAP_THICKNESS));
    }

    /** Returns the row at which the plate would tear, from 0. */
    static int weakestRow(Subject seam) {
        List<Subject> rows = ROWS.apply(seam);
        return IntStream.range(0, rows.size())
                .boxed()
                .min(Comparator.comparingDouble(row -> rows.get(row).number(ROW_HOLDS)))
                .orElse(0);
    }
}
