package org.staybolt.ui;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.staybolt.ui.widgets.Grid;
import org.staybolt.ui.widgets.Icons;
import org.staybolt.ui.widgets.Labels;
import org.staybolt.workspace.Findings;
import org.staybolt.workspace.Machines;

/** What the last save of each file found. A double click leads to the part and the field. */
@NonNullByDefault({})
public final class ProblemsView extends WorkspaceView {
    public static final String ID = "org.staybolt.ui.problems";

    private Grid<IMarker> grid;

    @Override
    Control create(Composite parent) {
        grid = new Grid<>(parent, IMarker.class);
        grid.column(
                "Problem",
                58,
                new Labels<>(IMarker.class, ProblemsView::message)
                        .withTip(ProblemsView::message)
                        .withImage(marker -> Optional.of((isError(marker) ? Icons.FAIL : Icons.WARNING).image())),
                Comparator.comparing(ProblemsView::message));
        grid.column("Part", 24, marker -> marker.getAttribute(Findings.PATH, ""));
        grid.column("File", 14, marker -> marker.getResource().getName());
        grid.column(
                "Line",
                4,
                new Labels<>(IMarker.class, marker -> Integer.toString(line(marker))),
                Comparator.comparingInt(ProblemsView::line));
        grid.onOpen(marker -> Opener.open((IFile) marker.getResource()).ifPresent(editor -> editor.reveal(marker)));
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
        List<IMarker> markers = new ArrayList<>(Findings.of(Machines.root()));
        markers.sort(Comparator.comparing((IMarker marker) -> !isError(marker))
                .thenComparing(marker -> marker.getResource().getFullPath().toString())
                .thenComparingInt(ProblemsView::line));
        grid.show(markers);
        setPartName(markers.isEmpty() ? "Problems" : "Problems (" + markers.size() + ")");
    }
}
