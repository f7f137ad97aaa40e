package org.staybolt.ui;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.staybolt.model.ModelPackage;
import org.staybolt.ui.widgets.Actions;
import org.staybolt.ui.widgets.Icons;
import org.staybolt.ui.widgets.Labels;
import org.staybolt.ui.widgets.Theme;
import org.staybolt.ui.widgets.TreeContent;
import org.staybolt.workspace.Machines;
import org.staybolt.workspace.ProblemMarkers;

/** Lists the projects and their machine files, each with the verdict of its last save. */
@NonNullByDefault({})
public final class ProjectsView extends WorkspaceView {
    public static final String ID = "org.staybolt.ui.projects";

    private TreeViewer viewer;

    @Override
    Control create(Composite parent) {
        viewer = new TreeViewer(parent, SWT.SINGLE | SWT.V_SCROLL | SWT.H_SCROLL);
        viewer.setContentProvider(
                new TreeContent(ProjectsView::members, row -> Optional.ofNullable(((IResource) row).getParent())));
        viewer.setLabelProvider(
                new Labels<>(IResource.class, resource -> resource.getName().replaceFirst("\\.machine$", ""))
                        .withImage(resource -> Optional.of(icon(resource)))
                        .withTip(resource -> Objects.toString(resource.getLocation(), "")));
        ColumnViewerToolTipSupport.enableFor(viewer);
        viewer.setInput(Machines.root());
        viewer.addDoubleClickListener(event -> selectedFile().ifPresent(Opener::open));
        getSite().setSelectionProvider(viewer);
        viewer.getControl().setMenu(Actions.contextMenu(getSite(), ID, viewer.getControl(), viewer));
        return Theme.onPaper(viewer.getControl());
    }

    private static List<?> members(Object row) {
        try {
            return !(row instanceof IContainer container)
                    ? List.of()
                    : Arrays.stream(container.members())
                            .filter(member -> Machines.isMachine(member)
                                    || member instanceof IContainer
                                            && !member.getName().startsWith(".")
                                            && (!member.isVirtual()
                                                    || !members(member).isEmpty()))
                            .toList();
        } catch (CoreException closed) {
            return List.of();
        }
    }

    private static Image icon(IResource resource) {
        if (!(resource instanceof IFile)) {
            return Icons.FOLDER.image();
        }
        List<IMarker> markers = ProblemMarkers.of(resource);
        if (markers.isEmpty()) {
            return Icons.of(ModelPackage.Literals.MACHINE);
        }
        return (markers.stream().anyMatch(ProblemsView::isError) ? Icons.FAIL : Icons.WARNING).image();
    }

    private Optional<IFile> selectedFile() {
        return viewer.getStructuredSelection().getFirstElement() instanceof IFile file
                ? Optional.of(file)
                : Optional.empty();
    }

    @Override
    void refresh() {
        viewer.refresh();
        viewer.expandAll();
    }
}
