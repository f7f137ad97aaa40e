package org.staybolt.ui.editor.form;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnPixelData;
import org.eclipse.jface.viewers.ColumnViewerEditor;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationEvent;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationStrategy;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TableViewerEditor;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.MouseEvent;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.staybolt.editing.TreeEdits;
import org.staybolt.evaluation.Glossary;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Tree;
import org.staybolt.model.schema.Types;
import org.staybolt.ui.editor.state.EditorState;
import org.staybolt.ui.widgets.Icons;
import org.staybolt.ui.widgets.Labels;
import org.staybolt.ui.widgets.SharedColumns;
import org.staybolt.ui.widgets.Theme;

/** Shows the cells of a {@link ChildTable}, with a column for each input. */
final class RowGrid {
    private static final int MOST_ROWS = 14;

    final RowCommands commands;

    private final EditorState editing;
    private final EReference kind;
    private final List<EClass> types;
    private final List<String> columns = new ArrayList<>();
    private final Map<String, CellField> cells = new LinkedHashMap<>();
    private final Composite frame;
    private final TableViewer viewer;
    private final TableColumnLayout layout = new SharedColumns();
    private List<EObject> rows = List.of();

    /** @param frame is filled, and is shown while there are rows */
    RowGrid(Composite frame, EditorState editing, EObject owner, EReference kind, Consumer<EObject> opened) {
        this.editing = editing;
        this.kind = kind;
        this.frame = frame;
        types = editing.document.types().fitting(kind);
        viewer = new TableViewer(frame, SWT.BORDER | SWT.FULL_SELECTION | SWT.MULTI);
        commands = new RowCommands(
                editing,
                viewer,
                owner,
                kind,
                () -> columns.stream().filter(this::isUsed).toList());
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        Theme.onPaper(viewer.getTable()).setHeaderVisible(true);
        viewer.getTable().setLinesVisible(true);
        TableViewerEditor.create(
                viewer,
                new Activation(viewer),
                ColumnViewerEditor.TABBING_HORIZONTAL | ColumnViewerEditor.TABBING_MOVE_TO_ROW_NEIGHBOR);
        ColumnViewerToolTipSupport.enableFor(viewer);
        chooseColumns();
        viewer.addSelectionChangedListener(
                event -> commands.selected().stream().limit(1).forEach(opened));
        viewer.getTable().addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.CR || event.keyCode == SWT.F2) {
                commands.selected().stream()
                        .limit(1)
                        .forEach(row -> edit(row, event.keyCode == SWT.F2 ? columns.get(0) : ""));
            }
        });
    }

    private void chooseColumns() {
        frame.setLayout(layout);
        Map<String, Input> inputs = new LinkedHashMap<>();
        types.stream()
                .flatMap(type -> Types.inputs(type).stream())
                .forEach(input -> inputs.putIfAbsent(input.name(), input));
        Input notes = inputs.remove("notes");
        if (notes != null && inputs.size() < 3) {
            inputs.put(notes.name(), notes);
        }
        if (kind == ModelPackage.Literals.LOAD_CASE__CHANGES) {
            // The path says what a row is, and needs the room.
            inputs.remove("name");
        }
        columns.addAll(inputs.keySet());
        inputs.forEach(this::addColumn);
    }

    private void addColumn(String name, Input input) {
        TableViewerColumn column = new TableViewerColumn(viewer, SWT.NONE);
        column.getColumn().setText(input.label());
        column.getColumn().setToolTipText(input.help());
        column.setLabelProvider(new Labels<>(EObject.class, row -> cell(row, name))
                .withTip(row -> cell(row, name))
                .withImage(row -> state(row, name)
                        .filter(state -> !state.isMissing())
                        .flatMap(FieldState::error)
                        .map(error -> Icons.FAIL.image())
                        .or(() -> name.equals("name") && types.size() > 1
                                ? Optional.of(Icons.of(row.eClass()))
                                : Optional.empty())));
        CellField field = new CellField(viewer, editing, name, commands);
        cells.put(name, field);
        column.setEditingSupport(field);
    }

    /** A column that no row's type has is hidden. */
    private void shareWidth() {
        for (int i = 0; i < viewer.getTable().getColumnCount(); i++) {
            layout.setColumnData(
                    viewer.getTable().getColumn(i),
                    isUsed(columns.get(i)) ? new ColumnWeightData(1, i == 0 ? 90 : 70) : new ColumnPixelData(0, false));
        }
        frame.layout();
    }

    private boolean isUsed(String column) {
        return rows.isEmpty()
                ? Types.attribute(types.get(0), column) != null
                : rows.stream().anyMatch(row -> CellField.input(row, column).isPresent());
    }

    private Optional<FieldState> state(EObject row, String name) {
        return CellField.input(row, name).map(input -> FieldState.of(editing, row, input));
    }

    /** The value stands first, since a narrow cell cuts the rest off. */
    private String cell(EObject row, String name) {
        return CellField.input(row, name)
                .map(input -> {
                    String typed = name.equals("name") ? Tree.name(row) : Objects.toString(input.textOf(row), "");
                    if (input.kind() == Input.Kind.CHOICE && input.choices().contains(typed)) {
                        return Glossary.option(typed);
                    }
                    String value = FieldState.of(editing, row, input).value();
                    return value.isEmpty() || typed.matches("-?[\\d.]+ ?\\p{L}?[\\p{L}\\d_/*²]*")
                            ? typed
                            : typed.isEmpty() ? "(" + value + ")" : value + " = " + typed;
                })
                .orElse("–");
    }

    void shift(int by) {
        List<EObject> moved = commands.selected();
        int to = moved.isEmpty() ? -1 : rows.indexOf(moved.get(by < 0 ? 0 : moved.size() - 1)) + by;
        if (to >= 0 && to < rows.size()) {
            editing.edits.move(
                    moved, by < 0 ? TreeEdits.Place.before(rows.get(to)) : TreeEdits.Place.after(rows.get(to)));
        }
    }

    /** Opens a cell; if no input is named, the first after the name. */
    void edit(EObject row, String input) {
        viewer.setSelection(new StructuredSelection(row), true);
        viewer.editElement(
                row,
                columns.contains(input)
                        ? columns.indexOf(input)
                        : Math.min(columns.indexOf("name") + 1, columns.size() - 1));
    }

    /** Returns the input of a cell that has been opened in this row. */
    Optional<String> cellOpenedIn(EObject row) {
        return cells.entrySet().stream()
                .filter(cell -> cell.getValue().wasLastOpenedIn(row))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** Tells whether the form must be laid out again. */
    boolean show(List<EObject> now) {
        boolean resized = now.size() != rows.size();
        if (now.equals(rows) && viewer.getInput() != null) {
            viewer.update(now.toArray(), null);
        } else {
            rows = now;
            viewer.setInput(now);
            shareWidth();
            Table table = viewer.getTable();
            int height = table.getItemHeight() + 1;
            ((GridData) frame.getLayoutData()).heightHint =
                    Math.min(MOST_ROWS, now.size()) * height + Math.max(table.getHeaderHeight(), height) + 8;
            Theme.setShown(frame, !now.isEmpty());
        }
        return resized;
    }

    /** What is only still to be typed is not shown as a fault. */
    boolean showFaults(Label errors) {
        List<String> wrong = new ArrayList<>();
        List<String> needed = new ArrayList<>();
        for (EObject row : rows) {
            columns.forEach(name -> state(row, name)
                    .ifPresent(state -> state.cause()
                            .ifPresent(
                                    cause -> (state.isMissing() ? needed : wrong).add(Tree.name(row) + ": " + cause))));
        }
        String words = Stream.concat(wrong.stream().map(line -> "✕ " + line), needed.stream())
                .limit(5)
                .collect(Collectors.joining("\n"));
        return ThreeColumnLayout.say(
                errors,
                words,
                wrong.isEmpty() ? Theme.palette().accent() : Theme.palette().bad());
    }

    /** A click opens a cell, but in the first column it only selects the row, and a double click opens it. */
    @NonNullByDefault({})
    private static final class Activation extends ColumnViewerEditorActivationStrategy {
        Activation(TableViewer viewer) {
            super(viewer);
        }

        @Override
        protected boolean isEditorActivationEvent(ColumnViewerEditorActivationEvent event) {
            if (!(event.sourceEvent instanceof MouseEvent click)) {
                return super.isEditorActivationEvent(event);
            }
            return click.button == 1
                    && (click.stateMask & SWT.MODIFIER_MASK) == 0
                    && (click.count > 1 || ((ViewerCell) event.getSource()).getColumnIndex() > 0);
        }
    }
}
