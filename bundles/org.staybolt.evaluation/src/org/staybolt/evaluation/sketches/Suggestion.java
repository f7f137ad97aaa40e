package org.staybolt.evaluation.sketches;

import org.staybolt.units.Measure;
import org.staybolt.units.quantity.UnitSystem;

/**
 * A size that is left out, and what stands in for it.
 *
 * @param path of the input
 * @param value in SI
 */
public record Suggestion(String path, double value, Measure measure) {
    public String amount(UnitSystem units) {
        return units.unit(measure).format(value, 3);
    }
}
