package org.staybolt.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.staybolt.checks.Distribution;

/**
 * The results of one part. They never change.
 *
 * <p>Clients do not implement this interface.
 */
public interface CheckedPart {
    /** Returns its names from the machine down, as in {@code boiler.barrel}. */
    String path();

    /** Returns its type with the prefix, as in {@code boilers:Barrel}. */
    String type();

    /** Returns the worst of its own status and those of the parts in it. */
    Status status();

    /** Returns its inputs that are quantities, by name. */
    Map<String, Amount> inputs();

    /** Returns its choices and materials by the names of their inputs, also those that it takes from a default or from a part around it. */
    Map<String, String> settings();

    /** Returns its values by name. A value that does not exist is left out, and a note says why. */
    Map<String, Amount> values();

    /** Gives the curve or field of which a value is the peak. It is empty for any other value. */
    Optional<Distribution> distribution(String value);

    List<Check> checks();

    /** Returns its own binding check with the highest utilisation. */
    Optional<Check> governing();

    /** Returns its own findings, without those of the parts in it. */
    List<Finding> findings();

    List<String> notes();
}
