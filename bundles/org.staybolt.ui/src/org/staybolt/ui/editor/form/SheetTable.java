package org.staybolt.ui.editor.form;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.staybolt.checks.MarkedCells;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Types;
import org.staybolt.readers.spreadsheet.CellRange;
import org.staybolt.readers.spreadsheet.TypedGrid;
import org.staybolt.ui.editor.state.EditorState;
import org.staybolt.ui.editor.state.FormField;
import org.staybolt.ui.widgets.CellCanvas;
import org.staybolt.ui.widgets.CellCursor;
import org.staybolt.ui.widgets.ClipboardTarget;
import org.staybolt.ui.widgets.ClipboardText;
import org.staybolt.ui.widgets.Theme;

/** Shows the spreadsheet that a part reads, with its cells marked. Dragging over cells makes them the range that is read. */
final class SheetTable implements ClipboardTarget {

    /** A text of more letters may be cut off, and so is shown when the pointer rests on it. */
    private static final int LONGEST_SEEN = 8;

    private final EditorState editing;
    private final FormField range;
    private final Composite panel;
    private final CellCanvas cells;
    private final CellCursor cursor;
    private final Optional<FormField> grid;
    private final Optional<GridEditor> editor;
    private final Label message;
    private final Composite buttons;
    private final Button offer;
    private final List<Button> changers = new ArrayList<>();
    private Optional<MarkedCells> shown = Optional.empty();
    private String shownRange = "";

    /** This cell was last brought into view. The user may scroll away from it. */
    private Optional<CellRange> revealed = Optional.empty();

    /** @param grid is the input that may hold the cells themselves, which the table stands in for */
    SheetTable(Composite form, EditorState editing, FormField range, Optional<FormField> grid) {
        this.editing = editing;
        this.range = range;
        this.grid = grid;
        panel = Theme.panel(form, 1, 0);
        GridDataFactory.fillDefaults().span(3, 1).indent(0, 7).applyTo(panel);
        cells = new CellCanvas(panel);
        Canvas canvas = cells.control();
        GridDataFactory.fillDefaults().grab(true, false).hint(60, 60).applyTo(canvas);
        serve(canvas);
        canvas.setData(FieldRow.INPUT, range.input().name());
        cursor = new CellCursor(cells, this::choose);
        editor = grid.map(field -> new GridEditor(editing, field, cells, cursor));
        message = Theme.paragraph(
                panel, "", Theme.face().scaled(0.88), Theme.palette().faint(), 1);
        buttons = Theme.panel(panel, 3, 0);
        GridDataFactory.swtDefaults().applyTo(buttons);
        offer = Theme.button(buttons, "", this::takeOffer);
        editor.ifPresent(this::addChangers);
        Stream.of(buttons.getChildren()).forEach(GridDataFactory.swtDefaults()::applyTo);
        canvas.addListener(SWT.KeyDown, event -> editable().ifPresent(open -> open.key(event)));
        canvas.addListener(SWT.MouseDoubleClick, event -> editable().ifPresent(GridEditor::open));
        canvas.addListener(SWT.MouseMove, event -> showTip(cells.at(event.x, event.y)));
        canvas.addListener(
                SWT.Resize,
                event -> revealed.filter(any -> !canvas.isFocusControl()).ifPresent(cells::centre));
        Theme.setShown(panel, false);
        refresh();
    }

    /** Tells whether the form shows this input as such a table, and not as a field. */
    static boolean standsFor(EObject element, Input input) {
        List<Input> inputs = Types.inputs(element.eClass());
        int next = inputs.indexOf(input) + 1;
        return input.form().equals("grid")
                && next < inputs.size()
                && inputs.get(next).form().equals("cells");
    }

    private void addChangers(GridEditor changing) {
        changers.add(Theme.button(buttons, "Paste Cells", () -> {
            String text = ClipboardText.get();
            if (!text.isBlank()) {
                changing.replace(text);
            }
        }));
        changers.add(Theme.button(buttons, "Clear", () -> changing.replace("")));
    }

    private Optional<GridEditor> editable() {
        return editor.filter(any -> shown.filter(MarkedCells::typed).isPresent());
    }

    private void showTip(CellRange place) {
        String tip = cells.cell(place)
                .map(cell -> (cell.note().isEmpty() && cell.text().length() > LONGEST_SEEN ? cell.text() : cell.note())
                        .replace("&", "&&"))
                .orElse("");
        if (!tip.equals(cells.control().getToolTipText())) {
            cells.control().setToolTipText(tip);
        }
    }

    private String rangeText() {
        return Objects.toString(range.input().textOf(range.element()), "");
    }

    private void choose(CellRange chosen, boolean joining) {
        List<CellRange> ranges = new ArrayList<>(joining ? CellRange.parse(rangeText()) : List.of());
        ranges.add(chosen);
        retype(range.input().name(), CellRange.text(ranges));
    }

    private void takeOffer() {
        shown.flatMap(MarkedCells::offer).ifPresent(offered -> retype(offered.input(), offered.text()));
    }

    /** Whichever way the cells are chosen, the other ways are left out. */
    private void retype(String input, String text) {
        editing.pending.commit();
        Map<String, String> texts = new LinkedHashMap<>(Map.of(range.input().name(), ""));
        shown.ifPresent(sheet -> sheet.rivals().forEach(rival -> texts.put(rival, "")));
        texts.put(input, text);
        editing.edits.retype(range.element(), "Choose Cells", texts);
    }

    /** Tells whether the form must be laid out again. */
    boolean refresh() {
        if (editing.results.idleSession().isEmpty()) {
            return false;
        }
        Optional<MarkedCells> fresh = editing.results
                .idleSession()
                .flatMap(session -> session.table(range.element(), range.input().name()))
                .or(this::unread);
        boolean changed = !fresh.equals(shown) || !rangeText().equals(shownRange);
        if (changed) {
            shown = fresh;
            shownRange = rangeText();
            Theme.setShown(panel, fresh.isPresent());
            fresh.ifPresent(this::show);
        }
        Optional<String> error = grid.flatMap(
                field -> FieldState.of(editing, field.element(), field.input()).cause());
        return Theme.show(
                        message,
                        error.map(cause -> "✕ " + cause).orElseGet(this::help),
                        error.isPresent()
                                ? Theme.palette().bad()
                                : Theme.palette().faint())
                | changed;
    }

    /** Cells that the part cannot read are still shown, so that they can be corrected. */
    private Optional<MarkedCells> unread() {
        return editor.map(GridEditor::text)
                .filter(text -> !text.isEmpty())
                .map(text -> new TypedGrid(text)
                        .cells().stream()
                                .map(cell -> new MarkedCells.Cell(
                                        cell.row(), cell.column(), cell.text(), MarkedCells.Mark.OTHER, ""))
                                .toList())
                .map(typed -> new MarkedCells(typed, true, List.of(), Optional.empty()));
    }

    private String help() {
        if (shown.filter(sheet -> sheet.cells().isEmpty()).isPresent()) {
            return editable().isPresent()
                    ? "In place of a file, paste the cells of a spreadsheet here, or type them."
                    : "";
        }
        return "The cells that are read are blue. Drag over others to choose them, with "
                + Action.findModifierString(SWT.MOD1) + " to add a second range. "
                + (editable().isPresent()
                        ? "Type over a cell to change it."
                        : "To change a cell, change it in its file.");
    }

    private void show(MarkedCells sheet) {
        cells.show(sheet.cells(), sheet.typed(), CellRange.parse(shownRange));
        ((GridData) cells.control().getLayoutData()).heightHint = cells.height();
        sheet.offer()
                .ifPresent(offered -> offer.setText("Read " + offered.text().replace("&", "&&")));
        Theme.setShown(offer, sheet.offer().isPresent());
        changers.forEach(button -> Theme.setShown(button, sheet.typed()));
        Theme.setShown(buttons, sheet.offer().isPresent() || sheet.typed());
        Optional<CellRange> worst = sheet.cells().stream()
                .filter(cell -> cell.mark().compareTo(MarkedCells.Mark.READ) > 0)
                .max(Comparator.comparing(MarkedCells.Cell::mark))
                .map(cell -> new CellRange(cell.row(), cell.column(), cell.row(), cell.column()));
        if (!worst.equals(revealed) && !cells.control().isFocusControl()) {
            worst.ifPresent(place -> cursor.go(place, false));
            worst.ifPresent(cells::centre);
        }
        revealed = worst;
    }

    /** Takes the focus if it stands in for this input. */
    boolean focus(EObject element, String input) {
        return grid.filter(field -> field.element() == element
                                && field.input().name().equals(input))
                        .isPresent()
                && cells.control().forceFocus();
    }

    @Override
    public void copy() {
        CellRange selected = cursor.range();
        TypedGrid copied = new TypedGrid("");
        shown.stream()
                .flatMap(sheet -> sheet.cells().stream())
                .filter(cell -> selected.contains(cell.row(), cell.column()))
                .forEach(cell ->
                        copied.set(cell.row() - selected.top() + 1, cell.column() - selected.left(), cell.text()));
        if (!copied.cells().isEmpty()) {
            ClipboardText.put(copied.text());
        }
    }

    @Override
    public void cut() {
        copy();
        editable().ifPresent(changing -> changing.clear(cursor.range()));
    }

    @Override
    public void paste() {
        editable().ifPresent(GridEditor::paste);
    }
}
