package org.staybolt.ui.editor.form;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.staybolt.checks.MarkedCells;
import org.staybolt.readers.spreadsheet.CellRange;
import org.staybolt.readers.spreadsheet.TypedGrid;
import org.staybolt.ui.editor.state.EditorState;
import org.staybolt.ui.editor.state.FormField;
import org.staybolt.ui.widgets.CellCanvas;
import org.staybolt.ui.widgets.CellCursor;
import org.staybolt.ui.widgets.ClipboardText;
import org.staybolt.ui.widgets.PasteGuard;
import org.staybolt.ui.widgets.Theme;

/** Changes the cells of a grid that is kept in the machine: by typing over one, and by deleting and pasting. */
final class GridEditor {
    private final EditorState editing;
    private final FormField grid;
    private final CellCanvas cells;
    private final CellCursor cursor;

    /** Lies over the cell that is being typed in. */
    private final Text field;

    private Optional<CellRange> open = Optional.empty();

    GridEditor(EditorState editing, FormField grid, CellCanvas cells, CellCursor cursor) {
        this.editing = editing;
        this.grid = grid;
        this.cells = cells;
        this.cursor = cursor;
        field = Theme.text(cells.control(), SWT.SINGLE);
        field.setFont(cells.control().getFont());
        field.setVisible(false);
        PasteGuard.guard(field, () -> false);
        field.addListener(SWT.FocusOut, event -> commit());
        field.addListener(SWT.Traverse, this::traverse);
        editing.pending.onCommit(field, this::commit);
        Stream.of(cells.control().getHorizontalBar(), cells.control().getVerticalBar())
                .forEach(bar -> bar.addListener(SWT.Selection, event -> commit()));
    }

    String text() {
        return Objects.toString(grid.input().textOf(grid.element()), "");
    }

    /** Enter and F2 open the cell, a letter or digit replaces it, and Delete empties the selection. */
    void key(Event event) {
        if (event.keyCode == SWT.DEL || event.keyCode == SWT.BS) {
            clear(cursor.range());
        } else if (event.character == SWT.CR || event.keyCode == SWT.F2) {
            open();
        } else if (!Character.isISOControl(event.character) && (event.stateMask & SWT.MOD1) == 0) {
            open(String.valueOf(event.character));
            event.doit = false;
        }
    }

    void open() {
        open(cells.cell(cursor.place()).map(MarkedCells.Cell::text).orElse(""));
        field.selectAll();
    }

    private void open(String text) {
        cursor.go(cursor.place(), false);
        open = Optional.of(cursor.place());
        Rectangle box = cells.bounds(cursor.place());
        field.setText(text);
        field.setBounds(
                box.x + 1,
                box.y + 1,
                Math.max(box.width - 1, field.computeSize(SWT.DEFAULT, SWT.DEFAULT).x),
                box.height - 1);
        field.setVisible(true);
        field.setFocus();
        field.setSelection(text.length());
        editing.pending.setTyping(field, true);
    }

    private void traverse(Event event) {
        int down = event.detail == SWT.TRAVERSE_RETURN || event.keyCode == SWT.ARROW_DOWN
                ? 1
                : event.keyCode == SWT.ARROW_UP ? -1 : 0;
        int right = event.detail == SWT.TRAVERSE_TAB_NEXT ? 1 : event.detail == SWT.TRAVERSE_TAB_PREVIOUS ? -1 : 0;
        if (event.detail == SWT.TRAVERSE_ESCAPE) {
            close();
        } else if (down != 0 || right != 0) {
            commit();
            cursor.step(down, right, false);
        } else {
            return;
        }
        event.doit = true;
        event.detail = SWT.TRAVERSE_NONE;
    }

    private void close() {
        open = Optional.empty();
        if (field.isFocusControl()) {
            cells.control().forceFocus();
        }
        field.setVisible(false);
        editing.pending.setTyping(field, false);
    }

    private void commit() {
        open.ifPresent(place -> {
            String typed = field.getText();
            close();
            change(all -> all.set(place.top(), place.left(), typed));
        });
    }

    void clear(CellRange range) {
        change(all -> all.clear(range));
    }

    /** Pastes at the selection. */
    void paste() {
        CellRange place = cursor.range();
        change(all -> all.paste(new TypedGrid(ClipboardText.get()), place.top(), place.left()));
    }

    /** Replaces all cells. */
    void replace(String text) {
        editing.document.type(grid.element(), grid.input().attribute(), new TypedGrid(text).text(), null);
    }

    /** The text is left as it was typed unless a cell changes. */
    private void change(Consumer<TypedGrid> edit) {
        TypedGrid all = new TypedGrid(text());
        String before = all.text();
        edit.accept(all);
        if (!all.text().equals(before)) {
            editing.document.type(grid.element(), grid.input().attribute(), all.text(), null);
        }
    }
}
