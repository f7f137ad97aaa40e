package org.staybolt.api;

import java.util.List;
import java.util.Optional;

/**
 * The results of a machine. They never change.
 *
 * <p>Clients do not implement this interface.
 */
public interface CheckedMachine {
    String name();

    Status status();

    /** Every part, in tree order. */
    List<CheckedPart> parts();

    Optional<CheckedPart> part(String path);

    /** Those of the machine and of all its parts. */
    List<Finding> findings();
}
