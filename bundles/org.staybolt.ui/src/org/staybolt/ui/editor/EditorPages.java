package org.staybolt.ui.editor;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.staybolt.editing.DocumentContent;
import org.staybolt.ui.editor.cases.CasesPage;
import org.staybolt.ui.editor.elevation.ElevationPage;
import org.staybolt.ui.editor.form.PartForm;
import org.staybolt.ui.editor.results.ChecksPage;
import org.staybolt.ui.editor.results.ResultPane;
import org.staybolt.ui.editor.scene.ScenePage;
import org.staybolt.ui.editor.source.SourcePage;
import org.staybolt.ui.editor.state.Ancestors;
import org.staybolt.ui.editor.state.EditorEvent;
import org.staybolt.ui.editor.state.EditorState;
import org.staybolt.ui.editor.tree.AddMenu;
import org.staybolt.ui.editor.tree.PartCommands;
import org.staybolt.ui.editor.tree.PartTree;
import org.staybolt.ui.widgets.Actions;
import org.staybolt.ui.widgets.Icons;
import org.staybolt.ui.widgets.Theme;

/** Shows the editor's six pages, with the bar above them. */
final class EditorPages {
    final PartCommands commands;
    private final Text search;

    private final EditorState editing;
    private final CTabFolder folder;
    private final PartTree tree;
    private final PartForm form;
    private final LazyPage<ElevationPage> elevation;
    private final LazyPage<ScenePage> scene;
    private final LazyPage<ChecksPage> checks;
    private final LazyPage<CasesPage> cases;
    private final LazyPage<SourcePage> source;
    private final Banner fault;
    private final Control parts;

    EditorPages(Composite parent, EditorState editing) {
        this.editing = editing;
        fault = new Banner(parent);
        folder = new CTabFolder(parent, SWT.TOP | SWT.FLAT);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(folder);
        SashForm sash = Theme.sash(folder, SWT.HORIZONTAL);
        parts = sash;
        Composite left = Theme.panel(sash, 1, 0);
        ToolBar bar = Actions.toolBar(left);
        Composite searchFrame = Theme.panel(left, 1, 3);
        GridDataFactory.fillDefaults().applyTo(searchFrame);
        tree = new PartTree(left, editing, true);
        search = Theme.search(searchFrame, "Search (Ctrl+F)", tree::search);
        search.addListener(SWT.DefaultSelection, event -> tree.selectFirstFound());
        form = new PartForm(sash, editing);
        new ResultPane(sash, editing, true);
        sash.setWeights(25, 33, 42);
        commands = new PartCommands(editing, tree, this::reveal);
        treeTools(bar);
        elevation = new LazyPage<>(folder, frame -> new ElevationPage(frame, editing, () -> show(parts)));
        scene = new LazyPage<>(folder, frame -> new ScenePage(frame, editing, this::reveal));
        checks = new LazyPage<>(folder, frame -> new ChecksPage(frame, editing, () -> show(parts)));
        cases = new LazyPage<>(folder, frame -> new CasesPage(frame, editing, () -> show(parts)));
        source = new LazyPage<>(folder, frame -> new SourcePage(frame, editing));
        page("Parts", parts);
        page("3D", scene.frame);
        page("Elevation", elevation.frame);
        page("All checks", checks.frame);
        page("Load cases", cases.frame);
        page("Source", source.frame);
        folder.setSelection(0);
        folder.addListener(SWT.Selection, event -> turned());
        editing.events.listen(folder, change -> {
            if (change == EditorEvent.STRUCTURE) {
                showFault();
            }
        });
        showFault();
    }

    private void treeTools(ToolBar bar) {
        Actions.tool(
                bar,
                SWT.PUSH,
                Icons.ADD,
                "Add",
                "",
                () -> Actions.dropDown(bar.getItem(0), menu -> AddMenu.fillAddButton(menu, editing)));
        Actions.tool(bar, SWT.PUSH, Icons.DUPLICATE, "", "Duplicate (Ctrl+D)", commands::duplicate);
        Actions.tool(bar, SWT.PUSH, Icons.DELETE, "", "Delete", commands::delete);
        new ToolItem(bar, SWT.SEPARATOR);
        Actions.tool(
                bar,
                SWT.CHECK,
                Icons.FILTER,
                "Failing only",
                "Show only the parts that fail or are not checked",
                () -> tree.showFailingOnly(bar.getItem(bar.getItemCount() - 1).getSelection()));
    }

    private void page(String title, Control control) {
        CTabItem item = new CTabItem(folder, SWT.NONE);
        item.setText("  " + title + "  ");
        item.setControl(control);
    }

    private void show(Control page) {
        for (CTabItem item : folder.getItems()) {
            if (item.getControl() == page && item != folder.getSelection()) {
                folder.setSelection(item);
                turned();
            }
        }
    }

    private void turned() {
        editing.pending.commit();
        Control page = folder.getSelection().getControl();
        if (page == source.frame) {
            source.get().refresh();
        } else if (editing.document.machine().isEmpty()) {
            show(source.frame);
        } else if (page == checks.frame) {
            checks.get().refresh();
        } else if (page == cases.frame) {
            cases.get().refresh();
        } else if (page == elevation.frame) {
            elevation.get().refresh();
        } else if (page == scene.frame) {
            scene.get().refresh();
        }
    }

    /** Text of which no model can be made is only shown as text. */
    private void showFault() {
        if (editing.document.content() instanceof DocumentContent.Broken broken) {
            int line = broken.fault().line();
            fault.show("Line " + line + ": " + broken.fault().getMessage(), new Banner.Choice("Go to Line", () -> {
                source.get().goTo(line);
                showFault();
            }));
            if (!source.get().hasFocus()) {
                showLine(line);
            }
        } else {
            fault.hide();
        }
    }

    void showScene() {
        show(scene.frame);
    }

    /** A page with no search of its own leads to that of the tree. */
    void find() {
        Control page = folder.getSelection().getControl();
        if (page == source.frame) {
            source.get().find.focus();
        } else if (page == checks.frame) {
            checks.get().search.setFocus();
        } else {
            show(parts);
            search.setFocus();
            search.selectAll();
        }
    }

    void showLine(int line) {
        show(source.frame);
        folder.getDisplay().asyncExec(() -> {
            if (!folder.isDisposed()) {
                source.get().goTo(line);
            }
        });
    }

    /** Selects an element's part and puts the caret in one of its inputs. */
    void reveal(EObject element, String input) {
        show(parts);
        editing.selection.select(Ancestors.rowOf(element));
        form.focus(element, input);
    }

    void focus() {
        Control page = folder.getSelection().getControl();
        if (page == source.frame) {
            source.get().focus();
        } else {
            (page == parts ? tree.viewer.getControl() : page).setFocus();
        }
    }
}
