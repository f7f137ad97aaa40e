package org.staybolt.ui.editor.scene;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.ToolBar;
import org.staybolt.api.Cut;
import org.staybolt.api.Viewpoint;
import org.staybolt.documents.rendering.Camera;
import org.staybolt.documents.rendering.Colouring;
import org.staybolt.documents.rendering.MeshedScene;
import org.staybolt.documents.rendering.RenderSettings;
import org.staybolt.evaluation.results.MassRow;
import org.staybolt.evaluation.sketches.Scene;
import org.staybolt.solids.Axis;
import org.staybolt.ui.editor.state.EditorState;
import org.staybolt.ui.editor.state.SceneJob;
import org.staybolt.ui.editor.tree.PartTree;
import org.staybolt.ui.widgets.Actions;
import org.staybolt.ui.widgets.GcSurface;
import org.staybolt.ui.widgets.Icons;
import org.staybolt.ui.widgets.SceneCanvas;
import org.staybolt.ui.widgets.Theme;

/** Shows the machine in three dimensions, beside its tree. It follows edits while it is on view. */
public final class ScenePage {
    private static final int COLUMNS = 5;
    private static final int CUT_STEPS = 200;

    private record SolidsAndMasses(MeshedScene stage, Map<String, MassRow> masses) {}

    private final Control control;
    private final EditorState editing;
    private final Composite side;
    private final HiddenParts parts = new HiddenParts();
    private final SceneJob<SolidsAndMasses> job;
    private final SceneCanvas canvas;
    private final SceneNotes notes;
    private final Canvas legend;
    private final Combo colourBy;
    private final Combo cutAcross;
    private final Scale cutAt;
    private Optional<SolidsAndMasses> made = Optional.empty();
    private Optional<Cut> cut = Optional.empty();
    private Colouring colouring = new Colouring(List.of(), false);

    /** @param open shows an input of an element in its form */
    public ScenePage(Composite parent, EditorState editing, BiConsumer<EObject, String> open) {
        this.editing = editing;
        SashForm sash = Theme.sash(parent, SWT.HORIZONTAL);
        control = sash;
        side = Theme.panel(sash, 1, 0);
        Composite frame = Theme.panel(sash, COLUMNS, 6);
        ToolBar views = Actions.toolBar(frame);
        colourBy = choice(frame, "What the colours show", List.of("Utilisation", "Material"));
        cutAcross = choice(
                frame,
                "The cutting plane. What lies on your side of it is taken away.",
                List.of("No cut", "Cut across", "Cut along", "Cut level"));
        cutAt = Theme.onPaper(new Scale(frame, SWT.HORIZONTAL));
        cutAt.setMaximum(CUT_STEPS);
        cutAt.setSelection(CUT_STEPS / 2);
        cutAt.setToolTipText("Where the cutting plane lies");
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .align(SWT.FILL, SWT.CENTER)
                .hint(60, SWT.DEFAULT)
                .applyTo(cutAt);
        ToolBar bar = Actions.toolBar(frame);
        canvas = new SceneCanvas(frame, this::shot, (path, clicks) -> {
            editing.selection.select(path);
            editing.selection.element().filter(part -> clicks > 1).ifPresent(part -> open.accept(part, ""));
        });
        GridDataFactory.fillDefaults().span(COLUMNS, 1).grab(true, true).applyTo(canvas.control());
        tools(bar);
        legend = Theme.onPaper(new Canvas(frame, SWT.NONE));
        GridDataFactory.fillDefaults().span(COLUMNS, 1).hint(SWT.DEFAULT, 22).applyTo(legend);
        legend.addListener(
                SWT.Paint,
                event -> made.ifPresent(shown -> editing.results
                        .style()
                        .legend(
                                new GcSurface(event.gc),
                                colouring.legend(shown.stage().scene()),
                                1,
                                legend.getSize().y / 2.0)));
        notes = new SceneNotes(frame, COLUMNS, editing, open);
        sash.setWeights(26, 74);
        Actions.tool(
                views,
                SWT.PUSH,
                Icons.PART,
                "View",
                "Standard views",
                () -> Actions.dropDown(
                        views.getItem(0),
                        menu -> Stream.of(Viewpoint.values())
                                .forEach(from -> menu.add(Actions.of(
                                        from == Viewpoint.OBLIQUE ? "Oblique" : "From the " + from.word(),
                                        () -> canvas.lookFrom(from))))));
        Stream.of(colourBy, cutAcross, cutAt).forEach(tool -> tool.addListener(SWT.Selection, event -> show()));
        job = new SceneJob<>(sash, this::take);
        editing.events.listen(sash, change -> refresh());
    }

    private static Combo choice(Composite parent, String tip, List<String> items) {
        Combo combo = Theme.combo(parent, SWT.READ_ONLY, items);
        combo.setToolTipText(tip);
        combo.select(0);
        return combo;
    }

    private void tools(ToolBar bar) {
        Actions.tool(
                bar,
                SWT.PUSH,
                Icons.FIT,
                "Fit",
                "Fit (0). Drag to orbit, drag with Shift or the right button to pan, and turn the wheel to zoom.",
                canvas::fit);
        Actions.tool(bar, SWT.PUSH, Icons.HIDE, "Hide", "Hide the selected part (H)", () -> press('h'));
        Actions.tool(bar, SWT.PUSH, Icons.ISOLATE, "Isolate", "Show the selected part alone (I)", () -> press('i'));
        Actions.tool(bar, SWT.PUSH, Icons.SHOW, "All", "Show all parts again (A)", () -> press('a'));
        canvas.control().addListener(SWT.KeyDown, event -> press(event.character));
    }

    private void press(char key) {
        if (key == 'h') {
            parts.hide(selected());
            show();
        } else if (key == 'i' || key == 'a') {
            parts.isolate(key == 'i' ? selected() : "");
            canvas.fit();
            show();
        }
    }

    private String selected() {
        return editing.selection.partPath();
    }

    /** The part that is shown alone is not marked, since all on view would be. */
    private RenderSettings shot(Camera camera) {
        String marked = parts.isAll(selected()) ? "" : selected();
        return new RenderSettings(
                camera,
                cut,
                colouring,
                Theme.palette(),
                parts::shows,
                path -> !marked.isEmpty() && HiddenParts.isWithin(path, marked));
    }

    /** Makes the solids again, if the page is on view. */
    public void refresh() {
        if (control.isVisible()) {
            // The tree is made when the page is first seen, so that a large machine opens no slower for it.
            if (side.getChildren().length == 0) {
                new PartTree(side, editing, false);
                side.layout();
            }
            editing.document
                    .machine()
                    .ifPresent(machine -> job.ask(editing, machine, session -> {
                        Scene scene = session.scene(machine);
                        Map<String, MassRow> masses = session.masses(machine, scene).stream()
                                .collect(Collectors.toMap(MassRow::path, row -> row, (first, twin) -> first));
                        return () -> new SolidsAndMasses(new MeshedScene(scene), masses);
                    }));
            show();
        }
    }

    private void take(SolidsAndMasses fresh) {
        made = Optional.of(fresh);
        parts.keepTo(fresh.stage().scene());
        canvas.show(fresh.stage(), "No part of this machine has a solid yet.");
        show();
    }

    private void show() {
        colouring = new Colouring(editing.results.byPart().values(), colourBy.getSelectionIndex() == 1);
        cutAt.setEnabled(cutAcross.getSelectionIndex() > 0);
        made.ifPresent(shown -> {
            cut = Optional.of(cutAcross.getSelectionIndex() - 1)
                    .filter(index -> index >= 0)
                    .map(index -> cutThrough(shown.stage(), Axis.values()[index]));
            notes.show(shown.stage().scene(), shown.masses(), parts);
        });
        legend.redraw();
        canvas.changed();
    }

    private Cut cutThrough(MeshedScene stage, Axis axis) {
        DoubleSummaryStatistics span = stage.span(axis.direction(), parts::shows);
        return new Cut(
                axis,
                span.getCount() == 0
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(
                                span.getMin() + (span.getMax() - span.getMin()) * cutAt.getSelection() / CUT_STEPS));
    }
}
