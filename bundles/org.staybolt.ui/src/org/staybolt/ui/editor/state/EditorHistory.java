package org.staybolt.ui.editor.state;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.staybolt.editing.Document;
import org.staybolt.editing.Edit;

/** Undoes and redoes the steps of one editor, and selects the element that a step has changed. */
public final class EditorHistory {
    private final Document document;
    private final PendingText pending;
    private final EditorSelection selection;
    private List<Edit> latest = List.of();
    private List<Edit> latestStructural = List.of();

    EditorHistory(Document document, PendingText pending, EditorSelection selection) {
        this.document = document;
        this.pending = pending;
        this.selection = selection;
    }

    void note(List<Edit> made) {
        latest = made;
        if (made.stream().anyMatch(Edit::isStructural)) {
            latestStructural = made;
        }
    }

    /** Returns the edits that caused the latest {@link EditorEvent#STRUCTURE}. */
    public List<Edit> structuralEdits() {
        return latestStructural;
    }

    /** Text that is being typed counts as the last step. */
    public boolean canUndo() {
        return pending.isTyping() || document.undoLabel().isPresent();
    }

    public boolean canRedo() {
        return document.redoLabel().isPresent();
    }

    public void undo() {
        pending.commit();
        latest = List.of();
        document.undo();
        // The edits are taken back last first.
        showPlaceOf(latest.stream().reduce((first, second) -> second));
    }

    public void redo() {
        pending.commit();
        latest = List.of();
        document.redo();
        showPlaceOf(latest.stream().findFirst());
    }

    /** Selects a part that has come back, or else the one that an edit was made in. */
    private void showPlaceOf(Optional<Edit> edit) {
        Stream<EObject> restored = latest.stream()
                .flatMap(each ->
                        each instanceof Edit.Splice splice && splice.in() ? Stream.of(splice.child()) : Stream.empty());
        Stream<EObject> edited = edit.stream()
                .flatMap(each -> each instanceof Edit.Retype retype
                        ? Stream.of(retype.element())
                        : each instanceof Edit.Splice splice ? Stream.of(splice.parent()) : Stream.empty());
        document.machine()
                .flatMap(machine -> Stream.concat(restored, edited)
                        .filter(element -> EcoreUtil.isAncestor(machine, element))
                        .findFirst())
                .map(Ancestors::rowOf)
                .ifPresent(selection::select);
    }
}
