package org.staybolt.ui;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.staybolt.ui.widgets.Actions;
import org.staybolt.ui.widgets.Icons;
import org.staybolt.ui.widgets.Labels;
import org.staybolt.ui.widgets.SortedTable;
import org.staybolt.workspace.Machines;
import org.staybolt.workspace.ProblemMarkers;

/** What the last save of each file found. A double click leads to the part and the field. */
@NonNullByDefault({})
public final class ProblemsView extends WorkspaceView {
    public static final String ID = "org.staybolt.ui.problems";

    private SortedTable<IMarker> grid;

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
        return grid.table();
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
        List<IMarker> markers = new ArrayList<>(ProblemMarkers.of(Machines.root()));
        markers.sort(Comparator.comparing((IMarker marker) -> !isError(marker))
                .thenComparing(marker -> marker.getResource().getFullPath().toString())
                .thenComparingInt(ProblemsView::line));
        grid.show(markers);
        setPartName(markers.isEmpty() ? "Problems" : "Problems (" + markers.size() + ")");
    }
}
