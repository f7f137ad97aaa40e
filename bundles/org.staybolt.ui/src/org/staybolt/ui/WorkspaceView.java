package org.staybolt.ui;

import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.part.ViewPart;

/** Shows something of the workspace, and shows it afresh after each change there. */
@NonNullByDefault({})
abstract class WorkspaceView extends ViewPart {
    private Control control;

    /** Gives the control that takes the focus. */
    abstract Control create(Composite parent);

    abstract void refresh();

    @Override
    public final void createPartControl(Composite parent) {
        control = create(parent);
        Display display = parent.getDisplay();
        IResourceChangeListener listener = event -> display.asyncExec(() -> {
            if (!control.isDisposed()) {
                refresh();
            }
        });
        ResourcesPlugin.getWorkspace().addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
        control.addDisposeListener(event -> ResourcesPlugin.getWorkspace().removeResourceChangeListener(listener));
        refresh();
    }

    @Override
    public final void setFocus() {
        control.setFocus();
    }
}
