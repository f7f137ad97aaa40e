package org.staybolt.api;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One comparison of a demand with its limit.
 *
 * <p>Clients do not implement this interface.
 */
public interface Check {
    String id();

    String label();

    /** Returns {@code theory}, or the id of an author or a code. */
    String basis();

    /** Returns its source, as that is cited. */
    String source();

    /** Tells whether it counts towards the verdict. If not, it is shown for comparison. */
    boolean isBinding();

    Amount demand();

    Amount limit();

    /** Returns the demand over the limit. */
    double utilisation();

    boolean fails();

    /** Returns what it takes to make the part give way, over what it bears, or nothing if that is not known. */
    OptionalDouble safety();

    /** Returns the name of the worst load case, whose figures these are, or nothing for the machine as typed. */
    Optional<String> loadCase();
}
