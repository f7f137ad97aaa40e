package org.staybolt.ui.editor.elevation;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.staybolt.documents.layout.Caption;
import org.staybolt.documents.layout.Drawing;
import org.staybolt.documents.layout.UtilisationBand;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.sketches.OrthographicView;
import org.staybolt.evaluation.sketches.Scene;
import org.staybolt.evaluation.sketches.Sketch;
import org.staybolt.model.schema.Tree;
import org.staybolt.ui.editor.results.ResultPane;
import org.staybolt.ui.editor.state.EditorState;
import org.staybolt.ui.editor.state.SceneJob;
import org.staybolt.ui.widgets.Actions;
import org.staybolt.ui.widgets.DrawingCanvas;
import org.staybolt.ui.widgets.GcSurface;
import org.staybolt.ui.widgets.Icons;
import org.staybolt.ui.widgets.Theme;

/** Shows the machine from the side, from above or from the front, coloured by utilisation, with a legend and the parts that have no place in it. */
public final class ElevationPage {
    private static final int MOST_LISTED = 24;
    private static final int MOST_FAILURES = 3;

    private record CaptionedSketch(Sketch sketch, String note) {}

    private final Control control;

    private final EditorState editing;
    private final Composite frame;
    private final DrawingCanvas canvas;
    private final Link others;
    private final Label failures;
    private final Label note;
    private final SceneJob<CaptionedSketch> job;
    private OrthographicView aspect = OrthographicView.SIDE;
    private CaptionedSketch drawn = new CaptionedSketch(new Sketch(List.of()), "");
    private List<PartResult> unplaced = List.of();

    /** @param open shows the selected part's form */
    public ElevationPage(Composite parent, EditorState editing, Runnable open) {
        this.editing = editing;
        SashForm sash = Theme.sash(parent, SWT.HORIZONTAL);
        control = sash;
        frame = Theme.panel(sash, 2, 8);
        ToolBar bar = Actions.toolBar(frame);
        Canvas legend = Theme.onPaper(new Canvas(frame, SWT.NONE));
        GridDataFactory.fillDefaults().grab(true, false).hint(SWT.DEFAULT, 24).applyTo(legend);
        legend.addListener(
                SWT.Paint,
                event -> editing.results.style().legend(new GcSurface(event.gc), 12, legend.getSize().y / 2.0));
        canvas = new DrawingCanvas(frame, (path, clicks) -> {
            editing.selection.select(path);
            if (clicks > 1) {
                open.run();
            }
        });
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(canvas.control());
        for (OrthographicView each : OrthographicView.values()) {
            Actions.radio(bar, each.label(), each == aspect, () -> {
                aspect = each;
                canvas.fit();
                refresh();
            });
        }
        new ToolItem(bar, SWT.SEPARATOR);
        Actions.tool(bar, SWT.PUSH, Icons.ZOOM_IN, "", "Zoom in (+, or the wheel)", () -> canvas.zoom(true));
        Actions.tool(bar, SWT.PUSH, Icons.ZOOM_OUT, "", "Zoom out (−)", () -> canvas.zoom(false));
        Actions.tool(bar, SWT.PUSH, Icons.FIT, "", "Fit (0)", canvas::fit);
        others = Theme.onPaper(new Link(frame, SWT.NONE));
        others.setLinkForeground(Theme.colour(Theme.palette().accent()));
        GridDataFactory.fillDefaults().span(2, 1).hint(40, SWT.DEFAULT).applyTo(others);
        others.addListener(
                SWT.Selection,
                event -> editing.selection.select(
                        unplaced.get(Integer.parseInt(event.text)).path()));
        failures = Theme.paragraph(frame, "", Theme.face(), Theme.palette().caution(), 2);
        note = Theme.paragraph(
                frame, "", Theme.face().scaled(0.88), Theme.palette().faint(), 2);
        new ResultPane(sash, editing, false);
        sash.setWeights(70, 30);
        job = new SceneJob<>(sash, fresh -> {
            drawn = fresh;
            show();
        });
        editing.events.listen(sash, change -> refresh());
    }

    /** Draws the machine again, if the page is on view. */
    public void refresh() {
        if (control.isVisible()) {
            OrthographicView wanted = aspect;
            editing.document
                    .machine()
                    .ifPresent(machine -> job.ask(editing, wanted, session -> {
                        Scene scene = session.scene(machine);
                        Sketch view = session.elevation(machine, scene, wanted);
                        return () -> new CaptionedSketch(view, Caption.suggested(scene));
                    }));
            if (!drawn.note().isEmpty()) {
                show();
            }
        }
    }

    private void show() {
        Drawing drawing = new Drawing(drawn.sketch(), editing.results.byPart().values(), editing.results.style(), true);
        canvas.show(
                drawing,
                editing.selection.element().map(Tree::path).orElse(""),
                "No part of this machine has a place yet. The 3D page shows them side by side.");
        Theme.show(note, drawn.note(), Theme.palette().faint());
        Theme.show(
                failures,
                drawing.sketch().problems().stream()
                        .limit(MOST_FAILURES)
                        .map(problem -> "⚠ " + problem.path() + ": " + problem.message())
                        .collect(Collectors.joining("\n")),
                Theme.palette().caution());
        Theme.setShown(failures, !drawing.sketch().problems().isEmpty());
        Set<String> shown = drawing.shown();
        unplaced = editing.results.machine().parts().stream()
                .filter(part -> !shown.contains(part.path()) && UtilisationBand.of(part) != UtilisationBand.NONE)
                .sorted(Comparator.comparing(PartResult::failsItself)
                        .thenComparing(PartResult::ownVerdict)
                        .reversed())
                .toList();
        String links = IntStream.range(0, Math.min(MOST_LISTED, unplaced.size()))
                .mapToObj(i -> "<a href=\"" + i + "\">"
                        + unplaced.get(i).name().replace("&", "&&").replace('<', '‹') + "</a> "
                        + UtilisationBand.tag(unplaced.get(i)))
                .collect(Collectors.joining(",  "));
        others.setText(
                unplaced.isEmpty()
                        ? ""
                        : "Not in the drawing:  " + links + (unplaced.size() > MOST_LISTED ? " and more" : ""));
        frame.layout();
    }
}
