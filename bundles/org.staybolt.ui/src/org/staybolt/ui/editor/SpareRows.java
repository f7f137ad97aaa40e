package org.staybolt.ui.editor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.staybolt.model.schema.Input;

/**
 * Keeps the rows of one form for the next, since GTK is slow to make and style controls. A row that the user has been in is never kept,
 * so that nothing typed for one part can reach another.
 */
final class SpareRows {
    private final Composite form;
    private final EditorState editing;
    private final List<FieldRow> spare = new ArrayList<>();

    SpareRows(Composite form, EditorState editing) {
        this.form = form;
        this.editing = editing;
    }

    /** Empties the form, which has these rows. */
    void clear(List<FieldRow> rows) {
        spare.addAll(0, rows.stream().filter(row -> !row.isUsed()).toList());
        Set<Control> kept = new HashSet<>();
        spare.forEach(row -> kept.addAll(row.controls()));
        List<Control> dropped = Stream.of(form.getChildren())
                .filter(child -> !kept.contains(child))
                .toList();
        Stream.of(form.getChildren()).forEach(child -> FormRows.setAside(child, true));
        dropped.forEach(child -> child.setVisible(false));
        // One of them may be in the middle of the event that led here.
        form.getDisplay().asyncExec(() -> dropped.forEach(Control::dispose));
    }

    /** A row at the end of the form. */
    FieldRow take(EObject element, Input input) {
        Optional<FieldRow> found = spare.stream()
                .filter(row -> FieldRow.Shape.of(row.input()).equals(FieldRow.Shape.of(input)))
                .min(Comparator.comparing(row -> !row.input().equals(input)));
        if (found.isEmpty()) {
            return new FieldRow(form, editing, element, input);
        }
        FieldRow row = found.get();
        spare.remove(row);
        for (Control control : row.controls()) {
            FormRows.setAside(control, false);
            control.moveBelow(null);
            control.setVisible(true);
        }
        row.serve(element, input);
        return row;
    }

    /** Call it when the form is complete. */
    void hideRest() {
        spare.forEach(row -> row.controls().forEach(control -> control.setVisible(false)));
    }
}
