package org.staybolt.api;

import java.util.Optional;

/**
 * What the machine editor publishes as its selection, for a command's handler. It may also be the machine or a material. Use it on
 * the workbench's thread.
 *
 * <p>Clients do not implement this interface.
 */
public interface SelectedPart {
    /** Empty for the machine. */
    String path();

    /** With its prefix, as in {@code boilers:Barrel}. */
    String type();

    /** Empty while a check is running, and for a material. */
    Optional<CheckedPart> results();

    /**
     * The text of an input as it was typed; empty if it is left out.
     *
     * @throws IllegalArgumentException if the type has no such input
     */
    Optional<String> input(String name);

    /**
     * Changes an input, as one step that the user can undo. Blank text leaves it out.
     *
     * @throws IllegalArgumentException if the type has no such input, or a new name is refused
     * @throws IllegalStateException if the part is no longer in its machine
     */
    void set(String input, String text);
}
