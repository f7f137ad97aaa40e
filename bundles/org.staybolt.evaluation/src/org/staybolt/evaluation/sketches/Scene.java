package org.staybolt.evaluation.sketches;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.solids.Axis;
import org.staybolt.solids.Placement;
import org.staybolt.solids.Vector;

/**
 * A part and all that is in it as solids, in the coordinates of the machine.
 *
 * @param origin where the part's own origin lies
 * @param shaped what it was made from
 */
public record Scene(String path, String name, List<Body> bodies, Vector origin, PartShape shaped, List<Scene> parts) {
    public static Scene of(Drawable top, Placement around) {
        return new SceneBuilder().build(top, around);
    }

    /** Returns this part and all inside it, in tree order. */
    public Stream<Scene> all() {
        return Stream.concat(Stream.of(this), parts.stream().flatMap(Scene::all));
    }

    public boolean isEmpty() {
        return all().allMatch(part -> part.bodies.isEmpty());
    }

    public boolean is(PartShape.Trait trait) {
        return shaped.traits().contains(trait);
    }

    /** Returns each size that is left out, once. */
    public List<Suggestion> suggestions() {
        Set<String> seen = new HashSet<>();
        return all().flatMap(part -> part.shaped.suggestions().stream())
                .filter(suggestion -> seen.add(suggestion.path()))
                .toList();
    }

    public List<Problem> problems() {
        return all().flatMap(part -> part.shaped.problem().stream()).toList();
    }

    /** Returns the bodies whose sizes are all given. */
    public List<Body> given() {
        return bodies.stream().filter(body -> body.kind() == Body.Kind.GIVEN).toList();
    }

    /** Tells whether it, or a part in it, has such a body. */
    public boolean hasGiven() {
        return all().anyMatch(part -> !part.given().isEmpty());
    }

    /** Returns the parts that an export leaves out, wholly or in part. */
    public List<Scene> incomplete() {
        return all().filter(part -> part.bodies.isEmpty()
                        ? !part.shaped.lack().isEmpty() && part.parts.isEmpty()
                        : part.bodies.stream().anyMatch(body -> body.kind() == Body.Kind.SUGGESTED))
                .toList();
    }

    /** Returns why an export leaves this part out, wholly or in part. */
    public String whyIncomplete() {
        return shaped.lack().isEmpty()
                ? shaped.suggestions().stream().map(Suggestion::path).collect(Collectors.joining(", ", "it lacks ", ""))
                : shaped.lack();
    }

    /** Returns the largest product of any of its points with a direction, or minus infinity if it is empty. */
    public double reach(Vector direction) {
        return all().flatMap(part -> part.bodies.stream())
                .mapToDouble(body -> body.solid().reach(direction))
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
    }

    /** Returns the longest side of the box around it. */
    public double size() {
        return Stream.of(Axis.values())
                .map(Axis::direction)
                .mapToDouble(way -> reach(way) + reach(way.times(-1)))
                .max()
                .orElseThrow();
    }
}
