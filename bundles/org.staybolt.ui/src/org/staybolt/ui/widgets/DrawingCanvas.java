package org.staybolt.ui.widgets;

import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.staybolt.documents.layout.Drawing;
import org.staybolt.documents.layout.Surface;
import org.staybolt.documents.layout.Viewport;

/** Shows a drawing. The wheel and the keys + and − zoom, dragging moves it, and 0 fits it again. */
public final class DrawingCanvas {
    private static final int MARGIN = 14;
    private static final double STEP = 1.25;
    private static final double MOST_ZOOM = 60;

    private final Canvas canvas;
    private @Nullable Drawing drawing;
    private @Nullable Viewport fitted;
    /** Is null while the drawing follows the size of the canvas. */
    private @Nullable Viewport chosen;

    private String selected = "";
    private String instead = "";
    private String note = "";
    private @Nullable Point grip;
    private boolean dragged;

    /** @param picked is told the path of a part that is clicked, and the number of clicks */
    public DrawingCanvas(Composite parent, BiConsumer<String, Integer> picked) {
        canvas = Theme.onPaper(new Canvas(parent, SWT.DOUBLE_BUFFERED));
        canvas.addListener(SWT.Paint, this::paint);
        canvas.addListener(SWT.Resize, event -> fitted = null);
        canvas.addListener(SWT.MouseWheel, event -> zoom(event.count > 0 ? STEP : 1 / STEP, event.x, event.y));
        canvas.addListener(SWT.MouseDown, event -> {
            canvas.setFocus();
            grip = new Point(event.x, event.y);
            dragged = false;
        });
        canvas.addListener(SWT.MouseMove, this::drag);
        canvas.addListener(
                SWT.MouseHover, event -> canvas.setToolTipText(partAt(event).orElse("")));
        canvas.addListener(SWT.MouseUp, event -> {
            grip = null;
            if (!dragged) {
                partAt(event).ifPresent(path -> picked.accept(path, event.count));
            }
        });
        canvas.addListener(SWT.KeyDown, this::key);
        canvas.addListener(SWT.Traverse, event -> event.doit = event.character == SWT.TAB);
    }

    public Control control() {
        return canvas;
    }

    /** @param ifEmpty says what to say if there is nothing to draw */
    public void show(Drawing newDrawing, String selectedPath, String ifEmpty) {
        drawing = newDrawing.isEmpty() ? null : newDrawing;
        selected = selectedPath;
        instead = ifEmpty;
        note = "";
        fitted = null;
        canvas.redraw();
    }

    /** Sets a line at the foot of the drawing that is on view. */
    public void note(String words) {
        note = words;
    }

    public void fit() {
        chosen = null;
        canvas.redraw();
    }

    public void zoom(boolean in) {
        zoom(in ? STEP : 1 / STEP, canvas.getSize().x / 2.0, canvas.getSize().y / 2.0);
    }

    private void zoom(double factor, double x, double y) {
        Viewport whole = fitted;
        view().ifPresent(view -> {
            double zoom = whole == null ? 1 : view.scale() * factor / whole.scale();
            if (zoom < MOST_ZOOM) {
                chosen = zoom <= 1.001 ? null : view.zoomed(factor, x, y);
                canvas.redraw();
            }
        });
    }

    private void key(Event event) {
        if (event.character == '0') {
            fit();
        } else if ("+=-".indexOf(event.character) >= 0) {
            zoom(event.character != '-');
        }
    }

    private void drag(Event event) {
        Point from = grip;
        if (from != null && (dragged || Math.hypot(event.x - from.x, event.y - from.y) > 4)) {
            dragged = true;
            grip = new Point(event.x, event.y);
            view().ifPresent(view -> chosen = view.moved(event.x - from.x, event.y - from.y));
            canvas.redraw();
        }
    }

    private Optional<Viewport> view() {
        return Optional.ofNullable(chosen == null ? fitted : chosen);
    }

    private Optional<String> partAt(Event event) {
        Drawing shown = drawing;
        return shown == null
                ? Optional.empty()
                : view().flatMap(view ->
                        GcSurface.measuring(canvas, fonts -> shown.partAt(fonts, view, event.x, event.y)));
    }

    private void paint(Event event) {
        Rectangle area = canvas.getClientArea();
        Surface surface = new GcSurface(event.gc);
        Drawing shown = drawing;
        if (shown == null) {
            surface.text(
                    instead,
                    (area.width - surface.width(instead, Theme.face())) / 2,
                    area.height / 2.0,
                    Theme.face(),
                    Theme.palette().faint());
        } else if (Math.min(area.width, area.height) > 3 * MARGIN) {
            if (fitted == null) {
                fitted = shown.fit(
                        surface,
                        MARGIN,
                        MARGIN,
                        area.width - 2 * MARGIN,
                        area.height - (note.isEmpty() ? 2 : 3) * MARGIN);
            }
            view().ifPresent(view -> shown.paint(surface, view, selected));
            surface.text(
                    note,
                    MARGIN,
                    area.height - 6,
                    Theme.face().scaled(0.88).inItalic(),
                    Theme.palette().faint());
        }
    }
}
