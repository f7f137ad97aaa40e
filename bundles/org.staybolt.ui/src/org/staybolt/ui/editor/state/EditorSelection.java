package org.staybolt.ui.editor.state;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.editing.Document;
import org.staybolt.model.Machine;
import org.staybolt.model.schema.Tree;

/** Holds the selected element of one editor, and the field that the caret was last in. */
public final class EditorSelection {
    private final Document document;
    private final EditorEvents events;
    private final PendingText pending;
    private @Nullable EObject selected;
    private String selectedPath = "";
    private @Nullable FormField focused;

    EditorSelection(Document document, EditorEvents events, PendingText pending) {
        this.document = document;
        this.events = events;
        this.pending = pending;
        document.machine().ifPresent(machine -> selected = machine);
    }

    /** Returns the selected element. There is none while the source cannot be read. */
    public Optional<EObject> element() {
        return Optional.ofNullable(selected);
    }

    /** Returns the path of the part that holds the selected element. The machine's path is empty. */
    public String partPath() {
        return element().map(Ancestors::partOf).map(Tree::path).orElse("");
    }

    public void select(EObject element) {
        if (element != selected) {
            pending.commit();
            selected = element;
            selectedPath = Tree.path(element);
            events.fire(EditorEvent.SELECTION);
        }
    }

    public void select(String path) {
        document.machine().ifPresent(machine -> select(Ancestors.nearest(machine, path)));
    }

    /** Selects an element just before a change of the tree, and leaves it to that change to tell the pages. */
    public void selectWithEdit(EObject element) {
        selected = element;
    }

    /** If the selected element has left the machine, selects what is now at its path, or nearest to that. */
    void followStructure() {
        EObject before = selected;
        Optional<Machine> machine = document.machine();
        if (machine.isEmpty()) {
            selected = null;
        } else if (before == null || !EcoreUtil.isAncestor(machine.get(), before)) {
            selected = Ancestors.nearest(machine.get(), selectedPath);
        }
        selectedPath = element().map(Tree::path).orElse(selectedPath);
    }

    public void focus(FormField field) {
        focused = field;
        events.fire(EditorEvent.FOCUS);
    }

    /** Returns the field that the caret was last in, if it belongs to the selected part. */
    public Optional<FormField> focused() {
        return Optional.ofNullable(focused)
                .filter(field -> element()
                        .filter(shown -> Ancestors.partOf(field.element()) == Ancestors.partOf(shown))
                        .isPresent());
    }
}
