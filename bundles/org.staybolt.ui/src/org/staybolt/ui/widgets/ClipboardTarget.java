package org.staybolt.ui.widgets;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;

/** Does the Edit menu's Cut, Copy and Paste for a table, while a control that it serves has the focus. */
public interface ClipboardTarget {
    String KEY = "org.staybolt.clipboard";

    void cut();

    void copy();

    void paste();

    /** Pastes while the field of one of its cells has the focus. */
    default void pasteInto(Text cell) {
        cell.paste();
    }

    default void serve(Control control) {
        control.setData(KEY, this);
    }

    static Optional<ClipboardTarget> at(@Nullable Control focus) {
        return focus != null && focus.getData(KEY) instanceof ClipboardTarget target
                ? Optional.of(target)
                : Optional.empty();
    }
}
