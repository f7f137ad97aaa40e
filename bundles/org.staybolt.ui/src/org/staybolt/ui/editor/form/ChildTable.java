package org.staybolt.ui.editor.form;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.staybolt.editing.TreeEdits;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.schema.Tree;
import org.staybolt.model.schema.Types;
import org.staybolt.ui.editor.state.EditorState;
import org.staybolt.ui.widgets.Actions;
import org.staybolt.ui.widgets.Icons;
import org.staybolt.ui.widgets.Theme;

/** Shows the parameters, leaves or other small children of an element, one to a row, under a heading with their tools. */
final class ChildTable {
    private static final int FIRST_TOOLS = 2;

    final EReference kind;

    private final EditorState editing;
    private final Consumer<EObject> opened;
    private final ToolBar bar;
    private final Composite frame;
    private final Label errors;
    private EObject owner;
    private @Nullable RowGrid grid;

    /** @param opened is told a row that is selected, whose own children then need a form */
    ChildTable(Composite form, EditorState editing, EObject owner, EReference kind, Consumer<EObject> opened) {
        this.editing = editing;
        this.owner = owner;
        this.kind = kind;
        this.opened = opened;
        bar = heading(form);
        frame = new Composite(form, SWT.NONE);
        GridDataFactory.fillDefaults()
                .span(3, 1)
                .grab(true, false)
                .hint(60, SWT.DEFAULT)
                .applyTo(frame);
        Theme.setShown(frame, false);
        addTools();
        errors = Theme.line(form, "", Theme.face().scaled(0.88), Theme.palette().bad());
        GridDataFactory.fillDefaults().span(3, 1).applyTo(errors);
        refresh();
    }

    EObject owner() {
        return owner;
    }

    List<Control> controls() {
        return List.of(bar.getParent(), frame, errors);
    }

    /** Tells whether it has never had a row, and so may serve another owner. */
    boolean isBare() {
        return grid == null;
    }

    void serve(EObject other) {
        owner = other;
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
        List<EClass> types = editing.document.types().fitting(kind);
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
        Actions.tool(
                bar,
                SWT.PUSH,
                Icons.PASTE,
                "",
                "Paste rows from a spreadsheet (Ctrl+V)",
                () -> grid().commands.paste());
    }

    /** Makes the grid only for the first row, since most parts have an empty table and GTK is slow to make one. */
    private RowGrid grid() {
        RowGrid made = grid;
        if (made == null) {
            made = new RowGrid(frame, editing, owner, kind, opened);
            grid = made;
        }
        return made;
    }

    private void addRowTools() {
        RowCommands commands = grid().commands;
        Actions.tool(bar, SWT.PUSH, Icons.DUPLICATE, "", "Duplicate the rows (Ctrl+D)", commands::duplicate);
        Actions.tool(bar, SWT.PUSH, Icons.UP, "", "Move the row up", () -> commands.change(() -> grid().shift(-1)));
        Actions.tool(bar, SWT.PUSH, Icons.DOWN, "", "Move the row down", () -> commands.change(() -> grid().shift(1)));
        Actions.tool(bar, SWT.PUSH, Icons.DELETE, "", "Delete the rows (Delete)", commands::delete);
    }

    private void add(EClass type) {
        grid().commands
                .change(() -> edit(
                        editing.edits.add(type, TreeEdits.Place.inside(owner)),
                        type == ModelPackage.Literals.PARAMETER ? "name" : ""));
    }

    /** Opens a cell; if no input is named, the first after the name. */
    Control edit(EObject row, String input) {
        grid().edit(row, input);
        return frame;
    }

    Optional<String> cellOpenedIn(EObject row) {
        return grid().cellOpenedIn(row);
    }

    Control select(EObject row) {
        grid().commands.select(List.of(row));
        return frame;
    }

    /** Tells whether the form must be laid out again. */
    boolean refresh() {
        List<EObject> rows = Tree.children(owner, kind);
        if (rows.isEmpty() && grid == null) {
            return false;
        }
        if (!rows.isEmpty() && bar.getItemCount() == FIRST_TOOLS) {
            addRowTools();
        }
        boolean resized = grid().show(rows);
        return grid().showFaults(errors) || resized;
    }
}
