package org.staybolt.ui.editor;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.staybolt.editing.InheritedSettings;
import org.staybolt.editing.TreeEdits;
import org.staybolt.model.file.MachineFile;

/** Adding, deleting, copying and renaming in the tree, for the handlers and the tool bar. */
final class PartCommands {
    /** A dialog with more would not fit on a small screen. */
    private static final int MOST_REMARKS = 10;

    private final EditorState editing;
    private final PartTree tree;
    private final BiConsumer<EObject, String> reveal;

    /** @param reveal shows an element and puts the caret in one of its inputs */
    PartCommands(EditorState editing, PartTree tree, BiConsumer<EObject, String> reveal) {
        this.editing = editing;
        this.tree = tree;
        this.reveal = reveal;
        Control control = tree.viewer.getControl();
        editing.menus.attachTree(control);
        control.addListener(
                SWT.DefaultSelection, event -> editing.selection().ifPresent(element -> reveal.accept(element, "")));
    }

    void showMenu() {
        editing.menus.menu(EditorMenus.PARTS).setVisible(true);
    }

    void add(EClass type, TreeEdits.Place place) {
        change(() -> reveal.accept(editing.edits.add(type, place), ""));
    }

    private void change(Runnable edit) {
        editing.commit();
        editing.attempt(edit);
    }

    private void selectAll(List<EObject> elements) {
        tree.select(elements.stream().map(PartTree::rowOf).toList());
    }

    void duplicate() {
        change(() -> {
            List<String> remarks = InheritedSettings.loadCases(tree.selected().stream()
                    .filter(element -> element.eContainer() != null)
                    .toList());
            show(new TreeEdits.Pasted(editing.edits.duplicate(tree.selected()), remarks));
        });
    }

    void delete() {
        change(this::deleteSelected);
    }

    /** The selection goes to a neighbour, so that one more press of Delete does not take the whole assembly. */
    private void deleteSelected() {
        List<EObject> parts = tree.selected();
        Optional<EObject> neighbour = tree.neighbourOf(parts);
        if (neighbour.isPresent()) {
            tree.viewer.getTree().deselectAll();
            editing.selectWithEdit(neighbour.get());
        }
        editing.edits.delete(parts);
    }

    void rename() {
        editing.selection().ifPresent(element -> reveal.accept(element, "name"));
    }

    void copy() {
        change(this::toClipboard);
    }

    void cut() {
        change(() -> {
            toClipboard();
            deleteSelected();
        });
    }

    private void toClipboard() {
        putText(editing.edits.toText(tree.selected()));
    }

    static void putText(String text) {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }

    static String clipboardText() {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        String text = Objects.toString(clipboard.getContents(TextTransfer.getInstance()), "");
        clipboard.dispose();
        return text;
    }

    void paste() {
        String text = clipboardText();
        editing.selection()
                .ifPresent(selection -> change(() -> show(editing.edits.paste(text, TreeEdits.Place.at(selection)))));
    }

    void insert(MachineFile source, TreeEdits.Place place) {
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
