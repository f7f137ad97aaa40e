package org.staybolt.ui;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.ControlContribution;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.staybolt.api.internal.Templates;
import org.staybolt.ui.editor.MachineInput;
import org.staybolt.ui.widgets.Actions;
import org.staybolt.ui.widgets.Icons;
import org.staybolt.ui.widgets.Labels;
import org.staybolt.ui.widgets.SortedTable;
import org.staybolt.ui.widgets.Theme;
import org.staybolt.workspace.Machines;
import org.staybolt.workspace.ProblemMarkers;

/** Lists what the last save of each file found. A double click leads to the part and the field. */
@NonNullByDefault({})
public final class ProblemsView extends WorkspaceView {
    public static final String ID = "org.staybolt.ui.problems";

    private SortedTable<IMarker> grid;
    private boolean onlyOpenFile = true;
    private Optional<IFile> open = Optional.empty();
    private final IPartListener2 follower = new IPartListener2() {
        @Override
        public void partActivated(IWorkbenchPartReference part) {
            if (!openFile().equals(open)) {
                refresh();
            }
        }
    };

    @Override
    Control create(Composite parent) {
        grid = new SortedTable<>(parent, IMarker.class);
        grid.column(
                "Problem",
                58,
                new Labels<>(IMarker.class, ProblemsView::message)
                        .withTip(ProblemsView::message)
                        .withImage(marker -> Optional.of((isError(marker) ? Icons.FAIL : Icons.WARNING).image())),
                Comparator.comparing(ProblemsView::message));
        grid.column("Part", 24, marker -> marker.getAttribute(ProblemMarkers.PATH, ""));
        grid.column("File", 14, marker -> marker.getResource().getName());
        grid.column(
                "Line",
                4,
                new Labels<>(IMarker.class, marker -> Integer.toString(line(marker))),
                Comparator.comparingInt(ProblemsView::line));
        grid.onOpen(Opener::open);
        getSite().setSelectionProvider(grid.selectionProvider());
        grid.table().setMenu(Actions.contextMenu(getSite(), ID, grid.table(), grid.selectionProvider()));
        addSwitch();
        getSite().getPage().addPartListener(follower);
        return grid.table();
    }

    private void addSwitch() {
        getViewSite().getActionBars().getToolBarManager().add(new ControlContribution("onlyOpenFile") {
            @Override
            protected Control createControl(Composite parent) {
                // The margin covers the separator that the tool bar keeps behind a control.
                Composite frame = Theme.panel(parent, 1, 4);
                Button only = Theme.onPaper(new Button(frame, SWT.CHECK));
                only.setText("Only the open file");
                only.setSelection(onlyOpenFile);
                only.addListener(SWT.Selection, event -> {
                    onlyOpenFile = only.getSelection();
                    refresh();
                });
                return frame;
            }
        });
    }

    @Override
    public void dispose() {
        getSite().getPage().removePartListener(follower);
        super.dispose();
    }

    private Optional<IFile> openFile() {
        return Optional.ofNullable(getSite().getPage().getActiveEditor())
                .flatMap(editor -> editor.getEditorInput() instanceof MachineInput input
                        ? Optional.of(input.file())
                        : Optional.empty());
    }

    private static String message(IMarker marker) {
        return marker.getAttribute(IMarker.MESSAGE, "");
    }

    private static int line(IMarker marker) {
        return marker.getAttribute(IMarker.LINE_NUMBER, 0);
    }

    static boolean isError(IMarker marker) {
        return marker.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_ERROR;
    }

    @Override
    void refresh() {
        open = openFile();
        // A part that is kept as a template lacks its loads, and that is no problem.
        List<IMarker> markers = ProblemMarkers.of(Machines.root()).stream()
                .filter(marker -> open.filter(marker.getResource()::equals).isPresent()
                        || (open.isEmpty() || !onlyOpenFile)
                                && !marker.getResource().getProject().getName().equals(Templates.FOLDER))
                .collect(Collectors.toCollection(ArrayList::new));
        markers.sort(Comparator.comparing((IMarker marker) -> !isError(marker))
                .thenComparing(marker -> marker.getResource().getFullPath().toString())
                .thenComparingInt(ProblemsView::line));
        grid.show(markers);
        setPartName(markers.isEmpty() ? "Problems" : "Problems (" + markers.size() + ")");
    }
}
