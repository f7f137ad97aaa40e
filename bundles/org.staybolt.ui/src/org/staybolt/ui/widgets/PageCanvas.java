package org.staybolt.ui.widgets;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.staybolt.documents.layout.Page;
import org.staybolt.documents.layout.Surface;

/** Shows a page, laid out anew for each width. A click on a check leads to its calculation. */
public final class PageCanvas {
    private static final int MARGIN = 12;
    private static final int LINE = 24;

    private final Canvas canvas;
    private final ScrollBar bar;
    private @Nullable BiFunction<Surface, Double, Page> layout;
    private @Nullable Page page;
    private Consumer<String> follower = this::scrollTo;

    /** The page scrolls to this anchor once it is laid out. */
    private String wanted = "";

    public PageCanvas(Composite parent) {
        canvas = Theme.onPaper(new Canvas(parent, SWT.V_SCROLL | SWT.DOUBLE_BUFFERED));
        bar = canvas.getVerticalBar();
        bar.addListener(SWT.Selection, event -> canvas.redraw());
        canvas.addListener(SWT.Resize, event -> page = null);
        canvas.addListener(SWT.Paint, this::paint);
        canvas.addListener(SWT.MouseDown, event -> {
            canvas.setFocus();
            target(event).ifPresent(link -> follower.accept(link));
        });
        canvas.addListener(
                SWT.MouseMove,
                event -> canvas.setCursor(
                        target(event).isPresent() ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null));
        canvas.addListener(SWT.KeyDown, this::key);
        canvas.addListener(
                SWT.Traverse, event -> event.doit = event.character == SWT.TAB || event.character == SWT.ESC);
    }

    public Control control() {
        return canvas;
    }

    /** @param newLayout makes the page for a width; null shows nothing */
    public void show(@Nullable BiFunction<Surface, Double, Page> newLayout, boolean fromTop) {
        layout = newLayout;
        page = null;
        if (fromTop) {
            bar.setSelection(0);
        }
        canvas.redraw();
    }

    /** Sets what a click on a link does, in place of scrolling to the anchor of that name. */
    public void onLink(Consumer<String> follow) {
        follower = follow;
    }

    public void scrollTo(String anchor) {
        wanted = anchor;
        canvas.redraw();
    }

    private Optional<String> target(Event event) {
        return Optional.ofNullable(page).flatMap(shown -> shown.linkAt(event.x, event.y + bar.getSelection() - MARGIN));
    }

    private void scrollTo(double top) {
        bar.setSelection((int) top);
        canvas.redraw();
    }

    private void key(Event event) {
        int screen = canvas.getClientArea().height - LINE;
        scrollTo(bar.getSelection()
                + switch (event.keyCode) {
                    case SWT.ARROW_DOWN -> LINE;
                    case SWT.ARROW_UP -> -LINE;
                    case SWT.PAGE_DOWN -> screen;
                    case SWT.PAGE_UP -> -screen;
                    case SWT.HOME -> -bar.getMaximum();
                    case SWT.END -> bar.getMaximum();
                    default -> 0;
                });
    }

    private void paint(Event event) {
        Rectangle area = canvas.getClientArea();
        BiFunction<Surface, Double, Page> maker = layout;
        Page shown = page;
        if (shown == null && maker != null) {
            shown = maker.apply(new GcSurface(event.gc), (double) area.width - MARGIN - 4);
            page = shown;
            bar.setValues(
                    bar.getSelection(), 0, (int) shown.height() + 2 * MARGIN, area.height, LINE, area.height - LINE);
        }
        if (shown != null) {
            if (!wanted.isEmpty()) {
                bar.setSelection((int) shown.heightOf(wanted));
                wanted = "";
            }
            int top = bar.getSelection() - MARGIN;
            shown.paint(new GcSurface(event.gc, top), top + event.y - LINE, top + event.y + event.height + LINE);
        }
    }
}
