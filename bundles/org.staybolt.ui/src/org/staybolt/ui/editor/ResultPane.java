package org.staybolt.ui.editor;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.staybolt.documents.layout.Drawing;
import org.staybolt.documents.layout.DrawingStyle;
import org.staybolt.documents.layout.ResultPage;
import org.staybolt.evaluation.Glossary;
import org.staybolt.evaluation.results.Coverage;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.ui.widgets.PageCanvas;
import org.staybolt.ui.widgets.Theme;

/** The selected part's results and working, under its sketch and its mends if those are wanted. */
final class ResultPane {
    private final EditorState editing;
    private final SashForm sash;
    private final PartSketch sketch;
    private final Composite results;
    private final PageCanvas page;
    private final boolean sketched;
    private @Nullable EObject shown;
    private boolean dense;

    /** An engine's sketch takes a core for a while, so it waits until the rest of the page has been painted. */
    private boolean seen;

    ResultPane(Composite parent, EditorState editing, boolean sketched) {
        this.editing = editing;
        this.sketched = sketched;
        sash = Theme.sash(parent, SWT.VERTICAL);
        sketch = new PartSketch(sash, editing, this::shareHeight);
        results = Theme.panel(sash, 1, 0);
        if (sketched) {
            new MendBar(results, editing);
        }
        page = new PageCanvas(results);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(page.control());
        sash.setWeights(38, 62);
        sash.setMaximizedControl(results);
        editing.menus.attach(page.control(), EditorMenus.RESULTS);
        page.control().addListener(SWT.Paint, event -> {
            if (!seen) {
                seen = true;
                event.display.asyncExec(this::refreshSketch);
            }
        });
        editing.listen(sash, news -> {
            if (news == EditorState.News.RESULTS || news == EditorState.News.SELECTION || !showsSelection()) {
                refresh();
            }
        });
        refresh();
    }

    private boolean showsSelection() {
        return editing.selection().map(EditorState::partOf).equals(Optional.ofNullable(shown));
    }

    private void refresh() {
        Optional<PartResult> result = editing.selection().flatMap(editing::resultOf);
        if (result.isEmpty()) {
            shown = null;
            page.show(null, true);
            sash.setMaximizedControl(results);
            return;
        }
        EObject part = EditorState.partOf(editing.selection().orElseThrow());
        DrawingStyle look = editing.look();
        Glossary glossary = editing.glossary(part);
        Coverage coverage = editing.result().coverage();
        page.show((fonts, width) -> ResultPage.of(result.get(), coverage, glossary, look, fonts, width), part != shown);
        shown = part;
        refreshSketch();
    }

    private void refreshSketch() {
        if (sketched && seen && !sash.isDisposed()) {
            editing.selection()
                    .ifPresent(element -> editing.resultOf(element)
                            .ifPresent(result -> sketch.refresh(EditorState.partOf(element), result)));
        }
    }

    private void shareHeight(Optional<Drawing> drawing) {
        if (drawing.isPresent() && drawing.get().isDense() != dense) {
            dense = !dense;
            sash.setWeights(dense ? 55 : 38, dense ? 45 : 62);
        }
        sash.setMaximizedControl(drawing.isPresent() ? null : results);
    }
}
