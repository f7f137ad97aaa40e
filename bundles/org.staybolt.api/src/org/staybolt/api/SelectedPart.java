package org.staybolt.api;

import java.util.Optional;

/**
 * A part that is selected in the machine editor, as a command's handler gets it. It may also be the machine or a material. Use it on
 * the workbench's thread.
 *
 * <p>Clients do not implement this interface.
 */
public interface SelectedPart {
    /** Returns its path, which is empty for the machine. */
    String path();

    /** Returns its type with the prefix, as in {@code boilers:Barrel}. */
    String type();

    /** Returns its results. There are none while a check is running, and none for a material. */
    Optional<CheckedPart> results();

    /**
     * Returns the text of an input as it was typed, or nothing if it is left out.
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
