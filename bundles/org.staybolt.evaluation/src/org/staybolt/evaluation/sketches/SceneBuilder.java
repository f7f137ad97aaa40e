package org.staybolt.evaluation.sketches;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.staybolt.solids.Placement;
import org.staybolt.solids.Vector;

/** Puts the parts' solids together. Parts with no place are laid in rows behind those that have one. */
final class SceneBuilder {
    private static final int LONGEST_SINGLE_ROW = 12;

    /** A part with no place, and the same without the loose parts in it. */
    private record Loose(Scene whole, Scene placed) {}

    /** This holds the shift of each loose part. */
    private final Map<Scene, Vector> shifts = new IdentityHashMap<>();

    Scene build(Drawable top, Placement around) {
        return withRow(gather(top, around));
    }

    private Scene gather(Drawable part, Placement around) {
        PartShape shaped = part.shaped();
        Placement here = shaped.placement().then(around);
        Scene single = new Scene(
                part.partPath(),
                part.name(),
                shaped.bodies().stream()
                        .map(body -> body.with(body.solid().placed(here)))
                        .toList(),
                here.origin(),
                shaped,
                part.children().stream()
                        .filter(Drawable::isPart)
                        .map(inner -> gather(inner, here))
                        .toList());
        return single.is(PartShape.Trait.PAIRED) ? paired(single, around) : single;
    }

    private static Scene paired(Scene scene, Placement around) {
        return new Scene(
                scene.path(),
                scene.name(),
                scene.bodies().stream()
                        .flatMap(body -> Stream.of(
                                body,
                                body.with(body.solid()
                                        .placed(around.inverse())
                                        .mirrored()
                                        .placed(around))))
                        .toList(),
                scene.origin(),
                scene.shaped(),
                scene.parts().stream().map(inner -> paired(inner, around)).toList());
    }

    /** Returns a scene without its loose parts, and adds those to a list, each in turn without its own. */
    private Scene placedOnly(Scene scene, List<Loose> loose) {
        List<Scene> kept = new ArrayList<>();
        for (Scene inner : scene.parts()) {
            if (inner.is(PartShape.Trait.LOOSE)) {
                int place = loose.size();
                Scene rest = placedOnly(inner, loose);
                loose.add(place, new Loose(inner, rest));
            } else {
                kept.add(placedOnly(inner, loose));
            }
        }
        return new Scene(scene.path(), scene.name(), scene.bodies(), scene.origin(), scene.shaped(), kept);
    }

    private Scene withRow(Scene whole) {
        List<Loose> loose = new ArrayList<>();
        Scene placed = placedOnly(whole, loose);
        loose.removeIf(entry -> entry.placed().isEmpty());
        if (placed.isEmpty() && !loose.isEmpty()) {
            placed = loose.remove(0).placed();
        }
        if (loose.isEmpty()) {
            return whole;
        }
        int aRow = loose.size() <= LONGEST_SINGLE_ROW ? LONGEST_SINGLE_ROW : (int) Math.ceil(Math.sqrt(loose.size()));
        double space = 0.08 * placed.size();
        double rowWidth = space
                + loose.stream()
                        .mapToDouble(entry ->
                                entry.placed().reach(Vector.Y) + entry.placed().reach(Vector.Y.times(-1)))
                        .max()
                        .orElse(0);
        double start = placed.reach(Vector.X);
        double rear = start;
        for (int i = 0; i < loose.size(); i++) {
            Scene part = loose.get(i).placed();
            int row = i / aRow;
            double shift = (i % aRow == 0 ? start : rear) + space + part.reach(Vector.X.times(-1));
            shifts.put(loose.get(i).whole(), new Vector(shift, row * rowWidth, 0));
            rear = shift + part.reach(Vector.X);
        }
        return shifted(whole, Vector.ZERO);
    }

    private Scene shifted(Scene scene, Vector outer) {
        Vector shift = shifts.getOrDefault(scene, scene.is(PartShape.Trait.LOOSE) ? Vector.ZERO : outer);
        return new Scene(
                scene.path(),
                scene.name(),
                scene.bodies().stream()
                        .map(body -> body.with(body.solid().placed(Placement.at(shift))))
                        .toList(),
                scene.origin().plus(shift),
                scene.shaped(),
                scene.parts().stream().map(inner -> shifted(inner, shift)).toList());
    }
}
