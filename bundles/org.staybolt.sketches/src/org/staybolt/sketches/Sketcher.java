package org.staybolt.sketches;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.staybolt.results.Problem;

/** Has the providers draw a part or a whole machine. */
public final class Sketcher {
    private final List<Problem> problems = new ArrayList<>(0);

    private Sketcher() {}

    /** The dimensioned sketch of one part, or else that of its section. */
    public static Sketch sketch(Drawable part) {
        Sketcher sketcher = new Sketcher();
        List<Sketch.Mark> marks = sketcher.draw(part, Drawable.Kind.SKETCH, new HashMap<>());
        for (Drawable child : part.children()) {
            if (marks.isEmpty() && !child.isPart()) {
                marks = sketcher.draw(child, Drawable.Kind.SKETCH, new HashMap<>());
            }
        }
        return new Sketch(List.copyOf(marks), List.copyOf(sketcher.problems));
    }

    /** The elevation of one part and all that is in it. */
    public static Sketch elevation(Drawable top) {
        Sketcher sketcher = new Sketcher();
        List<Sketch.Mark> marks = new ArrayList<>();
        sketcher.addElevation(top, Map.of(), marks);
        return new Sketch(List.copyOf(marks), List.copyOf(sketcher.problems));
    }

    private void addElevation(Drawable part, Map<String, Double> offered, List<Sketch.Mark> marks) {
        Map<String, Double> places = new HashMap<>(offered);
        List<Sketch.Mark> own = draw(part, Drawable.Kind.ELEVATION, places);
        // Each machine in a file is drawn from the origin, so a later one is moved to the right of those before it.
        boolean later = !marks.isEmpty() && offered.isEmpty() && !own.isEmpty();
        List<Sketch.Mark> into = later ? new ArrayList<>() : marks;
        into.addAll(own);
        part.children().stream().filter(Drawable::isPart).forEach(child -> addElevation(child, places, into));
        if (later) {
            marks.addAll(Inset.beside(marks, into));
        }
    }

    /** An element is drawn whole or not at all. */
    private List<Sketch.Mark> draw(Drawable element, Drawable.Kind kind, Map<String, Double> places) {
        List<Sketch.Mark> marks = new ArrayList<>();
        Map<String, Double> offered = new HashMap<>(places);
        try {
            element.draw(kind, new SketchPen(marks, element, offered, OptionalDouble.empty(), false));
        } catch (Exception | Error e) {
            element.problemFor(kind, e).ifPresent(problems::add);
            return new ArrayList<>();
        }
        places.putAll(offered);
        return marks;
    }
}
