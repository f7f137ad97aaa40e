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

    private String lacking = "";

    public BarColumn(Function<Object, Optional<CheckResult>> checks) {
        this.checks = checks;
    }

    /** With these words in a cell that has no check. */
    public BarColumn otherwise(String words) {
        lacking = words;
        return this;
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
                .ifPresentOrElse(
                        check -> look.bar(
                                new GcSurface(event.gc),
                                check,
                                event.x + 2,
                                event.y + Math.rint((event.height - 1.25 * look.em()) / 2),
                                cell.width - 8),
                        () -> new GcSurface(event.gc)
                                .text(
                                        lacking,
                                        event.x + 4,
                                        event.y + event.height / 2.0 + 0.35 * look.em(),
                                        look.face(),
                                        look.palette().unknown()));
    }
}
