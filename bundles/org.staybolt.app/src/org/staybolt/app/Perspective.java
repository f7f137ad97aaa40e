package org.staybolt.app;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.staybolt.ui.ProblemsView;
import org.staybolt.ui.ProjectsView;

/** The editor has the whole width. Projects and Problems lie below it. */
public final class Perspective implements IPerspectiveFactory {
    @Override
    @NonNullByDefault({})
    public void createInitialLayout(IPageLayout layout) {
        IFolderLayout below = layout.createFolder("below", IPageLayout.BOTTOM, 0.82f, layout.getEditorArea());
        below.addView(ProblemsView.ID);
        layout.addView(ProjectsView.ID, IPageLayout.LEFT, 0.15f, "below");
    }
}
