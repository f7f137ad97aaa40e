package org.staybolt.app;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.staybolt.ui.ProblemsView;
import org.staybolt.ui.ProjectsView;

/** The editor has the whole window. Problems comes up below it, and Projects beside it, when they are wanted. */
public final class Perspective implements IPerspectiveFactory {
    @Override
    @NonNullByDefault({})
    public void createInitialLayout(IPageLayout layout) {
        layout.addPlaceholder(ProjectsView.ID, IPageLayout.LEFT, 0.15f, layout.getEditorArea());
        layout.addPlaceholder(ProblemsView.ID, IPageLayout.BOTTOM, 0.78f, layout.getEditorArea());
    }
}
