package org.staybolt.documents.rendering;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.staybolt.documents.layout.Palette;
import org.staybolt.documents.layout.UtilisationBand;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.sketches.Body;
import org.staybolt.evaluation.sketches.Scene;

/** The colour of each body: that of its part's utilisation, or that of its material. */
public final class Colouring {
    private static final int SCENERY = 0xB4BAC2;
    private static final int NO_MATERIAL = 0xC9C9C9;
    private static final int WOOD = 0xC9A26B;
    private static final Map<String, Integer> MATERIALS = Map.of(
            "wroughtIron",
            0x93A1AE,
            "castIron",
            0x6B6F76,
            "steel",
            0xC3D3E3,
            "copper",
            0xD98650,
            "bronze",
            0xB58F45,
            "brass",
            0xE3C25B,
            "aluminium",
            0xE2E5E8,
            "lead",
            0x7C7A94,
            "brick",
            0xB5604A,
            "stone",
            0xB9B3A4);
    private static final Set<String> WOODS =
            Set.of("oak", "fir", "beech", "hornbeam", "ash", "spruce", "pine", "larch", "elm", "wood");

    private final Map<String, UtilisationBand> bands = new HashMap<>();
    private final boolean byMaterial;

    public Colouring(Collection<PartResult> results, boolean byMaterial) {
        results.forEach(part -> bands.merge(
                part.path(), UtilisationBand.of(part), (one, other) -> other == UtilisationBand.OVER ? other : one));
        this.byMaterial = byMaterial;
    }

    private UtilisationBand band(String path) {
        return bands.getOrDefault(path, UtilisationBand.UNKNOWN);
    }

    /** Tells whether a part is to show through those that hide it. */
    boolean showsThrough(String path) {
        return !byMaterial && band(path) == UtilisationBand.OVER;
    }

    public int of(String path, Body body) {
        if (body.kind() == Body.Kind.SCENERY || byMaterial && body.kind() == Body.Kind.MARK) {
            return SCENERY;
        }
        return byMaterial ? ofKind(body.materialKind()) : Palette.LIGHT.of(band(path));
    }

    private static int ofKind(String kind) {
        return WOODS.contains(kind) ? WOOD : MATERIALS.getOrDefault(kind, NO_MATERIAL);
    }

    /** Returns the meaning of each colour. */
    public List<Map.Entry<String, Integer>> legend(Scene scene) {
        if (!byMaterial) {
            return Stream.of(UtilisationBand.values())
                    .map(band -> Map.entry(band.words(), Palette.LIGHT.of(band)))
                    .toList();
        }
        return scene.all()
                .flatMap(part -> part.bodies().stream())
                .filter(body -> body.kind() == Body.Kind.GIVEN || body.kind() == Body.Kind.SUGGESTED)
                .map(Body::materialKind)
                .distinct()
                .sorted()
                .map(kind -> Map.entry(kind.isEmpty() ? "no kind" : kind.replace("Iron", " iron"), ofKind(kind)))
                .toList();
    }
}
