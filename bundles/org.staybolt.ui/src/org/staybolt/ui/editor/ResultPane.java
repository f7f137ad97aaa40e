package org.staybolt.ui.editor;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.staybolt.evaluation.Session;
import org.staybolt.layout.Drawing;
import org.staybolt.layout.DrawingStyle;
import org.staybolt.layout.ResultPage;
import org.staybolt.model.UnknownPart;
import org.staybolt.results.PartResult;
import org.staybolt.results.Problem;
import org.staybolt.results.Verdict;
import org.staybolt.sketches.Aspect;
import org.staybolt.sketches.Sketch;
import org.staybolt.ui.widgets.DrawingCanvas;
import org.staybolt.ui.widgets.PageCanvas;
import org.staybolt.ui.widgets.Theme;

/** The selected part's results and working, under its sketch if that is wanted. */
final class ResultPane {
    /** A larger assembly is drawn only on the Elevation page, so that typing never waits for it. */
    private static final int MOST_DRAWN = 300;

    private final EditorState editing;
    private final SashForm sash;
    private final DrawingCanvas sketch;
    private final PageCanvas page;
    private final boolean sketched;
    private final SceneJob<Sketch> elevation;
    private @Nullable EObject shown;
    private boolean dense;

    ResultPane(Composite parent, EditorState editing, boolean sketched) {
        this.editing = editing;
        this.sketched = sketched;
        sash = Theme.sash(parent, SWT.VERTICAL);
        sketch = new DrawingCanvas(sash, (path, clicks) -> editing.select(path));
        page = new PageCanvas(sash);
        elevation = new SceneJob<>(sash, this::show);
        sash.setWeights(40, 60);
        sash.setMaximizedControl(page.control());
        editing.menus.attach(page.control(), EditorMenus.RESULTS);
        editing.listen(sash, news -> {
            if (news == EditorState.News.RESULTS || news == EditorState.News.SELECTION) {
                refresh();
            }
        });
    }

    private Optional<PartResult> result() {
        return editing.selection().flatMap(editing::resultOf);
    }

    private void refresh() {
        Optional<PartResult> result = result();
        if (result.isEmpty()) {
            page.show(null, true);
            sash.setMaximizedControl(page.control());
            return;
        }
        EObject part = EditorState.partOf(editing.selection().orElseThrow());
        DrawingStyle look = editing.look();
        page.show((fonts, width) -> ResultPage.of(result.get(), look, fonts, width), part != shown);
        if (part != shown) {
            sketch.fit();
            elevation.cancel();
            sketch.show(new Drawing(new Sketch(List.of()), List.of(), look, false), "", "");
        }
        shown = part;
        editing.session().filter(session -> sketched).ifPresent(session -> showSketch(session, part, result.get()));
    }

    private void showSketch(Session session, EObject part, PartResult result) {
        Sketch own = session.sketch(part);
        if (own.marks().isEmpty()
                && own.problems().isEmpty()
                && !result.parts().isEmpty()
                && result.withInnerParts().size() <= MOST_DRAWN) {
            elevation.ask(editing, part, open -> open.elevation(part, open.scene(part), Aspect.SIDE));
        } else {
            elevation.cancel();
            show(own);
        }
    }

    private void show(Sketch drawn) {
        Drawing drawing = new Drawing(drawn, editing.results().values(), editing.look(), false);
        shareHeight(drawing);
        List<Problem> problems = drawn.problems();
        sketch.show(
                drawing,
                "",
                !problems.isEmpty()
                        ? "⚠ The sketch's provider failed; see the log in the workspace."
                        : shown instanceof UnknownPart ? "" : "The sketch appears when all sizes are given.");
        // The room is kept while a size is being typed, so that the page does not jump.
        sash.setMaximizedControl(
                drawing.isEmpty()
                                && problems.isEmpty()
                                && result().filter(part -> part.ownVerdict() == Verdict.INVALID)
                                        .isEmpty()
                        ? page.control()
                        : null);
    }

    private void shareHeight(Drawing drawing) {
        if (!drawing.isEmpty() && drawing.isDense() != dense) {
            dense = drawing.isDense();
            sash.setWeights(dense ? 62 : 40, dense ? 38 : 60);
        }
    }
}
