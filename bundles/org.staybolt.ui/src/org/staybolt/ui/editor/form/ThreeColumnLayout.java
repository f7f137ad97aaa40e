package org.staybolt.ui.editor.form;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Layout;
import org.staybolt.ui.widgets.Theme;

/**
 * Lays a form out in three columns, of which the middle one stretches. It reads the spans, hints and indents of {@link GridData}. A
 * GridLayout measures and moves every wrapping label several times in each pass, which takes GTK a third of a second for one form. This
 * touches only what has changed.
 */
@NonNullByDefault({})
final class ThreeColumnLayout extends Layout {
    private static final int COLUMNS = 3;
    private static final int MARGIN = 12;
    private static final int GAP = 8;
    private static final int LEADING = 2;
    private static final int LEAST_FIELD = 60;
    private static final String WORDS = "org.staybolt.words";
    private static final String ASIDE = "org.staybolt.aside";

    private record Cell(Control control, GridData data, int column) {
        int end() {
            return Math.min(COLUMNS, column + data.horizontalSpan);
        }

        boolean fills() {
            return data.horizontalAlignment == SWT.FILL;
        }
    }

    /** Holds all that the size of a control depends on. */
    private record SizeKey(int width, int height, String text, Font font) {}

    private record Measurement(SizeKey question, Point size) {}

    private final Map<Control, Measurement> measured = new HashMap<>();

    /** Gives a label that does not wrap some words, which this layout breaks into lines. It tells whether they are new. */
    static boolean say(Label label, String words, int colour) {
        boolean changed = !words.equals(label.getData(WORDS));
        label.setData(WORDS, words);
        Theme.setColour(label, colour);
        return changed;
    }

    /** A control that is set aside takes no room, whatever its layout data says. */
    static void setAside(Control control, boolean aside) {
        control.setData(ASIDE, aside ? Boolean.TRUE : null);
    }

    @Override
    protected Point computeSize(Composite form, int width, int height, boolean flush) {
        int taken = width == SWT.DEFAULT ? form.getParent().getClientArea().width : width;
        return new Point(taken, arrange(form, taken, false));
    }

    @Override
    protected void layout(Composite form, boolean flush) {
        measured.keySet().removeIf(Control::isDisposed);
        arrange(form, form.getClientArea().width, true);
    }

    /** Places the controls, or only measures them, and returns the height. */
    private int arrange(Composite form, int width, boolean move) {
        if (width <= 2 * MARGIN) {
            return 0;
        }
        List<List<Cell>> rows = rows(form);
        int first = MARGIN + widest(rows, 0) + GAP;
        int[] edges = {
            MARGIN, first, Math.max(first + LEAST_FIELD + GAP, width - MARGIN - widest(rows, 2)), width - MARGIN + GAP
        };
        int top = MARGIN;
        for (List<Cell> row : rows) {
            List<Point> sizes = row.stream()
                    .map(cell -> size(cell, Math.max(1, edges[cell.end()] - edges[cell.column()] - GAP)))
                    .toList();
            int height = sizes.stream().mapToInt(size -> size.y).max().orElse(0);
            top += row.get(0).data().verticalIndent;
            for (int i = 0; move && i < row.size(); i++) {
                Point size = sizes.get(i);
                Rectangle bounds =
                        new Rectangle(edges[row.get(i).column()], top + (height - size.y) / 2, size.x, size.y);
                if (!bounds.equals(row.get(i).control().getBounds())) {
                    row.get(i).control().setBounds(bounds);
                }
            }
            top += height + LEADING;
        }
        return top + MARGIN;
    }

    private static List<List<Cell>> rows(Composite form) {
        List<List<Cell>> rows = new ArrayList<>();
        int column = COLUMNS;
        for (Control control : form.getChildren()) {
            GridData data = control.getLayoutData() instanceof GridData given ? given : new GridData();
            if (!data.exclude && control.getData(ASIDE) == null) {
                if (column + data.horizontalSpan > COLUMNS) {
                    rows.add(new ArrayList<>());
                    column = 0;
                }
                rows.get(rows.size() - 1).add(new Cell(control, data, column));
                column += data.horizontalSpan;
            }
        }
        return rows;
    }

    private int widest(List<List<Cell>> rows, int column) {
        return rows.stream()
                .flatMap(List::stream)
                .filter(cell -> cell.column() == column && cell.data().horizontalSpan == 1 && !cell.fills())
                .mapToInt(cell -> size(cell, SWT.DEFAULT).x)
                .max()
                .orElse(0);
    }

    private Point size(Cell cell, int room) {
        Control control = cell.control();
        int width = cell.fills() ? room : SWT.DEFAULT;
        int height = cell.data().heightHint;
        Point size;
        if (control instanceof Composite && !(control instanceof Combo)) {
            size = height == SWT.DEFAULT ? control.computeSize(width, height, true) : new Point(width, height);
        } else {
            SizeKey question = control instanceof Label label
                    ? new SizeKey(
                            width,
                            height,
                            label.getData(WORDS) instanceof String words ? words : label.getText(),
                            label.getFont())
                    : new SizeKey(SWT.DEFAULT, height, "", null);
            size = measured.compute(
                            control,
                            (key, old) -> old != null && old.question().equals(question)
                                    ? old
                                    : new Measurement(question, measure(control, question)))
                    .size();
        }
        return new Point(cell.fills() ? room : size.x, size.y);
    }

    private static Point measure(Control control, SizeKey question) {
        if (control.getData(WORDS) == null) {
            return control.computeSize(question.width(), question.height());
        }
        TextLayout text = new TextLayout(control.getDisplay());
        try {
            text.setFont(question.font());
            text.setWidth(question.width());
            text.setText(question.text());
            int[] starts = text.getLineOffsets();
            ((Label) control)
                    .setText(IntStream.range(1, starts.length)
                            .mapToObj(line -> question.text()
                                    .substring(starts[line - 1], starts[line])
                                    .strip()
                                    .replace("&", "&&"))
                            .collect(Collectors.joining("\n")));
        } finally {
            text.dispose();
        }
        return control.computeSize(SWT.DEFAULT, question.height());
    }
}
