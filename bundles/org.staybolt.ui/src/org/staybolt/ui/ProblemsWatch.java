package org.staybolt.ui;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IMarkerDelta;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.staybolt.ui.editor.MachineEditor;
import org.staybolt.ui.widgets.MainWindow;
import org.staybolt.workspace.ProblemMarkers;

/** Brings Problems up when a check of the open file finds an error, and takes it away again once there is none. */
public final class ProblemsWatch {
    /** A view that the last run has left open counts as brought up. */
    private boolean broughtUp = MainWindow.page().findViewReference(ProblemsView.ID) != null;

    private Optional<IFile> open = Optional.empty();

    private ProblemsWatch() {}

    public static void start() {
        ProblemsWatch watch = new ProblemsWatch();
        Display display = Display.getCurrent();
        MainWindow.page().addPartListener(new IPartListener2() {
            @Override
            @NonNullByDefault({})
            public void partActivated(IWorkbenchPartReference part) {
                display.asyncExec(() -> watch.follow(Set.of()));
            }
        });
        ResourcesPlugin.getWorkspace()
                .addResourceChangeListener(
                        event -> {
                            Set<IResource> marked = Stream.of(event.findMarkerDeltas(ProblemMarkers.MARKER, false))
                                    .map(IMarkerDelta::getResource)
                                    .collect(Collectors.toSet());
                            if (!marked.isEmpty() && !display.isDisposed()) {
                                display.asyncExec(() -> watch.follow(marked));
                            }
                        },
                        IResourceChangeEvent.POST_CHANGE);
    }

    /** Acts when the open file has been marked anew, or another has become the open one. */
    private void follow(Set<IResource> marked) {
        if (PlatformUI.getWorkbench().isClosing()) {
            return;
        }
        Optional<IFile> before = open;
        open = MachineEditor.active().map(MachineEditor::file);
        open.filter(file -> marked.contains(file) || !open.equals(before)).ifPresent(file -> {
            IWorkbenchPage page = MainWindow.page();
            IViewReference view = page.findViewReference(ProblemsView.ID);
            List<IMarker> markers = ProblemMarkers.of(file);
            boolean wanted = markers.stream().anyMatch(ProblemsView::isError);
            if (view == null && wanted) {
                bringUp(page);
            } else if (view != null && !wanted && broughtUp) {
                broughtUp = false;
                page.hideView(view);
            }
        });
    }

    private void bringUp(IWorkbenchPage page) {
        try {
            page.showView(ProblemsView.ID, null, IWorkbenchPage.VIEW_VISIBLE);
            broughtUp = true;
        } catch (PartInitException e) {
            Platform.getLog(ProblemsWatch.class).log(e.getStatus());
        }
    }
}
