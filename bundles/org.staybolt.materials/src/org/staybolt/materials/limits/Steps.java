package org.staybolt.materials.limits;

import org.staybolt.checks.Source;
import org.staybolt.units.Measure;

/**
 * The working of a limit. As on a sheet, the formula that is shown is the one that is evaluated.
 *
 * <p>Clients do not implement this interface.
 */
public interface Steps {
    /** Lets later formulas name a figure by a letter. */
    void given(String letter, Term figure);

    /** Works a formula out now. Later formulas know the result by its letter. */
    Term step(String letter, String label, Measure measure, Source source, String formula);
}
