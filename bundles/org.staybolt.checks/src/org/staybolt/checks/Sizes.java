package org.staybolt.checks;

import java.util.Optional;
import java.util.function.DoubleSupplier;

/**
 * Reads the sizes that a solid or a place is made from, and notes each one that is only suggested.
 *
 * <p>Clients do not implement this interface.
 */
public interface Sizes {
    /** One of the part's own inputs. If it is left out, the suggestion stands in, and what is made from it counts as a guess. */
    double size(String input, DoubleSupplier suggestion);

    /** The same for an input of another element. */
    double size(Subject other, String input, DoubleSupplier suggestion);

    /** The nearest enclosing part that offers a figure of this name; see {@link Sheet#offer}. */
    Optional<Subject> offerer(String name);

    /** What that part offers. If there is none, the figure is absent. */
    double offered(String name);

    /** What one part offers itself. */
    double offered(Subject other, String name);

    /** Whether that part offers a figure of this name. */
    boolean offers(Subject other, String name);
}
