package org.staybolt.ui.editor.form;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Text;
import org.staybolt.model.schema.Input;
import org.staybolt.ui.editor.state.EditorState;

/** Holds the fields, tables and gaps that are on a form, and keeps them up to date. */
final class FormContent {
    final List<FieldRow> fields = new ArrayList<>();
    final List<ChildTable> tables = new ArrayList<>();
    final List<SheetTable> sheets = new ArrayList<>();
    final List<GapRows> gaps = new ArrayList<>();
    private final EditorState editing;

    FormContent(EditorState editing) {
        this.editing = editing;
    }

    /** Tells whether the form must be laid out again. */
    boolean refresh() {
        boolean changed = false;
        for (FieldRow field : fields) {
            // Older results would lack a part that has just been renamed, and its rows would jump.
            if (editing.results.isCurrent()) {
                changed |= field.refresh();
            } else {
                field.showText();
            }
        }
        for (ChildTable table : tables) {
            changed |= table.refresh();
        }
        for (SheetTable sheet : sheets) {
            changed |= sheet.refresh();
        }
        for (GapRows rows : gaps) {
            changed |= rows.refresh();
        }
        return changed;
    }

    Optional<ChildTable> tableOf(EObject row) {
        return tables.stream()
                .filter(table -> table.owner() == row.eContainer() && table.kind == row.eContainmentFeature())
                .findFirst();
    }

    /** Puts the caret in a field or, if no input is named, in the first quantity that is not inherited. */
    void focusField(EObject element, String input) {
        fields.stream()
                .filter(row -> input.isEmpty()
                        ? row.input().kind() == Input.Kind.QUANTITY
                        : row.element() == element && row.input().name().equals(input))
                .min(Comparator.comparing(row -> row.input().inherits() != null))
                .ifPresent(row -> {
                    row.field.setFocus();
                    if (row.field instanceof Text text) {
                        text.selectAll();
                    }
                });
    }
}
