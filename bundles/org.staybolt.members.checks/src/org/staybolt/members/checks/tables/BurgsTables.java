package org.staybolt.members.checks.tables;

import static org.staybolt.books.Authors.BURG;
import static org.staybolt.units.Measure.STRESS;

import java.util.List;
import java.util.Map;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;
import org.staybolt.checks.ValueRule;

/** Holds Burg's coefficients by kind of material. */
public final class BurgsTables {
    private static final List<String> WOODS =
            List.of("oak", "fir", "beech", "hornbeam", "ash", "spruce", "pine", "larch", "elm", "wood");

    /** Each coefficient is in Pfund a square Zoll. It is the middle of Burg's range in §260, or else of that in §253, as he directs. */
    private static final Map<String, Integer> BREAKING = Map.ofEntries(
            Map.entry("beech", 14000),
            Map.entry("oak", 13500),
            Map.entry("ash", 10750),
            Map.entry("spruce", 9000),
            Map.entry("pine", 10000),
            Map.entry("larch", 7000),
            Map.entry("fir", 8900),
            Map.entry("elm", 7500),
            Map.entry("hornbeam", 17300),
            Map.entry("wood", 10000),
            Map.entry("castIron", 33500),
            Map.entry("wroughtIron", 50000),
            Map.entry("steel", 110000),
            Map.entry("copper", 29500),
            Map.entry("brick", 215));

    private BurgsTables() {}

    public static boolean isWood(Subject part) {
        return WOODS.stream().anyMatch(kind -> part.is("material", kind));
    }

    public static boolean isIron(Subject part) {
        return part.is("material", "wroughtIron") || part.is("material", "castIron");
    }

    /** Writes down his m, the stress at which a beam breaks. */
    public static void breakingCoefficient(Sheet sheet) {
        ValueRule rule = sheet.step("His breaking coefficient", STRESS)
                .from(BURG.at("§260"))
                .when(part -> part.has("material.bendingStrength"), "m = material.bendingStrength")
                .absentWhen(
                        part -> BREAKING.keySet().stream().noneMatch(kind -> part.is("material", kind)),
                        "Burg has no breaking coefficient for this kind of material");
        BREAKING.forEach(
                (kind, figure) -> rule.when(part -> part.is("material", kind), "m = " + figure + " Pfund_W/Zoll_W2"));
    }
}
