package org.staybolt.ui.editor.form;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.staybolt.documents.layout.Surface;
import org.staybolt.model.schema.Input;
import org.staybolt.ui.editor.state.EditorState;
import org.staybolt.ui.widgets.Theme;

/**
 * Keeps the rows, empty tables and paragraphs of one form for the next, since GTK is slow to make and style controls. A row that the user has been in is never kept,
 * so that nothing typed for one part can reach another.
 */
final class SpareRows {
    private final Composite form;
    private final EditorState editing;
    private final List<FieldRow> spare = new ArrayList<>();
    private final List<ChildTable> spareTables = new ArrayList<>();
    private final List<Label> spareParagraphs = new ArrayList<>();
    private final List<Label> paragraphs = new ArrayList<>();

    SpareRows(Composite form, EditorState editing) {
        this.form = form;
        this.editing = editing;
    }

    /** Empties the form, which has these rows and tables. */
    void clear(List<FieldRow> rows, List<ChildTable> tables) {
        spare.addAll(0, rows.stream().filter(row -> !row.isUsed()).toList());
        spareTables.addAll(0, tables.stream().filter(ChildTable::isBare).toList());
        spareParagraphs.addAll(0, paragraphs);
        paragraphs.clear();
        Set<Control> kept = spareControls().collect(Collectors.toSet());
        List<Control> dropped = Stream.of(form.getChildren())
                .filter(child -> !kept.contains(child))
                .toList();
        Stream.of(form.getChildren()).forEach(child -> ThreeColumnLayout.setAside(child, true));
        dropped.forEach(child -> child.setVisible(false));
        // One of them may be in the middle of the event that led here.
        form.getDisplay().asyncExec(() -> dropped.forEach(Control::dispose));
    }

    /** Adds the row of an input at the end of the form. */
    FieldRow take(EObject element, Input input) {
        Optional<FieldRow> found = spare.stream()
                .filter(row -> FieldRow.Shape.of(row.input()).equals(FieldRow.Shape.of(input)))
                .min(Comparator.comparing(row -> !row.input().equals(input)));
        if (found.isEmpty()) {
            return new FieldRow(form, editing, element, input);
        }
        FieldRow row = found.get();
        spare.remove(row);
        row.controls().forEach(SpareRows::append);
        row.serve(element, input);
        return row;
    }

    /** Adds a table at the end of the form. */
    ChildTable table(EObject owner, EReference kind, Consumer<EObject> opened) {
        Optional<ChildTable> found =
                spareTables.stream().filter(table -> table.kind == kind).findFirst();
        if (found.isEmpty()) {
            return new ChildTable(form, editing, owner, kind, opened);
        }
        ChildTable table = found.get();
        spareTables.remove(table);
        table.controls().forEach(SpareRows::append);
        table.serve(owner);
        return table;
    }

    /** Adds words across the end of the form. */
    void paragraph(String words, Surface.Face face, int colour, int indent) {
        Label label = spareParagraphs.stream()
                .filter(each -> each.getFont().equals(Theme.font(face)))
                .findFirst()
                .orElseGet(() -> Theme.line(form, "", face, colour));
        spareParagraphs.remove(label);
        paragraphs.add(label);
        GridDataFactory.fillDefaults().span(3, 1).indent(0, indent).applyTo(label);
        append(label);
        ThreeColumnLayout.say(label, words, colour);
    }

    private static void append(Control control) {
        ThreeColumnLayout.setAside(control, false);
        control.moveBelow(null);
        control.setVisible(!(control.getLayoutData() instanceof GridData data && data.exclude));
    }

    private Stream<Control> spareControls() {
        return Stream.<Stream<? extends Control>>of(
                        spare.stream().flatMap(row -> row.controls().stream()),
                        spareTables.stream().flatMap(table -> table.controls().stream()),
                        spareParagraphs.stream())
                .flatMap(controls -> controls);
    }

    /** Hides the spare controls, once the form is complete. */
    void hideRest() {
        spareControls().forEach(control -> control.setVisible(false));
    }
}
