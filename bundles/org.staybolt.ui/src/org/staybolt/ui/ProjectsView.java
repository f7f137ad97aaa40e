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
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPage;
import org.staybolt.model.ModelPackage;
import org.staybolt.ui.editor.MachineInput;
import org.staybolt.ui.widgets.Actions;
import org.staybolt.ui.widgets.Branches;
import org.staybolt.ui.widgets.Icons;
import org.staybolt.ui.widgets.Labels;
import org.staybolt.ui.widgets.Theme;
import org.staybolt.workspace.Findings;
import org.staybolt.workspace.Machines;

/** The projects and their machine files, each with the verdict of its last save. */
@NonNullByDefault({})
public final class ProjectsView extends WorkspaceView {
    public static final String ID = "org.staybolt.ui.projects";

    private TreeViewer viewer;

    @Override
    Control create(Composite parent) {
        viewer = new TreeViewer(parent, SWT.SINGLE | SWT.V_SCROLL | SWT.H_SCROLL);
        viewer.setContentProvider(
                new Branches(ProjectsView::members, row -> Optional.ofNullable(((IResource) row).getParent())));
        viewer.setLabelProvider(
                new Labels<>(IResource.class, resource -> resource.getName().replaceFirst("\\.machine$", ""))
                        .withImage(resource -> Optional.of(icon(resource)))
                        .withTip(resource -> Objects.toString(resource.getLocation(), "")));
        ColumnViewerToolTipSupport.enableFor(viewer);
        viewer.setInput(Machines.root());
        viewer.addDoubleClickListener(event -> selectedFile().ifPresent(Opener::open));
        Actions.contextMenu(viewer.getControl(), menu -> {
            selectedFile().ifPresent(file -> {
                menu.add(Actions.of("&Open", () -> Opener.open(file)));
                menu.add(Actions.of(file.isLinked() ? "&Remove from This List" : "&Delete…", () -> delete(file)));
                menu.add(new Separator());
            });
            menu.add(Actions.of("New &Machine…", () -> NewWizard.open(NewWizard.Kind.MACHINE)));
            menu.add(Actions.of("New &Project…", () -> NewWizard.open(NewWizard.Kind.PROJECT)));
        });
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
        List<IMarker> markers = Findings.of(resource);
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

    private void delete(IFile file) {
        IWorkbenchPage page = getSite().getPage();
        boolean sure = file.isLinked()
                || MessageDialog.openConfirm(
                        getSite().getShell(), "Delete", "Delete " + file.getName() + " from the disk?");
        try {
            if (sure
                    && page.closeEditors(
                            page.findEditors(new MachineInput(file), null, IWorkbenchPage.MATCH_INPUT), true)) {
                file.delete(IResource.KEEP_HISTORY | IResource.FORCE, null);
            }
        } catch (CoreException e) {
            Opener.tell("Cannot delete " + file.getName(), e);
        }
    }

    @Override
    void refresh() {
        viewer.refresh();
        viewer.expandAll();
    }
}
