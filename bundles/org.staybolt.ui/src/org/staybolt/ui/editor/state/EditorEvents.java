package org.staybolt.ui.editor.state;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Control;

/** Tells the pages of one editor what has changed. */
public final class EditorEvents {
    private final List<Consumer<EditorEvent>> listeners = new ArrayList<>();

    EditorEvents() {}

    /** Adds a listener, which is removed when its control is disposed of. */
    public void listen(Control control, Consumer<EditorEvent> listener) {
        listeners.add(listener);
        control.addDisposeListener(event -> listeners.remove(listener));
    }

    void fire(EditorEvent change) {
        for (Consumer<EditorEvent> listener : List.copyOf(listeners)) {
            if (listeners.contains(listener)) {
                listener.accept(change);
            }
        }
    }
}
