package org.staybolt.checks;

import java.util.Optional;
import java.util.function.DoubleSupplier;

/**
 * Reads the sizes that a solid or a place is made from, and notes each one that is only suggested.
 *
 * <p>Clients do not implement this interface.
 */
public interface Sizes {
    /** Returns one of the part's own inputs. If it is left out, the suggestion stands in, and what is made from it counts as a guess. */
    default double size(FigureName input, DoubleSupplier suggestion) {
        return size(input.id(), suggestion);
    }

    /** Works like {@link #size(FigureName, DoubleSupplier)}, but a wrong name is found only when the call is made. */
    double size(String input, DoubleSupplier suggestion);

    /** Does the same for an input of another element. */
    default double size(Subject other, FigureName input, DoubleSupplier suggestion) {
        return size(other, input.id(), suggestion);
    }

    /** Works like {@link #size(Subject, FigureName, DoubleSupplier)}, but a wrong name is found only when the call is made. */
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
