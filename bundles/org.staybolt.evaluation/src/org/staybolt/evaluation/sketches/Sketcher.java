package org.staybolt.evaluation.sketches;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.solids.Vector;

/** Has the providers draw a part or a whole machine. */
public final class Sketcher {
    private final List<Problem> problems = new ArrayList<>(0);

    private Sketcher() {}

    /** Returns the dimensioned sketch of one part, or else that of its section. */
    public static Sketch sketch(Drawable part) {
        Sketcher sketcher = new Sketcher();
        List<Sketch.Mark> marks = sketcher.draw(part, Drawable.Kind.SKETCH);
        for (Drawable child : part.children()) {
            if (marks.isEmpty() && !child.isPart()) {
                marks = sketcher.draw(child, Drawable.Kind.SKETCH);
            }
        }
        return new Sketch(List.copyOf(marks), List.copyOf(sketcher.problems), false);
    }

    /** Returns one view of a part and all that is in it. It has none of the solids if no part in it has a place. */
    public static Sketch elevation(Drawable top, Scene scene, OrthographicView aspect) {
        Sketcher sketcher = new Sketcher();
        sketcher.problems.addAll(scene.problems());
        // A part that is alone is better shown by its dimensioned sketch.
        boolean arranged = scene.all().filter(part -> !part.bodies().isEmpty()).count() > 1
                && scene.all()
                        .skip(1)
                        .anyMatch(part -> !part.is(PartShape.Trait.LOOSE)
                                && !part.bodies().isEmpty());
        List<Sketch.Mark> marks = new ArrayList<>(arranged ? Projection.of(scene, aspect) : List.of());
        if (aspect == OrthographicView.SIDE) {
            sketcher.addElevation(top, scene, Optional.empty(), marks);
        }
        return new Sketch(List.copyOf(marks), List.copyOf(sketcher.problems), true);
    }

    /** @param outer the origin of the outermost part that offers places, from which those are measured */
    private void addElevation(Drawable part, Scene scene, Optional<Vector> outer, List<Sketch.Mark> marks) {
        Vector origin = outer.orElse(scene.origin());
        marks.addAll(Inset.shifted(draw(part, Drawable.Kind.ELEVATION), origin.x(), origin.z()));
        List<Drawable> parts = part.children().stream().filter(Drawable::isPart).toList();
        for (int i = 0; i < parts.size(); i++) {
            addElevation(parts.get(i), scene.parts().get(i), part.isOfferer() ? Optional.of(origin) : outer, marks);
        }
    }

    /** An element is drawn whole or not at all. */
    private List<Sketch.Mark> draw(Drawable element, Drawable.Kind kind) {
        List<Sketch.Mark> marks = new ArrayList<>();
        try {
            element.draw(kind, new SketchPen(marks, element, OptionalDouble.empty(), false));
        } catch (Exception | Error e) {
            element.problemFor(kind, e).ifPresent(problems::add);
            return new ArrayList<>();
        }
        return marks;
    }
}
