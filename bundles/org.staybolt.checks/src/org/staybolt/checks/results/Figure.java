package org.staybolt.checks.results;

import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.model.schema.Tree;
import org.staybolt.units.Measure;
import org.staybolt.units.quantity.Quantity;
import org.staybolt.units.quantity.Unit;
import org.staybolt.units.quantity.UnitSystem;

/**
 * An input or value, and how it came about. Figures share their operands, so compare them by identity.
 *
 * @param part the path of the part that lists it
 * @param name within that part: {@code thickness}, {@code leaf3.stress}
 * @param measure null for a parameter, of which only the dimension is known
 */
public record Figure(
        String part,
        String name,
        String letter,
        String label,
        Quantity quantity,
        @Nullable Measure measure,
        Origin origin) {
    public String path() {
        return Tree.join(part, name);
    }

    /** In SI. */
    public double value() {
        return quantity.value();
    }

    public Unit unit(UnitSystem system) {
        Measure known = measure;
        return known == null ? system.unit(quantity.dimension()) : system.unit(known);
    }

    public String siUnit() {
        Measure known = measure;
        return known == null
                ? quantity.dimension().measure().map(Measure::siUnit).orElseGet(quantity.dimension()::baseUnits)
                : known.siUnit();
    }

    /** With its unit, to four significant digits. */
    public String format(UnitSystem system) {
        return unit(system).format(value(), 4);
    }
}
