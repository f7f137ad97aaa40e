package org.staybolt.api;

import java.util.Optional;
import org.staybolt.model.Machine;

/**
 * What an {@link Exporter} is asked to write.
 *
 * <p>Clients do not implement this interface.
 */
public interface Export {
    /** A model of its own: a change to it is not saved. */
    Machine model();

    /** The texts of its amounts are in the units that the user has chosen. */
    CheckedMachine results();

    /** The part that was chosen; empty for the whole machine. */
    Optional<CheckedPart> part();
}
