package org.staybolt.evaluation.sketches;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.staybolt.checks.Pen;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.units.Measure;
import org.staybolt.units.quantity.Dimension;

/** Tells which of a sketch's dimensions and labels show which of its part's inputs. A mark shows an input if it has its very value. */
public final class InputMarks {
    private final Sketch sketch;
    private final Map<Sketch.Mark, Figure> shown = new IdentityHashMap<>();

    public InputMarks(Sketch sketch, List<Figure> inputs) {
        this.sketch = sketch;
        for (Sketch.Mark mark : sketch.marks()) {
            if (mark instanceof Sketch.Span span) {
                match(mark, span.caption(), span.length(), Measure.LENGTH, inputs);
            } else if (mark instanceof Sketch.Callout callout) {
                Optional.ofNullable(callout.measure())
                        .ifPresent(measure -> match(mark, callout.caption(), callout.amount(), measure, inputs));
            }
        }
    }

    /** Of inputs that happen to be equal, it is the one whose label has most words of the caption, and else none. */
    private void match(Sketch.Mark mark, String caption, double amount, Measure measure, List<Figure> inputs) {
        List<Figure> equal = inputs.stream()
                .filter(input -> input.quantity().dimension().equals(Dimension.of(measure))
                        && Math.abs(Math.abs(amount) - Math.abs(input.value())) < 1e-9 * Math.abs(amount))
                .sorted(Comparator.comparingLong(input -> -shared(caption, input)))
                .toList();
        if (equal.size() == 1 || equal.size() > 1 && shared(caption, equal.get(0)) > shared(caption, equal.get(1))) {
            shown.put(mark, equal.get(0));
        }
    }

    private static long shared(String caption, Figure input) {
        String label = input.label().toLowerCase(Locale.ROOT);
        return Stream.of(caption.replace("⌀", "diameter").split("\\W+"))
                .filter(word -> word.length() > 2 && label.contains(word))
                .count();
    }

    /** Tells whether a mark shows the input that its part lists under a name. */
    public boolean shows(Sketch.Mark mark, String name) {
        Figure input = shown.get(mark);
        return input != null && input.name().equals(name);
    }

    /** Returns the sketch with only the marks of inputs, each under its label and with no amount, as the key to a form. */
    public InputMarks asKey() {
        List<Sketch.Mark> marks = new ArrayList<>(sketch.shapes().stream()
                .filter(shape -> shape.ink() != Pen.Ink.PLOT && shape.ink() != Pen.Ink.FIELD)
                .toList());
        Map<Sketch.Mark, Figure> labelled = new IdentityHashMap<>();
        for (Sketch.Mark mark : sketch.marks()) {
            Figure input = shown.get(mark);
            if (input != null) {
                marks.add(labelled(mark, input.label().replaceFirst(" \\(.*", "")));
                labelled.put(marks.get(marks.size() - 1), input);
            }
        }
        InputMarks key = new InputMarks(new Sketch(marks), List.of());
        key.shown.putAll(labelled);
        return key;
    }

    private static Sketch.Mark labelled(Sketch.Mark mark, String label) {
        if (mark instanceof Sketch.Span span) {
            return new Sketch.Span(span.x1(), span.y1(), span.x2(), span.y2(), span.row(), label, Double.NaN);
        }
        Sketch.Callout callout = (Sketch.Callout) mark;
        return new Sketch.Callout(callout.x(), callout.y(), callout.side(), callout.arrow(), label, 0, null);
    }

    public Sketch sketch() {
        return sketch;
    }
}
