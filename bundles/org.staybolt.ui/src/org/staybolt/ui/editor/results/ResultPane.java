package org.staybolt.ui.editor.results;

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
import org.staybolt.ui.editor.state.Ancestors;
import org.staybolt.ui.editor.state.EditorEvent;
import org.staybolt.ui.editor.state.EditorMenus;
import org.staybolt.ui.editor.state.EditorState;
import org.staybolt.ui.editor.studies.FixBar;
import org.staybolt.ui.widgets.PageCanvas;
import org.staybolt.ui.widgets.Theme;

/** Shows the selected part's results and calculation, under its sketch and its fixes if those are wanted. */
public final class ResultPane {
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

    public ResultPane(Composite parent, EditorState editing, boolean sketched) {
        this.editing = editing;
        this.sketched = sketched;
        sash = Theme.sash(parent, SWT.VERTICAL);
        sketch = new PartSketch(sash, editing, this::shareHeight);
        results = Theme.panel(sash, 1, 0);
        if (sketched) {
            new FixBar(results, editing);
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
        editing.events.listen(sash, change -> {
            if (change == EditorEvent.RESULTS || change == EditorEvent.SELECTION || !showsSelection()) {
                refresh();
            }
        });
        refresh();
    }

    private boolean showsSelection() {
        return editing.selection.element().map(Ancestors::partOf).equals(Optional.ofNullable(shown));
    }

    private void refresh() {
        Optional<PartResult> result = editing.selection.element().flatMap(editing.results::of);
        if (result.isEmpty()) {
            shown = null;
            page.show(null, true);
            sash.setMaximizedControl(results);
            return;
        }
        EObject part = Ancestors.partOf(editing.selection.element().orElseThrow());
        DrawingStyle style = editing.results.style();
        Glossary glossary = editing.results.glossary(part);
        Coverage coverage = editing.results.machine().coverage();
        page.show(
                (fonts, width) -> ResultPage.of(result.get(), coverage, glossary, style, fonts, width), part != shown);
        shown = part;
        refreshSketch();
    }

    private void refreshSketch() {
        if (sketched && seen && !sash.isDisposed()) {
            editing.selection
                    .element()
                    .ifPresent(element -> editing.results
                            .of(element)
                            .ifPresent(result -> sketch.refresh(Ancestors.partOf(element), result)));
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
