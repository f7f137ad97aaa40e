package org.staybolt.ui.editor;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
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
import org.eclipse.jface.layout.GridDataFactory;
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
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.ToolBar;
import org.staybolt.editing.TreeEdits;
import org.staybolt.evaluation.Glossary;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Tree;
import org.staybolt.model.schema.Types;
import org.staybolt.ui.widgets.Actions;
import org.staybolt.ui.widgets.Icons;
import org.staybolt.ui.widgets.Labels;
import org.staybolt.ui.widgets.SharedColumns;
import org.staybolt.ui.widgets.Theme;

/** The parameters, leaves or other small children of an element, one to a row. */
final class ChildTable {
    private static final int MOST_ROWS = 14;

    final EObject owner;
    final EReference kind;

    private final EditorState editing;
    private final List<EClass> types;
    private final List<String> columns = new ArrayList<>();
    private final Map<String, Input> inputs = new LinkedHashMap<>();
    private final ToolBar bar;
    private final Composite frame;
    private final TableViewer viewer;
    private final RowCommands commands;
    private final Label errors;
    private final TableColumnLayout layout = new SharedColumns();
    private List<EObject> rows = List.of();

    /** @param opened told a row that is selected, whose own children then need a form */
    ChildTable(Composite form, EditorState editing, EObject owner, EReference kind, Consumer<EObject> opened) {
        this.editing = editing;
        this.owner = owner;
        this.kind = kind;
        types = editing.document.types().fitting(kind);
        bar = heading(form);
        frame = new Composite(form, SWT.NONE);
        GridDataFactory.fillDefaults()
                .span(3, 1)
                .grab(true, false)
                .hint(60, SWT.DEFAULT)
                .applyTo(frame);
        viewer = new TableViewer(frame, SWT.BORDER | SWT.FULL_SELECTION | SWT.MULTI);
        commands = new RowCommands(
                editing,
                viewer,
                owner,
                types,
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
        addTools();
        viewer.addSelectionChangedListener(event -> selected().stream().limit(1).forEach(opened));
        viewer.getTable().addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.CR || event.keyCode == SWT.F2) {
                selected().stream().limit(1).forEach(row -> edit(row, event.keyCode == SWT.F2 ? columns.get(0) : ""));
            }
        });
        errors = Theme.paragraph(
                form, "", Theme.face().scaled(0.88), Theme.palette().bad(), 3);

        refresh();
    }

    private ToolBar heading(Composite form) {
        Composite heading = Theme.panel(form, 2, 0);
        GridDataFactory.fillDefaults().span(3, 1).indent(0, 6).applyTo(heading);
        String title = Character.toUpperCase(kind.getName().charAt(0))
                + kind.getName().substring(1).replaceAll("(?=\\p{Lu})", " ").toLowerCase(Locale.ROOT);
        Label label = Theme.label(
                heading, title, Theme.face().inBold(), Theme.palette().ink());
        GridDataFactory.swtDefaults().grab(true, false).applyTo(label);
        return Actions.toolBar(heading);
    }

    private void addTools() {
        Actions.tool(bar, SWT.PUSH, Icons.ADD, "Add", "Add a " + Types.tag(kind), () -> {
            if (types.size() == 1) {
                add(types.get(0));
            } else {
                Actions.dropDown(
                        bar.getItem(0),
                        menu -> types.forEach(
                                type -> menu.add(Actions.of(Types.label(type), Icons.of(type), () -> add(type)))));
            }
        });
        Actions.tool(bar, SWT.PUSH, Icons.PASTE, "", "Paste rows from a spreadsheet (Ctrl+V)", commands::paste);
    }

    /** These wait for the first row, since most parts have an empty table and GTK is slow to make them. */
    private void furnish() {
        inputs.forEach(this::addColumn);
        Actions.tool(bar, SWT.PUSH, Icons.DUPLICATE, "", "Duplicate the rows (Ctrl+D)", commands::duplicate);
        Actions.tool(bar, SWT.PUSH, Icons.UP, "", "Move the row up", () -> commands.change(() -> shift(-1)));
        Actions.tool(bar, SWT.PUSH, Icons.DOWN, "", "Move the row down", () -> commands.change(() -> shift(1)));
        Actions.tool(bar, SWT.PUSH, Icons.DELETE, "", "Delete the rows (Delete)", commands::delete);
    }

    private void chooseColumns() {
        frame.setLayout(layout);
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
        column.setEditingSupport(new CellField(viewer, editing, name, commands));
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

    private List<EObject> selected() {
        return commands.selected();
    }

    private void add(EClass type) {
        commands.change(() -> edit(
                editing.edits.add(type, TreeEdits.Place.inside(owner)),
                type == ModelPackage.Literals.PARAMETER ? "name" : ""));
    }

    private void shift(int by) {
        List<EObject> moved = selected();
        int to = moved.isEmpty() ? -1 : rows.indexOf(moved.get(by < 0 ? 0 : moved.size() - 1)) + by;
        if (to >= 0 && to < rows.size()) {
            editing.edits.move(
                    moved, by < 0 ? TreeEdits.Place.before(rows.get(to)) : TreeEdits.Place.after(rows.get(to)));
        }
    }

    /** Opens a cell; if no input is named, the first after the name. */
    Control edit(EObject row, String input) {
        viewer.setSelection(new StructuredSelection(row), true);
        viewer.editElement(
                row,
                columns.contains(input)
                        ? columns.indexOf(input)
                        : Math.min(columns.indexOf("name") + 1, columns.size() - 1));
        return frame;
    }

    /** Tells whether the form must be laid out again. */
    boolean refresh() {
        List<EObject> now = Tree.children(owner, kind);
        boolean resized = now.size() != rows.size();
        if (now.equals(rows) && viewer.getInput() != null) {
            viewer.update(now.toArray(), null);
        } else {
            rows = now;
            if (!now.isEmpty() && viewer.getTable().getColumnCount() == 0) {
                furnish();
            }
            viewer.setInput(now);
            shareWidth();
            Table table = viewer.getTable();
            int height = table.getItemHeight() + 1;
            ((GridData) frame.getLayoutData()).heightHint =
                    Math.min(MOST_ROWS, now.size()) * height + Math.max(table.getHeaderHeight(), height) + 8;
            Theme.setShown(frame, !now.isEmpty());
        }
        return showFaults() || resized;
    }

    /** What is only still to be typed is not shown as a fault. */
    private boolean showFaults() {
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
        return Theme.show(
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
