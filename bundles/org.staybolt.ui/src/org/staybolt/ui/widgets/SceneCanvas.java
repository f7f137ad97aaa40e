package org.staybolt.ui.widgets;

import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.staybolt.api.Viewpoint;
import org.staybolt.documents.layout.Picture;
import org.staybolt.documents.layout.Surface;
import org.staybolt.documents.rendering.Camera;
import org.staybolt.documents.rendering.MeshedScene;
import org.staybolt.documents.rendering.RenderSettings;
import org.staybolt.documents.rendering.Renderer;

/**
 * Shows a stage. Dragging orbits, dragging with another button or with Shift pans, and the wheel zooms; the arrow keys, +, − and 0 do the
 * same. The picture is smoothed once it has stood still.
 */
public final class SceneCanvas {
    private static final double ZOOM = 1.2;
    private static final double MOST_ZOOM = 400;
    private static final double RADIANS_A_PIXEL = 0.008;
    private static final int KEY_STEP = 20;
    private static final int STILL = 180;

    private final Canvas canvas;
    private final Function<Camera, RenderSettings> shots;
    private final Runnable settle = this::settle;
    private @Nullable MeshedScene stage;
    private @Nullable Renderer renderer;
    private @Nullable Image image;
    private Camera camera = Camera.from(Viewpoint.OBLIQUE);
    private double fittedScale = 1;

    /** Is true while the camera follows the size of the canvas and of the machine. */
    private boolean fitting = true;

    private boolean stale = true;
    private boolean smooth;
    private boolean turning;
    private String instead = "";
    private @Nullable Point grip;
    private boolean dragged;
    private byte[] bytes = new byte[0];

    /** @param picked is told the path of a part that is clicked, and the number of clicks */
    public SceneCanvas(Composite parent, Function<Camera, RenderSettings> shots, BiConsumer<String, Integer> picked) {
        this.shots = shots;
        canvas = Theme.onPaper(new Canvas(parent, SWT.DOUBLE_BUFFERED));
        canvas.addListener(SWT.Paint, this::paint);
        canvas.addListener(SWT.Resize, event -> changed());
        canvas.addListener(SWT.Dispose, event -> keep(null));
        canvas.addListener(
                SWT.MouseWheel,
                event -> zoom(
                        event.count > 0 ? ZOOM : 1 / ZOOM,
                        event.x - canvas.getSize().x / 2.0,
                        event.y - canvas.getSize().y / 2.0));
        canvas.addListener(SWT.MouseDown, event -> {
            canvas.setFocus();
            grip = new Point(event.x, event.y);
            dragged = false;
        });
        canvas.addListener(SWT.MouseMove, this::drag);
        canvas.addListener(
                SWT.MouseHover,
                event -> canvas.setToolTipText(partAt(event).orElse("").replace("&", "&&")));
        canvas.addListener(SWT.MouseUp, event -> {
            grip = null;
            if (!dragged && event.button == 1) {
                picked.accept(partAt(event).orElse(""), event.count);
            }
        });
        canvas.addListener(SWT.KeyDown, this::key);
        canvas.addListener(SWT.Traverse, event -> event.doit = event.character == SWT.TAB);
    }

    public Control control() {
        return canvas;
    }

    /** @param ifEmpty says what to say if there is nothing to show */
    public void show(MeshedScene fresh, String ifEmpty) {
        stage = fresh;
        renderer = fresh.scene().isEmpty() ? null : new Renderer(fresh);
        instead = ifEmpty;
        changed();
    }

    public void clear() {
        renderer = null;
        instead = "";
        changed();
    }

    public void lookFrom(Viewpoint viewpoint) {
        camera = Camera.from(viewpoint);
        fit();
    }

    public void fit() {
        fitting = true;
        changed();
    }

    /** Paints again, since something that the shots depend on has changed. */
    public void changed() {
        turning = false;
        stale = true;
        smooth = false;
        canvas.redraw();
    }

    private void settle() {
        if (!canvas.isDisposed() && !smooth && !stale) {
            changed();
            smooth = true;
        }
    }

    private void move(Camera moved) {
        camera = moved;
        fitting = false;
        changed();
    }

    private void zoom(double factor, double x, double y) {
        double zoom = camera.scale() * factor / fittedScale;
        if (factor > 1 ? zoom < MOST_ZOOM : zoom > 0.2) {
            move(camera.zoomed(factor, x, y));
        }
    }

    private void shift(int right, int down, boolean pan) {
        move(pan ? camera.panned(right, down) : camera.orbited(right * RADIANS_A_PIXEL, down * RADIANS_A_PIXEL));
        turning = !pan;
    }

    private void key(Event event) {
        boolean pan = (event.stateMask & SWT.SHIFT) != 0;
        switch (event.keyCode >= SWT.ARROW_UP && event.keyCode <= SWT.ARROW_RIGHT ? event.keyCode : event.character) {
            case SWT.ARROW_LEFT -> shift(-KEY_STEP, 0, pan);
            case SWT.ARROW_RIGHT -> shift(KEY_STEP, 0, pan);
            case SWT.ARROW_UP -> shift(0, -KEY_STEP, pan);
            case SWT.ARROW_DOWN -> shift(0, KEY_STEP, pan);
            case '+', '=' -> zoom(ZOOM, 0, 0);
            case '-' -> zoom(1 / ZOOM, 0, 0);
            case '0' -> fit();
            default -> {
                // Other keys are the page's.
            }
        }
    }

    private void drag(Event event) {
        Point from = grip;
        if (from != null && (dragged || Math.hypot(event.x - from.x, event.y - from.y) > 4)) {
            dragged = true;
            grip = new Point(event.x, event.y);
            shift(event.x - from.x, event.y - from.y, (event.stateMask & (SWT.SHIFT | SWT.BUTTON2 | SWT.BUTTON3)) != 0);
        }
    }

    private Optional<String> partAt(Event event) {
        return Optional.ofNullable(renderer).flatMap(last -> last.partAt(event.x, event.y));
    }

    private void keep(@Nullable Image fresh) {
        Optional.ofNullable(image).ifPresent(Image::dispose);
        image = fresh;
    }

    private void paint(Event event) {
        Rectangle area = canvas.getClientArea();
        Renderer painter = renderer;
        MeshedScene shown = stage;
        if (painter == null || shown == null || area.isEmpty()) {
            Surface surface = new GcSurface(event.gc);
            surface.text(
                    instead,
                    (area.width - surface.width(instead, Theme.face())) / 2,
                    area.height / 2.0,
                    Theme.face(),
                    Theme.palette().faint());
            return;
        }
        if (stale) {
            if (fitting) {
                camera = camera.fitted(shown, shots.apply(camera).shown(), area.width, area.height);
                fittedScale = camera.scale();
            }
            RenderSettings shot = shots.apply(camera);
            keep(image(
                    turning
                            ? painter.turned(shot, area.width, area.height)
                            : painter.render(shot, area.width, area.height, smooth)));
            stale = false;
            canvas.getDisplay().timerExec(STILL, settle);
        }
        event.gc.drawImage(Objects.requireNonNull(image), 0, 0);
    }

    private Image image(Picture picture) {
        bytes = bytes.length == 4 * picture.pixels().length ? bytes : new byte[4 * picture.pixels().length];
        return GcSurface.image(canvas.getDisplay(), picture, bytes);
    }
}
