package org.staybolt.ui.editor.form;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.staybolt.evaluation.results.Attachment;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.Outline;
import org.staybolt.readers.dxf.DxfDrawing;
import org.staybolt.ui.editor.state.EditorState;
import org.staybolt.ui.widgets.GcSurface;
import org.staybolt.ui.widgets.Theme;

/** Shows an outline's drawing with what is read as metal, and a box to tick for each layer. */
final class LayerPicker {
    private static final int HEIGHT = 190;
    private static final int MOST_LAYERS = 60;

    private final EditorState editing;
    private final Outline outline;
    private final Composite panel;
    private final Canvas canvas;
    private final Composite boxes;
    private final Runnable resized;
    private DrawnLayers drawn = DrawnLayers.NONE;
    /** These are the file, the layers and the outline that were last sent to be read. */
    private List<Object> asked = List.of();

    /** @param resized is told when the form must be laid out again */
    LayerPicker(Composite form, EditorState editing, Outline outline, Runnable resized) {
        this.editing = editing;
        this.outline = outline;
        this.resized = resized;
        GridDataFactory.swtDefaults()
                .span(3, 1)
                .indent(0, 4)
                .applyTo(Theme.button(form, "Choose a Drawing…", this::browse));
        panel = Theme.panel(form, 1, 0);
        GridDataFactory.fillDefaults().span(3, 1).grab(true, false).indent(0, 4).applyTo(panel);
        canvas = Theme.onPaper(new Canvas(panel, SWT.DOUBLE_BUFFERED | SWT.BORDER));
        GridDataFactory.fillDefaults().grab(true, false).hint(60, HEIGHT).applyTo(canvas);
        canvas.addListener(
                SWT.Paint,
                event -> drawn.paint(
                        new GcSurface(event.gc), canvas.getClientArea().width, canvas.getClientArea().height));
        boxes = Theme.panel(panel, 2, 0);
        GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(boxes);
        Theme.setShown(panel, false);
        editing.events.listen(panel, change -> refresh());
        refresh();
    }

    private void browse() {
        Path folder = editing.location().toAbsolutePath().getParent();
        FileDialog dialog = new FileDialog(editing.shell(), SWT.OPEN);
        dialog.setText("Choose a Drawing");
        dialog.setFilterExtensions("*.dxf;*.DXF", "*");
        dialog.setFilterNames("DXF drawings", "All files");
        dialog.setFilterPath(folder.toString());
        Optional.ofNullable(dialog.open())
                .map(Path::of)
                .map(file -> file.getRoot().equals(folder.getRoot()) ? folder.relativize(file) : file)
                .ifPresent(file -> editing.document.type(
                        outline,
                        ModelPackage.Literals.OUTLINE__FILE,
                        file.toString().replace('\\', '/'),
                        null));
    }

    private String list() {
        return Objects.toString(outline.getLayer(), "");
    }

    /** Only a file that the check has read is opened, so that its guards hold here too. */
    private void refresh() {
        Optional<Attachment> file = editing.results.machine().attachments().stream()
                .filter(each -> !each.hash().isEmpty()
                        && each.isNamed(editing.location(), Objects.toString(outline.getFile(), "")))
                .findFirst();
        String list = list();
        String edge = Objects.toString(outline.getOutline(), "");
        List<Object> question = List.of(file, list, edge);
        if (editing.results.isCurrent() && !question.equals(asked)) {
            asked = question;
            Display display = panel.getDisplay();
            ICoreRunnable read = monitor -> {
                DrawnLayers fresh = file.map(each -> DrawnLayers.of(each.file(), list, edge))
                        .orElse(DrawnLayers.NONE);
                if (!display.isDisposed()) {
                    display.asyncExec(() -> {
                        if (!panel.isDisposed() && question.equals(asked)) {
                            show(fresh);
                        }
                    });
                }
            };
            Job.createSystem("Reading the drawing", read).schedule();
        }
    }

    private void show(DrawnLayers fresh) {
        drawn = fresh;
        List<DxfDrawing.Layer> layers =
                fresh.layers().stream().limit(MOST_LAYERS).toList();
        if (!layers.stream()
                .map(LayerPicker::title)
                .toList()
                .equals(boxes().map(Button::getText).toList())) {
            boxes().forEach(Control::dispose);
            layers.forEach(this::addBox);
        }
        Set<String> read = read();
        boxes().forEach(box -> box.setSelection(read.contains((String) box.getData())));
        Theme.setShown(panel, !layers.isEmpty());
        canvas.redraw();
        resized.run();
    }

    private Set<String> read() {
        Set<String> read = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        read.addAll(
                list().isBlank()
                        ? drawn.reading().map(DxfDrawing.Reading::layers).orElse(List.of())
                        : Stream.of(list().split("[,;]")).map(String::strip).toList());
        return read;
    }

    private Stream<Button> boxes() {
        return Stream.of(boxes.getChildren()).map(Button.class::cast);
    }

    private static String title(DxfDrawing.Layer layer) {
        return layer.name().replace("&", "&&") + (layer.hidden() ? " (off)" : "");
    }

    private void addBox(DxfDrawing.Layer layer) {
        Button box = Theme.onPaper(new Button(boxes, SWT.CHECK));
        box.setText(title(layer));
        box.setData(layer.name());
        box.addListener(SWT.Selection, event -> {
            Set<String> read = read();
            read.removeIf(name ->
                    drawn.layers().stream().noneMatch(known -> known.name().equalsIgnoreCase(name)));
            if (box.getSelection()) {
                read.add(layer.name());
            } else {
                read.remove(layer.name());
            }
            // With no layer ticked the drawing chooses again, which may tick this one.
            asked = List.of();
            editing.document.type(outline, ModelPackage.Literals.OUTLINE__LAYER, String.join(", ", read), null);
            refresh();
        });
    }
}
