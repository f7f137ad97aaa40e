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

    /** Finds the nearest enclosing part that makes an offer; see {@link Sheet#offer}. */
    Optional<Subject> offerer(OfferName name);

    /** Works like {@link #offerer(OfferName)}, but a wrong name is found only when the call is made. */
    Optional<Subject> offerer(String name);

    /** Reads what the nearest enclosing part offers. If none does, the figure is absent. */
    double offered(OfferName name);

    /** Works like {@link #offered(OfferName)}, but a wrong name is found only when the call is made. */
    double offered(String name);

    /** Reads what one part offers itself. If it does not, the figure is absent. */
    double offered(Subject other, OfferName name);

    /** Works like {@link #offered(Subject, OfferName)}, but a wrong name is found only when the call is made. */
    double offered(Subject other, String name);
}
