package org.staybolt.ui.editor.form;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.staybolt.editing.PastedRows;
import org.staybolt.editing.TreeEdits;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.Parameter;
import org.staybolt.model.schema.Tree;
import org.staybolt.model.schema.Types;
import org.staybolt.ui.editor.state.EditorState;
import org.staybolt.ui.widgets.ClipboardTarget;
import org.staybolt.ui.widgets.ClipboardText;

/** Deletes, duplicates, copies and pastes the rows of a table. On the clipboard they are a spreadsheet's cells. */
final class RowCommands implements ClipboardTarget {

    private final EditorState editing;
    private final TableViewer viewer;
    private final EObject owner;
    private final EReference kind;
    private final Supplier<List<String>> columns;

    /** @param columns gives the names of the inputs that are on view */
    RowCommands(
            EditorState editing, TableViewer viewer, EObject owner, EReference kind, Supplier<List<String>> columns) {
        this.editing = editing;
        this.viewer = viewer;
        this.owner = owner;
        this.kind = kind;
        this.columns = columns;
        serve(viewer.getTable());
        viewer.getTable().addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.DEL) {
                delete();
            } else if (event.keyCode == 'd' && event.stateMask == SWT.MOD1) {
                duplicate();
            }
        });
    }

    List<EObject> selected() {
        return viewer.getStructuredSelection().stream().map(EObject.class::cast).toList();
    }

    void change(Runnable edit) {
        viewer.applyEditorValue();
        editing.attempt(edit);
    }

    void select(List<?> rows) {
        viewer.setSelection(new StructuredSelection(rows), true);
        viewer.getTable().setFocus();
    }

    void duplicate() {
        change(() -> select(editing.edits.duplicate(selected())));
    }

    void delete() {
        int first = viewer.getTable().getSelectionIndex();
        change(() -> editing.edits.delete(selected()));
        // The form may have been built anew, and then this table still has the old rows.
        List<EObject> left = Tree.children(owner, kind);
        int next = Math.min(first, left.size() - 1);
        if (next >= 0) {
            select(List.of(left.get(next)));
        }
    }

    private PastedRows cells() {
        return new PastedRows(editing.document.types(), kind, editing.results.units());
    }

    @Override
    public void copy() {
        change(this::toClipboard);
    }

    private void toClipboard() {
        if (!selected().isEmpty()) {
            ClipboardText.put(cells().write(selected()));
        }
    }

    /** A row that cannot be copied stays. */
    @Override
    public void cut() {
        change(() -> {
            toClipboard();
            delete();
        });
    }

    /** Pastes after the last selected row, or else at the end. */
    @Override
    public void paste() {
        change(() -> insert(columns.get()));
    }

    private void insert(List<String> into) {
        List<EObject> rows = cells().read(ClipboardText.get(), into);
        editing.edits.insertAll(
                rows,
                selected().stream()
                        .reduce((first, second) -> second)
                        .map(TreeEdits.Place::after)
                        .orElse(TreeEdits.Place.inside(owner)));
        select(rows);
    }

    /** One cell's text goes into the field. More than that becomes rows, which begin at its column. */
    @Override
    public void pasteInto(Text cell) {
        if (!ClipboardText.get().strip().matches("(?s).*[\\t\\n].*")) {
            cell.paste();
            return;
        }
        List<String> names = columns.get();
        int first = Math.max(0, names.indexOf(cell.getData(FieldRow.INPUT)));
        change(() -> {
            List<EObject> blank = selected().stream()
                    .filter(row -> !(row instanceof Parameter) && isBlank(row))
                    .toList();
            insert(names.subList(first, names.size()));
            editing.edits.delete(blank);
        });
    }

    private static boolean isBlank(EObject row) {
        return row.eContents().isEmpty()
                && Types.inputs(row.eClass()).stream()
                        .allMatch(input ->
                                input.textOf(row) == null || input.attribute() == ModelPackage.Literals.ELEMENT__NAME);
    }
}
