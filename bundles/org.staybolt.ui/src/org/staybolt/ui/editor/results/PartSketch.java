package org.staybolt.ui.editor.results;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.staybolt.documents.layout.Drawing;
import org.staybolt.editing.ExampleParts;
import org.staybolt.evaluation.Session;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Verdict;
import org.staybolt.evaluation.sketches.InputMarks;
import org.staybolt.evaluation.sketches.OrthographicView;
import org.staybolt.evaluation.sketches.Sketch;
import org.staybolt.ui.editor.state.EditorEvent;
import org.staybolt.ui.editor.state.EditorState;
import org.staybolt.ui.editor.state.SceneJob;
import org.staybolt.ui.templates.Examples;
import org.staybolt.ui.widgets.DrawingCanvas;
import org.staybolt.ui.widgets.LatestJob;
import org.staybolt.workspace.Machines;

/** Shows the selected part's sketch, with the field in focus marked on it. Until the part has its sizes, a labelled one of its type stands in. */
final class PartSketch {
    /** A larger assembly is drawn only on the Elevation page, so that typing never waits for it. */
    private static final int MOST_DRAWN = 300;

    /** Loads the templates only when the first key is wanted. */
    private static final class LazySpecimens {
        static final ExampleParts SPECIMENS = new ExampleParts(Machines.checker(), Examples.readers());
    }

    private final EditorState editing;
    private final DrawingCanvas canvas;
    private final SceneJob<Sketch> elevation;
    private final LatestJob<Optional<ExampleParts.Example>> key;
    private final Consumer<Optional<Drawing>> drawn;
    private @Nullable EObject shown;

    /** A key's shapes belong to another machine, so they take no colour from this one and select nothing in it. */
    private boolean isKey;

    /** @param drawn is told each drawing, or nothing if the sketch needs no room */
    PartSketch(Composite parent, EditorState editing, Consumer<Optional<Drawing>> drawn) {
        this.editing = editing;
        this.drawn = drawn;
        canvas = new DrawingCanvas(parent, (path, clicks) -> {
            if (!isKey) {
                editing.selection.select(path);
            }
        });
        elevation = new SceneJob<>(parent, sketch -> show(new InputMarks(sketch, List.of())));
        key = new LatestJob<>("Drawing a key", parent, this::showKey);
        editing.events.listen(parent, change -> {
            if (change == EditorEvent.FOCUS) {
                canvas.control().redraw();
            }
        });
    }

    void refresh(EObject part, PartResult result) {
        if (part != shown) {
            canvas.fit();
            elevation.cancel();
            key.cancel();
            canvas.show(new Drawing(new Sketch(List.of()), List.of(), editing.results.style(), false), "", "");
        }
        shown = part;
        editing.results.idleSession().ifPresent(session -> draw(session, part, result));
    }

    private void draw(Session session, EObject part, PartResult result) {
        Sketch own = session.sketch(part);
        boolean blank = own.marks().isEmpty() && own.problems().isEmpty();
        key.cancel();
        isKey = false;
        if (blank && !result.parts().isEmpty() && result.withInnerParts().size() <= MOST_DRAWN) {
            elevation.ask(editing, part, open -> {
                Sketch side = open.elevation(part, open.scene(part), OrthographicView.SIDE);
                return () -> side;
            });
            return;
        }
        elevation.cancel();
        if (blank && result.ownVerdict() == Verdict.INVALID) {
            isKey = true;
            List<EClass> kind = ExampleParts.kindOf(part);
            key.ask(step -> LazySpecimens.SPECIMENS.of(kind));
        } else {
            show(new InputMarks(own, result.inputs()));
        }
    }

    private void showKey(Optional<ExampleParts.Example> specimen) {
        show(specimen.map(found -> new InputMarks(found.sketch(), found.inputs()).asKey())
                .orElse(new InputMarks(new Sketch(List.of()), List.of())));
        canvas.note(specimen.isPresent() ? "A key to the form, not this part's shape" : "");
    }

    /** A part's sketch shows nothing from outside the part. */
    private List<PartResult> colouring(Sketch sketch) {
        return isKey || sketch.marks().isEmpty()
                ? List.of()
                : Optional.ofNullable(shown)
                        .flatMap(editing.results::of)
                        .map(PartResult::withInnerParts)
                        .orElse(List.of());
    }

    private void show(InputMarks marks) {
        Drawing drawing = new Drawing(marks.sketch(), colouring(marks.sketch()), editing.results.style(), false);
        drawing.mark(mark -> editing.selection
                .focused()
                .filter(field -> marks.shows(mark, field.nameInPart()))
                .isPresent());
        boolean failed = !marks.sketch().problems().isEmpty();
        canvas.show(drawing, "", failed ? "⚠ The sketch's provider failed; see the log in the workspace." : "");
        drawn.accept(Optional.of(drawing).filter(any -> failed || !drawing.isEmpty()));
    }
}
