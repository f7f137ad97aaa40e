package org.staybolt.ui.widgets;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CellLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;

/** Shows a table whose columns share its width, and which a click on a heading sorts. */
public final class SortedTable<T> {
    private final Class<T> type;
    private final Composite frame;
    private final TableColumnLayout layout = new SharedColumns();
    private final TableViewer viewer;
    private List<T> rows = List.of();
    private Comparator<T> order = (first, second) -> 0;

    public SortedTable(Composite parent, Class<T> type) {
        this.type = type;
        frame = new Composite(parent, SWT.NONE);
        frame.setLayout(layout);
        viewer = new TableViewer(frame, SWT.FULL_SELECTION | SWT.VIRTUAL);
        viewer.setUseHashlookup(true);
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        Theme.onPaper(viewer.getTable()).setHeaderVisible(true);
        ColumnViewerToolTipSupport.enableFor(viewer);
    }

    public Control control() {
        return frame;
    }

    public ISelectionProvider selectionProvider() {
        return viewer;
    }

    public Table table() {
        return viewer.getTable();
    }

    public void column(String title, int weight, Function<T, String> text) {
        column(
                title,
                weight,
                new Labels<>(type, text).withTip(row -> text.apply(row).length() > 2 * weight ? text.apply(row) : ""),
                Comparator.comparing(text, String.CASE_INSENSITIVE_ORDER));
    }

    public void column(String title, int weight, CellLabelProvider labels, Comparator<T> ascending) {
        TableViewerColumn column = new TableViewerColumn(viewer, SWT.NONE);
        column.setLabelProvider(labels);
        TableColumn heading = column.getColumn();
        heading.setText(title);
        layout.setColumnData(heading, new ColumnWeightData(weight, 40));
        heading.addListener(SWT.Selection, event -> {
            boolean reversed = table().getSortColumn() == heading && table().getSortDirection() == SWT.UP;
            table().setSortColumn(heading);
            table().setSortDirection(reversed ? SWT.DOWN : SWT.UP);
            order = reversed ? ascending.reversed() : ascending;
            show(rows);
        });
    }

    public void show(List<T> newRows) {
        rows = newRows;
        int top = table().getTopIndex();
        viewer.setInput(rows.stream().sorted(order).toList());
        table().setTopIndex(top);
    }

    public void select(T row) {
        viewer.setSelection(new StructuredSelection(row), true);
    }

    public void onSelect(Consumer<T> action) {
        viewer.addSelectionChangedListener(event -> selected().ifPresent(action));
    }

    /** Sets the action for a double click or Enter. */
    public void onOpen(Consumer<T> action) {
        viewer.addDoubleClickListener(event -> selected().ifPresent(action));
    }

    public Optional<T> selected() {
        return Optional.ofNullable(viewer.getStructuredSelection().getFirstElement())
                .map(type::cast);
    }
}
