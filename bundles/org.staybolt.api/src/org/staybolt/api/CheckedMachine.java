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

    /** Returns every part, in tree order. */
    List<CheckedPart> parts();

    Optional<CheckedPart> part(String path);

    /** Returns the findings of the machine and of all its parts. */
    List<Finding> findings();

    /** Returns the choices of {@code limits} that its checked parts are held to. */
    List<String> limits();

    /** Returns the authors and codes that bind in any of its checked parts, besides theory. */
    List<String> rules();

    /** Returns the ways in which its parts can fail that no check covers. */
    List<String> notChecked();
}
