package org.staybolt.ui.widgets;

import org.eclipse.jface.viewers.ColumnViewer;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.window.ToolTip;

/** The tips of a viewer's rows, for an owner that must hide one when its row has changed. */
public final class RowTips extends ColumnViewerToolTipSupport {
    public RowTips(ColumnViewer viewer) {
        super(viewer, ToolTip.NO_RECREATE, false);
    }
}
