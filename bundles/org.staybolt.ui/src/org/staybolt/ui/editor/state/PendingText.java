package org.staybolt.ui.editor.state;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.swt.widgets.Control;

/** Keeps track of the fields whose text reaches the document only when they are left, such as a name. */
public final class PendingText {
    private final List<Runnable> commits = new ArrayList<>();
    private final Set<Control> typing = new HashSet<>();
    private final Runnable changed;

    /** @param changed is run when {@link #isTyping} may have changed */
    PendingText(Runnable changed) {
        this.changed = changed;
    }

    /** Registers a field, with the action that brings its text into the document. */
    public void onCommit(Control control, Runnable commit) {
        commits.add(commit);
        control.addDisposeListener(event -> {
            commits.remove(commit);
            typing.remove(control);
        });
    }

    /** Notes whether a field holds text that the document lacks, which counts as an unsaved edit. */
    public void setTyping(Control control, boolean isTyping) {
        if (isTyping ? typing.add(control) : typing.remove(control)) {
            changed.run();
        }
    }

    boolean isTyping() {
        return !typing.isEmpty();
    }

    /** Brings what is being typed into the document. */
    public void commit() {
        List.copyOf(commits).stream().filter(commits::contains).forEach(Runnable::run);
    }
}
