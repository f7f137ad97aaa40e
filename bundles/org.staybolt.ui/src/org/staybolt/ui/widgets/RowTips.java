package org.staybolt.ui.widgets;

import org.eclipse.jface.viewers.ColumnViewer;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.window.ToolTip;

/** Shows the tips of a viewer's rows, and lets its owner hide one when the row has changed. */
public final class RowTips extends ColumnViewerToolTipSupport {
    public RowTips(ColumnViewer viewer) {
        super(viewer, ToolTip.NO_RECREATE, false);
    }
}
