package org.staybolt.materials.library;

import org.staybolt.units.quantity.Quantity;
import org.staybolt.units.quantity.UnitSystem;

/**
 * One figure of a table, with its source.
 *
 * @param property an input of {@code Material}, or a figure that only an author uses
 * @param printed as the source gives it: one amount, a range, or a rule such as {@code tensileStrength / 4}
 * @param value what a check uses: the lower end of a range of strengths, the middle of a range of moduli
 */
public record LibraryFigure(String property, String printed, Quantity value, String source) {
    public String format(UnitSystem units) {
        return units.unit(value.dimension()).format(value.value(), 4);
    }
}
