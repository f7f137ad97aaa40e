package org.staybolt.ui.widgets;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ScrollBar;
import org.staybolt.checks.MarkedCells;
import org.staybolt.documents.layout.Palette;
import org.staybolt.readers.spreadsheet.CellRange;
import org.staybolt.readers.spreadsheet.Grids;

/** Paints a spreadsheet with its letters, its numbers and its marked cells, and scrolls it. */
public final class CellCanvas {
    private static final int PAD = 5;
    private static final int MOST_ROWS = 10;

    private final Canvas canvas;
    private final int rowHeight;
    private CellLayout layout = new CellLayout(List.of(), false, text -> 0);
    private List<CellRange> chosen = List.of();
    private Optional<CellRange> selected = Optional.empty();
    private int margin;

    public CellCanvas(Composite parent) {
        canvas = Theme.onPaper(new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.BORDER | SWT.H_SCROLL | SWT.V_SCROLL));
        canvas.setFont(Theme.font(Theme.face().scaled(0.94)));
        rowHeight = measuring(gc -> gc.getFontMetrics().getHeight()) + PAD;
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.Resize, event -> fitBars());
        for (int change : new int[] {SWT.FocusIn, SWT.FocusOut}) {
            canvas.addListener(change, event -> canvas.redraw());
        }
        canvas.getHorizontalBar().addListener(SWT.Selection, event -> canvas.redraw());
        canvas.getVerticalBar().addListener(SWT.Selection, event -> canvas.redraw());
    }

    private <T> T measuring(Function<GC, T> work) {
        GC gc = new GC(canvas);
        try {
            return work.apply(gc);
        } finally {
            gc.dispose();
        }
    }

    public Canvas control() {
        return canvas;
    }

    /** @param ranges are those that are framed as chosen */
    public void show(List<MarkedCells.Cell> cells, boolean editable, List<CellRange> ranges) {
        chosen = ranges;
        layout = measuring(gc -> {
            gc.setFont(Theme.font(Theme.face().scaled(0.94).inBold()));
            CellLayout fresh = new CellLayout(cells, editable, text -> gc.stringExtent(text).x + 2 * PAD);
            margin = gc.stringExtent("0" + fresh.rows).x + PAD;
            return fresh;
        });
        fitBars();
        canvas.redraw();
    }

    /** Returns the height that shows the whole sheet, or as much of it as a form has room for. */
    public int height() {
        return canvas.computeTrim(0, 0, 0, (Math.min(MOST_ROWS, layout.rows) + 1) * rowHeight + 1).height;
    }

    /** Returns the place of the last cell. */
    CellRange last() {
        return place(layout.rows, layout.columns - 1);
    }

    private static CellRange place(int row, int column) {
        return new CellRange(row, column, row, column);
    }

    /** Returns the nearest place to a point. */
    public CellRange at(int x, int y) {
        return place(
                Math.max(
                        1,
                        Math.min(
                                layout.rows,
                                Math.floorDiv(y, rowHeight)
                                        + canvas.getVerticalBar().getSelection())),
                layout.columnAt(x - margin + canvas.getHorizontalBar().getSelection()));
    }

    public Optional<MarkedCells.Cell> cell(CellRange place) {
        return layout.at(place.top(), place.left());
    }

    /** Returns where a range is now, in or out of view. */
    public Rectangle bounds(CellRange range) {
        int left = layout.left(range.left());
        return new Rectangle(
                margin + left - canvas.getHorizontalBar().getSelection(),
                (range.top() - canvas.getVerticalBar().getSelection()) * rowHeight,
                layout.left(range.right() + 1) - left,
                (Math.min(range.bottom(), layout.rows) - range.top() + 1) * rowHeight);
    }

    void select(CellRange range) {
        selected = Optional.of(range);
        canvas.redraw();
    }

    /** Scrolls just so far that a cell is in view. */
    void reveal(CellRange place) {
        Rectangle cell = bounds(place);
        Rectangle area = canvas.getClientArea();
        ScrollBar across = canvas.getHorizontalBar();
        ScrollBar down = canvas.getVerticalBar();
        across.setSelection(
                across.getSelection() + Math.min(cell.x - margin, Math.max(0, cell.x + cell.width - area.width + 1)));
        down.setSelection(Math.min(place.top() - 1, Math.max(down.getSelection(), place.top() - rowsInView())));
        canvas.redraw();
    }

    /** Scrolls a cell into view, with its row in the middle. */
    public void centre(CellRange place) {
        canvas.getVerticalBar().setSelection(Math.max(0, place.top() - 1 - rowsInView() / 2));
        reveal(place);
    }

    int rowsInView() {
        return Math.max(1, canvas.getClientArea().height / rowHeight - 1);
    }

    private void fitBars() {
        layout.fill(canvas.getClientArea().width - margin - 1);
        fit(
                canvas.getHorizontalBar(),
                layout.left(layout.columns) + 1,
                Math.max(1, canvas.getClientArea().width - margin),
                rowHeight);
        fit(canvas.getVerticalBar(), layout.rows, rowsInView(), 1);
    }

    private static void fit(ScrollBar bar, int whole, int inView, int step) {
        bar.setValues(bar.getSelection(), 0, Math.max(whole, inView), inView, step, inView);
        if (bar.getVisible() != whole > inView) {
            bar.setVisible(whole > inView);
        }
    }

    private void paint(GC gc) {
        Palette palette = Theme.palette();
        Rectangle area = canvas.getClientArea();
        CellRange from = at(margin, rowHeight);
        CellRange to = at(area.width, area.height);
        gc.setForeground(Theme.colour(palette.rule()));
        for (int row = from.top(); row <= to.top(); row++) {
            for (int column = from.left(); column <= to.left(); column++) {
                gc.drawRectangle(bounds(place(row, column)));
            }
        }
        IntStream.rangeClosed(from.top(), to.top())
                .forEach(
                        row -> layout.row(row).headMap(to.left(), true).values().forEach(cell -> paintCell(gc, cell)));
        chosen.forEach(range -> frame(gc, range, palette.accent(), SWT.LINE_SOLID));
        selected.filter(range -> canvas.isFocusControl())
                .ifPresent(range -> frame(gc, range, palette.ink(), SWT.LINE_DOT));
        IntStream.rangeClosed(from.left(), to.left()).forEach(column -> {
            Rectangle below = bounds(place(1, column));
            paintHeading(gc, new Rectangle(below.x, 0, below.width, rowHeight), Grids.letters(column));
        });
        IntStream.rangeClosed(from.top(), to.top())
                .forEach(row -> paintHeading(
                        gc, new Rectangle(0, bounds(place(row, 0)).y, margin, rowHeight), Integer.toString(row)));
        paintHeading(gc, new Rectangle(0, 0, margin, rowHeight), "");
    }

    private void frame(GC gc, CellRange range, int colour, int style) {
        // A range may be far larger than the screen, where lines are not drawn truly.
        Rectangle area = canvas.getClientArea();
        Rectangle seen =
                bounds(range).intersection(new Rectangle(-PAD, -PAD, area.width + 2 * PAD, area.height + 2 * PAD));
        gc.setForeground(Theme.colour(colour));
        gc.setLineWidth(2);
        gc.setLineStyle(style);
        if (!seen.isEmpty()) {
            gc.drawRectangle(seen.x + 1, seen.y + 1, seen.width - 1, seen.height - 1);
        }
        gc.setLineWidth(0);
        gc.setLineStyle(SWT.LINE_SOLID);
    }

    private void paintHeading(GC gc, Rectangle box, String text) {
        Palette palette = Theme.palette();
        gc.setFont(canvas.getFont());
        gc.setBackground(Theme.colour(palette.scenery()));
        gc.fillRectangle(box);
        gc.setForeground(Theme.colour(palette.rule()));
        gc.drawRectangle(box);
        gc.setForeground(Theme.colour(palette.faint()));
        gc.drawString(text, box.x + (box.width - gc.stringExtent(text).x) / 2, box.y + PAD / 2 + 1, true);
    }

    /** A text runs on over the empty cells to its right, as in a spreadsheet. */
    private void paintCell(GC gc, MarkedCells.Cell cell) {
        Palette palette = Theme.palette();
        boolean plain = cell.mark() == MarkedCells.Mark.OTHER || cell.mark() == MarkedCells.Mark.READ;
        gc.setFont(
                plain ? canvas.getFont() : Theme.font(Theme.face().scaled(0.94).inBold()));
        Rectangle box = bounds(place(cell.row(), cell.column()));
        int wanted = gc.stringExtent(cell.text()).x + 2 * PAD;
        Integer next = layout.row(cell.row()).higherKey(cell.column());
        int room = next == null ? Integer.MAX_VALUE : layout.left(next) - layout.left(cell.column());
        Rectangle inside =
                new Rectangle(box.x + 1, box.y + 1, Math.max(box.width, Math.min(wanted, room)) - 1, box.height - 1);
        int ink = ink(cell.mark(), palette);
        gc.setBackground(Theme.colour(Palette.mix(
                palette.paper(),
                cell.mark() == MarkedCells.Mark.READ ? palette.accent() : ink,
                strength(cell.mark()))));
        gc.fillRectangle(inside);
        gc.setForeground(Theme.colour(ink));
        gc.drawString(
                wanted > room ? shortened(gc, cell.text(), room - 2 * PAD) : cell.text(),
                box.x + PAD,
                box.y + PAD / 2 + 1,
                true);
    }

    private static String shortened(GC gc, String text, int width) {
        int length = Math.min(text.length(), width / 2);
        while (length > 0 && gc.stringExtent(text.substring(0, length) + "…").x > width) {
            length--;
        }
        return text.substring(0, length) + "…";
    }

    private static int ink(MarkedCells.Mark mark, Palette palette) {
        return switch (mark) {
            case OTHER -> palette.faint();
            case READ -> palette.ink();
            case GOVERNING -> palette.accent();
            case DOUBTED -> palette.caution();
            case FAULTY -> palette.bad();
        };
    }

    private static double strength(MarkedCells.Mark mark) {
        return switch (mark) {
            case OTHER -> 0;
            case READ -> 0.12;
            case GOVERNING -> 0.26;
            case DOUBTED, FAULTY -> 0.18;
        };
    }
}
