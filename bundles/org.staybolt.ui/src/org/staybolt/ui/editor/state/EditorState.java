package org.staybolt.ui.editor.state;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPartSite;
import org.staybolt.editing.Document;
import org.staybolt.editing.Edit;
import org.staybolt.editing.TreeEdits;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.model.assignment.EditRefused;

/** Joins what the pages of one editor share, and passes each change of the document on to it. */
public final class EditorState {
    public final Document document;
    public final TreeEdits edits;
    public final EditorEvents events = new EditorEvents();
    public final PendingText pending;
    public final EditorResults results;
    public final EditorSelection selection;
    public final EditorHistory history;
    public final PublishedSelection published = new PublishedSelection(this);
    public final EditorMenus menus;
    private final Control home;
    private final Supplier<Path> location;

    /**
     * @param location gives the path of the editor's file, against which the names of other files are resolved
     * @param typed is run when a field begins or ceases to hold text that the document lacks
     */
    public EditorState(
            Document document, IWorkbenchPartSite site, Control home, Supplier<Path> location, Runnable typed) {
        this.document = document;
        this.home = home;
        this.location = location;
        edits = new TreeEdits(document);
        menus = new EditorMenus(site, home, published);
        pending = new PendingText(typed);
        results = new EditorResults(document, home, location, events);
        selection = new EditorSelection(document, events, pending);
        history = new EditorHistory(document, pending, selection);
        document.onChange(this::changed);
    }

    private void changed(List<Edit> made) {
        results.follow(made);
        history.note(made);
        if (made.stream().anyMatch(Edit::isStructural)) {
            selection.followStructure();
            events.fire(EditorEvent.STRUCTURE);
        } else {
            events.fire(EditorEvent.TEXT);
        }
    }

    public Shell shell() {
        return home.getShell();
    }

    /** Returns the path of the editor's file. */
    public Path location() {
        return location.get();
    }

    public boolean isDirty() {
        return document.isDirty() || pending.isTyping();
    }

    /** Does an edit, and tells the user if it is refused. */
    public void attempt(Runnable edit) {
        try {
            edit.run();
        } catch (EditRefused refusal) {
            MessageDialog.openInformation(shell(), "Nothing was changed", refusal.getMessage());
        }
    }

    /** Replaces a design by the part that it describes. */
    public void realise(EObject design) {
        pending.commit();
        attempt(() -> {
            PartResult result = results.of(design)
                    .filter(any -> results.isCurrent())
                    .orElseThrow(() -> new EditRefused("The design is still being worked out. Try again in a moment."));
            selection.select(edits.realise(design, result, results.units()));
        });
    }
}
