package org.staybolt.ui.widgets;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.CellLabelProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.jface.viewers.ViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.TreeItem;
import org.staybolt.documents.layout.DrawingStyle;
import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.units.quantity.UnitSystem;

/**
 * Paints a check's utilisation as a bar in a cell. JFace's own painter would also measure and erase every cell of every column, which
 * slows the painting of a tree on GTK.
 */
@NonNullByDefault({})
public final class BarColumn extends CellLabelProvider {
    public static final int ICON_ROOM = 22;

    private final Function<Object, Optional<CheckResult>> checks;

    private String lacking = "";
    private Optional<ColumnLabelProvider> icon = Optional.empty();
    private Control control;
    private Listener painter;

    public BarColumn(Function<Object, Optional<CheckResult>> checks) {
        this.checks = checks;
    }

    /** Sets the words for a cell that has no check. */
    public BarColumn otherwise(String words) {
        lacking = words;
        return this;
    }

    /** Puts the icon of these labels before the bar, and takes their tip. That spares GTK the painting of one more column. */
    public BarColumn after(ColumnLabelProvider labels) {
        icon = Optional.of(labels);
        return this;
    }

    @Override
    public String getToolTipText(Object row) {
        return icon.map(labels -> labels.getToolTipText(row)).orElse(null);
    }

    @Override
    protected void initialize(ColumnViewer viewer, ViewerColumn column) {
        control = viewer.getControl();
        painter = event -> {
            if (event.item.getData() != null && viewer.getLabelProvider(event.index) == this) {
                paint(event, event.item.getData());
            }
        };
        control.addListener(SWT.PaintItem, painter);
    }

    @Override
    public void dispose(ColumnViewer viewer, ViewerColumn column) {
        if (!control.isDisposed()) {
            control.removeListener(SWT.PaintItem, painter);
        }
        super.dispose(viewer, column);
    }

    @Override
    public void update(ViewerCell cell) {
        icon.ifPresent(labels -> labels.update(cell));
        if (!control.getBounds().isEmpty()) {
            Rectangle bounds = cell.getBounds();
            control.redraw(bounds.x, bounds.y, bounds.width, bounds.height, true);
        }
    }

    private void paint(Event event, Object element) {
        Rectangle cell = event.item instanceof TreeItem item
                ? item.getBounds(event.index)
                : ((TableItem) event.item).getBounds(event.index);
        int indent = icon.isPresent() ? ICON_ROOM : 0;
        DrawingStyle style = Theme.style(UnitSystem.SI);
        checks.apply(element)
                .ifPresentOrElse(
                        check -> style.bar(
                                new GcSurface(event.gc),
                                check,
                                cell.x + 2 + indent,
                                event.y + Math.rint((event.height - 1.25 * style.em()) / 2),
                                cell.width - 8 - indent),
                        () -> new GcSurface(event.gc)
                                .text(
                                        lacking,
                                        cell.x + 4,
                                        event.y + event.height / 2.0 + 0.35 * style.em(),
                                        style.face(),
                                        style.palette().unknown()));
    }
}
