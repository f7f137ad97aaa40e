package org.staybolt.ui.editor.tree;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.staybolt.editing.InheritedSettings;
import org.staybolt.editing.TreeEdits;
import org.staybolt.model.file.MachineFile;
import org.staybolt.ui.editor.state.Ancestors;
import org.staybolt.ui.editor.state.EditorMenus;
import org.staybolt.ui.editor.state.EditorState;
import org.staybolt.ui.widgets.ClipboardText;

/** Adds, deletes, copies and renames in the tree, for the handlers and the tool bar. */
public final class PartCommands {
    /** A dialog with more would not fit on a small screen. */
    private static final int MOST_REMARKS = 10;

    private final EditorState editing;
    private final PartTree tree;
    private final BiConsumer<EObject, String> reveal;

    /** @param reveal shows an element and puts the caret in one of its inputs */
    public PartCommands(EditorState editing, PartTree tree, BiConsumer<EObject, String> reveal) {
        this.editing = editing;
        this.tree = tree;
        this.reveal = reveal;
        Control control = tree.viewer.getControl();
        editing.menus.attachTree(control);
        control.addListener(
                SWT.DefaultSelection,
                event -> editing.selection.element().ifPresent(element -> reveal.accept(element, "")));
    }

    public void showMenu() {
        editing.menus.menu(EditorMenus.PARTS).setVisible(true);
    }

    public void add(EClass type, TreeEdits.Place place) {
        change(() -> reveal.accept(editing.edits.add(type, place), ""));
    }

    private void change(Runnable edit) {
        editing.pending.commit();
        editing.attempt(edit);
    }

    private void selectAll(List<EObject> elements) {
        tree.select(elements.stream().map(Ancestors::rowOf).toList());
    }

    public void duplicate() {
        change(() -> {
            List<String> remarks = InheritedSettings.loadCases(tree.selected().stream()
                    .filter(element -> element.eContainer() != null)
                    .toList());
            show(new TreeEdits.Pasted(editing.edits.duplicate(tree.selected()), remarks));
        });
    }

    public void delete() {
        change(this::deleteSelected);
    }

    /** The selection goes to a neighbour, so that one more press of Delete does not take the whole assembly. */
    private void deleteSelected() {
        List<EObject> parts = tree.selected();
        Optional<EObject> neighbour = tree.neighbourOf(parts);
        if (neighbour.isPresent()) {
            tree.viewer.getTree().deselectAll();
            editing.selection.selectWithEdit(neighbour.get());
        }
        editing.edits.delete(parts);
    }

    public void rename() {
        editing.selection.element().ifPresent(element -> reveal.accept(element, "name"));
    }

    public void copy() {
        change(this::toClipboard);
    }

    public void cut() {
        change(() -> {
            toClipboard();
            deleteSelected();
        });
    }

    private void toClipboard() {
        ClipboardText.put(editing.edits.toText(tree.selected()));
    }

    public void paste() {
        String text = ClipboardText.get();
        editing.selection
                .element()
                .ifPresent(selection -> change(() -> show(editing.edits.paste(text, TreeEdits.Place.at(selection)))));
    }

    public void insert(MachineFile source, TreeEdits.Place place) {
        change(() -> show(editing.edits.insert(source, place)));
    }

    private void show(TreeEdits.Pasted pasted) {
        selectAll(pasted.elements());
        tell(editing, pasted.remarks());
    }

    static void tell(EditorState editing, List<String> remarks) {
        if (!remarks.isEmpty()) {
            String more = remarks.size() > MOST_REMARKS
                    ? "\n\nThere are " + (remarks.size() - MOST_REMARKS) + " more such differences."
                    : "";
            MessageDialog.openInformation(
                    editing.shell(),
                    "What Is Different Here",
                    String.join("\n\n", remarks.subList(0, Math.min(MOST_REMARKS, remarks.size()))) + more);
        }
    }
}
