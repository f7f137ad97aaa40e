package org.staybolt.ui.editor;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.staybolt.checks.results.PartResult;
import org.staybolt.checks.results.Sketch;
import org.staybolt.checks.results.Verdict;
import org.staybolt.drawing.Drawing;
import org.staybolt.drawing.Look;
import org.staybolt.drawing.ResultPage;
import org.staybolt.model.UnknownPart;
import org.staybolt.report.Explanation;
import org.staybolt.ui.widgets.Actions;
import org.staybolt.ui.widgets.DrawingCanvas;
import org.staybolt.ui.widgets.PageCanvas;
import org.staybolt.ui.widgets.Theme;

/** The selected part's results and working, under its sketch if that is wanted. */
final class ResultPane {
    private final Editing editing;
    private final SashForm sash;
    private final DrawingCanvas sketch;
    private final PageCanvas page;
    private final boolean sketched;
    private @Nullable EObject shown;
    private boolean dense;

    ResultPane(Composite parent, Editing editing, boolean sketched) {
        this.editing = editing;
        this.sketched = sketched;
        sash = Theme.sash(parent, SWT.VERTICAL);
        sketch = new DrawingCanvas(sash, (path, clicks) -> editing.select(path));
        page = new PageCanvas(sash);
        sash.setWeights(40, 60);
        sash.setMaximizedControl(page.control());
        Actions.contextMenu(page.control(), menu -> menu.add(Actions.of("&Copy as Text", this::copy)));
        editing.listen(sash, news -> {
            if (news == Editing.News.RESULTS || news == Editing.News.SELECTION) {
                refresh();
            }
        });
    }

    private Optional<PartResult> result() {
        return editing.selection().flatMap(editing::resultOf);
    }

    private void copy() {
        result().ifPresent(part ->
                PartCommands.putText(String.join("\n", Explanation.lines(part, editing.units(), false, true))));
    }

    private void refresh() {
        Optional<PartResult> result = result();
        if (result.isEmpty()) {
            page.show(null, true);
            sash.setMaximizedControl(page.control());
            return;
        }
        EObject part = Editing.partOf(editing.selection().orElseThrow());
        Look look = editing.look();
        page.show((fonts, width) -> ResultPage.of(result.get(), look, fonts, width), part != shown);
        if (part != shown) {
            sketch.fit();
        }
        shown = part;
        editing.session().filter(session -> sketched).ifPresent(session -> {
            Sketch own = session.sketch(part);
            boolean elevation = own.marks().isEmpty();
            Drawing drawing = new Drawing(
                    elevation ? session.elevation(part) : own, editing.results().values(), look, false);
            if (!drawing.isEmpty() && drawing.isDense() != dense) {
                dense = drawing.isDense();
                sash.setWeights(dense ? 62 : 40, dense ? 38 : 60);
            }
            sketch.show(drawing, "", excuse(part));
            // The room is kept while a size is being typed, so that the page does not jump.
            sash.setMaximizedControl(
                    drawing.isEmpty() && result.get().ownVerdict() != Verdict.INVALID ? page.control() : null);
        });
    }

    private static String excuse(EObject part) {
        return part instanceof UnknownPart ? "" : "The sketch appears when all sizes are given.";
    }
}
