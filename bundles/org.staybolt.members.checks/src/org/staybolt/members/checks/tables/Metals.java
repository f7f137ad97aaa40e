package org.staybolt.members.checks.tables;

import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.checks.MaterialKind.CAST_IRON;
import static org.staybolt.members.checks.internal.names.PartNames.MATERIAL;
import static org.staybolt.units.Measure.STRESS;

import java.util.List;
import java.util.function.Predicate;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Fill;
import org.staybolt.checks.MaterialKind;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;

/** Assumes what a material does not say from its kind. */
public final class Metals {
    private static final FigureName ALLOWABLE_SHEAR = FigureName.of("τ_own");
    private static final FigureName ALLOWABLE_STRESS = FigureName.of("σ_a");

    private static final List<MaterialKind> DUCTILE = List.of(
            MaterialKind.WROUGHT_IRON,
            MaterialKind.STEEL,
            MaterialKind.COPPER,
            MaterialKind.BRONZE,
            MaterialKind.BRASS,
            MaterialKind.ALUMINIUM);

    private Metals() {}

    public static boolean isDuctile(Subject part) {
        return part.hasKind(MATERIAL) && DUCTILE.stream().anyMatch(kind -> part.is(MATERIAL, kind));
    }

    /**
     * Writes down τ_a, on a sheet that has σ_a. A material with no limit in shear gets that of a ductile metal, which is
     * a gap unless it is a metal.
     */
    public static void shearLimit(Sheet sheet, Predicate<Subject> needed) {
        sheet.uses(Metals.class);
        Predicate<Subject> given = part -> part.has(ALLOWABLE_SHEAR);
        sheet.letters("τ_own = material.allowableShear");
        sheet.step("Allowable shear", STRESS)
                .from(THEORY.at("Staybolt takes von Mises' ratio where the material gives none"))
                .when(given, "τ_a = τ_own")
                .is("τ_a = σ_a / sqrt(3)");
        sheet.gap(
                "shear",
                needed.and(given.negate())
                        .and(part -> part.has(ALLOWABLE_STRESS)
                                && !isDuctile(part)
                                && !(part.hasKind(MATERIAL) && part.is(MATERIAL, CAST_IRON))),
                "the material has no allowableShear, so shear is checked as in a ductile metal; wood and stone are far weaker, so give it");
        sheet.fill("shear", part -> new Fill.Ask(part, MATERIAL));
    }
}
