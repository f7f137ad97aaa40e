package org.staybolt.ui.widgets;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.OwnerDrawLabelProvider;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.TreeItem;
import org.staybolt.layout.DrawingStyle;
import org.staybolt.results.CheckResult;
import org.staybolt.units.quantity.UnitSystem;

/** Paints a check's utilisation as a bar in a cell. */
@NonNullByDefault({})
public final class BarColumn extends OwnerDrawLabelProvider {
    private final Function<Object, Optional<CheckResult>> checks;

    public BarColumn(Function<Object, Optional<CheckResult>> checks) {
        this.checks = checks;
    }

    @Override
    protected void measure(Event event, Object element) {
        // The row is as high as its text.
    }

    @Override
    protected void erase(Event event, Object element) {
        // The platform paints the selection.
    }

    @Override
    protected void paint(Event event, Object element) {
        Rectangle cell = event.item instanceof TreeItem item
                ? item.getBounds(event.index)
                : ((TableItem) event.item).getBounds(event.index);
        DrawingStyle look = Theme.look(UnitSystem.SI);
        checks.apply(element)
                .ifPresent(check -> look.bar(
                        new GcSurface(event.gc),
                        check,
                        event.x + 2,
                        event.y + Math.rint((event.height - 1.25 * look.em()) / 2),
                        cell.width - 8));
    }
}
