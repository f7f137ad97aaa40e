package org.staybolt.ui.widgets;

import java.util.function.BiConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.staybolt.readers.spreadsheet.CellRange;

/** Moves through the cells of a {@link CellCanvas}, and selects ranges of them, by the mouse and the keys. */
public final class CellCursor {
    /** The pointer may slip by this many pixels in a click. */
    private static final int STILL = 6;

    private final CellCanvas cells;
    private final BiConsumer<CellRange, Boolean> chosen;
    private CellRange anchor = new CellRange(1, 0, 1, 0);
    private CellRange end = anchor;
    private Point pressed = new Point(0, 0);
    private boolean dragging;
    private boolean moved;

    /** Is true if the range has been widened since the listener was last told. */
    private boolean widened;

    /** @param chosen is told a range when the mouse button or the Shift key is let go, and whether it is meant to join the others */
    public CellCursor(CellCanvas cells, BiConsumer<CellRange, Boolean> chosen) {
        this.cells = cells;
        this.chosen = chosen;
        Canvas canvas = cells.control();
        // GTK would hold a press back until it knows whether a drag and drop begins.
        canvas.setDragDetect(false);
        canvas.addListener(SWT.MouseDown, this::press);
        canvas.addListener(SWT.MouseMove, this::drag);
        canvas.addListener(SWT.MouseUp, event -> {
            drag(event);
            dragging = false;
            finish(event);
        });
        canvas.addListener(SWT.KeyDown, this::key);
        canvas.addListener(SWT.KeyUp, event -> {
            if (event.keyCode == SWT.SHIFT && !dragging) {
                finish(new Event());
            }
        });
        canvas.addListener(SWT.Traverse, event -> event.doit |= event.character == SWT.TAB);
        cells.select(anchor);
    }

    /** Returns the cell at which the selection began. */
    public CellRange place() {
        return anchor;
    }

    public CellRange range() {
        return CellRange.between(anchor.top(), anchor.left(), end.top(), end.left());
    }

    private void press(Event event) {
        if (event.button == 1) {
            cells.control().forceFocus();
            dragging = true;
            moved = false;
            pressed = new Point(event.x, event.y);
            go(cells.at(event.x, event.y), (event.stateMask & SWT.SHIFT) != 0);
        }
    }

    /** The sheet may scroll under a pointer that rests, and that is no drag. */
    private void drag(Event event) {
        moved |= Math.abs(event.x - pressed.x) + Math.abs(event.y - pressed.y) > STILL;
        if (dragging && moved) {
            go(cells.at(event.x, event.y), true);
        }
    }

    private void finish(Event event) {
        if (widened && !anchor.equals(end)) {
            chosen.accept(range(), (event.stateMask & SWT.MOD1) != 0);
        }
        widened = false;
    }

    private void key(Event event) {
        int far = (event.stateMask & SWT.MOD1) == 0 ? 1 : Integer.MAX_VALUE / 2;
        boolean widening = (event.stateMask & SWT.SHIFT) != 0;
        switch (event.keyCode) {
            case SWT.ARROW_UP -> step(-far, 0, widening);
            case SWT.ARROW_DOWN -> step(far, 0, widening);
            case SWT.ARROW_LEFT -> step(0, -far, widening);
            case SWT.ARROW_RIGHT -> step(0, far, widening);
            case SWT.PAGE_UP -> step(-cells.rowsInView(), 0, widening);
            case SWT.PAGE_DOWN -> step(cells.rowsInView(), 0, widening);
            default -> {
                return;
            }
        }
        event.doit = false;
    }

    public void step(int down, int right, boolean widening) {
        CellRange from = widening ? end : anchor;
        int row = Math.max(1, Math.min(cells.last().top(), from.top() + down));
        int column = Math.max(0, Math.min(cells.last().left(), from.left() + right));
        go(new CellRange(row, column, row, column), widening);
    }

    /** @param widening tells whether the selection keeps its start */
    public void go(CellRange place, boolean widening) {
        end = place;
        anchor = widening ? anchor : place;
        widened = widening;
        cells.select(range());
        cells.reveal(place);
    }
}
