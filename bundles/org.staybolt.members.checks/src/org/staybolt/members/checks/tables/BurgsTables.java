package org.staybolt.members.checks.tables;

import static org.staybolt.books.Authors.BURG;
import static org.staybolt.checks.MaterialKind.CAST_IRON;
import static org.staybolt.checks.MaterialKind.WROUGHT_IRON;
import static org.staybolt.members.checks.internal.names.PartNames.MATERIAL;
import static org.staybolt.members.checks.internal.names.PartNames.MATERIAL_BENDING_STRENGTH;
import static org.staybolt.units.Measure.STRESS;

import java.util.List;
import java.util.Map;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.MaterialKind;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;
import org.staybolt.checks.ValueRule;

/** Holds Burg's coefficients by kind of material. */
public final class BurgsTables {
    public static final FigureName BREAKING_COEFFICIENT = FigureName.of("m");

    private static final List<MaterialKind> WOODS = List.of(
            MaterialKind.OAK,
            MaterialKind.FIR,
            MaterialKind.BEECH,
            MaterialKind.HORNBEAM,
            MaterialKind.ASH,
            MaterialKind.SPRUCE,
            MaterialKind.PINE,
            MaterialKind.LARCH,
            MaterialKind.ELM,
            MaterialKind.WOOD);

    /** Each coefficient is in Pfund a square Zoll. It is the middle of Burg's range in §260, or else of that in §253, as he directs. */
    private static final Map<MaterialKind, Integer> BREAKING = Map.ofEntries(
            Map.entry(MaterialKind.BEECH, 14000),
            Map.entry(MaterialKind.OAK, 13500),
            Map.entry(MaterialKind.ASH, 10750),
            Map.entry(MaterialKind.SPRUCE, 9000),
            Map.entry(MaterialKind.PINE, 10000),
            Map.entry(MaterialKind.LARCH, 7000),
            Map.entry(MaterialKind.FIR, 8900),
            Map.entry(MaterialKind.ELM, 7500),
            Map.entry(MaterialKind.HORNBEAM, 17300),
            Map.entry(MaterialKind.WOOD, 10000),
            Map.entry(MaterialKind.CAST_IRON, 33500),
            Map.entry(MaterialKind.WROUGHT_IRON, 50000),
            Map.entry(MaterialKind.STEEL, 110000),
            Map.entry(MaterialKind.COPPER, 29500),
            Map.entry(MaterialKind.BRICK, 215));

    private BurgsTables() {}

    public static boolean isWood(Subject part) {
        return WOODS.stream().anyMatch(kind -> part.is(MATERIAL, kind));
    }

    public static boolean isIron(Subject part) {
        return part.is(MATERIAL, WROUGHT_IRON) || part.is(MATERIAL, CAST_IRON);
    }

    /** Writes down his m, the stress at which a beam breaks. */
    public static void breakingCoefficient(Sheet sheet) {
        sheet.uses(BurgsTables.class);
        ValueRule rule = sheet.step("His breaking coefficient", STRESS)
                .from(BURG.at("§260"))
                .when(part -> part.has(MATERIAL_BENDING_STRENGTH), "m = material.bendingStrength")
                .absentWhen(
                        part -> BREAKING.keySet().stream().noneMatch(kind -> part.is(MATERIAL, kind)),
                        "Burg has no breaking coefficient for this kind of material");
        BREAKING.forEach(
                (kind, figure) -> rule.when(part -> part.is(MATERIAL, kind), "m = " + figure + " Pfund_W/Zoll_W2"));
    }
}
