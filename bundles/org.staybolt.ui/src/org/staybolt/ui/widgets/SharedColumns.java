package org.staybolt.ui.widgets;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Widget;

/**
 * Shares a table's width among its columns. GTK resizes a table's columns while it is laid out. JFace would take that for the user's wish, and
 * lay it out again without end.
 */
@NonNullByDefault({})
public final class SharedColumns extends TableColumnLayout {
    private boolean layingOut;

    @Override
    protected void layout(Composite frame, boolean flush) {
        layingOut = true;
        try {
            super.layout(frame, flush);
        } finally {
            layingOut = false;
        }
    }

    @Override
    protected void updateColumnData(Widget column) {
        if (!layingOut) {
            super.updateColumnData(column);
        }
    }
}
