package org.staybolt.api;

import java.io.IOException;

/**
 * Writes a file from a machine. Publish it as a declarative service: {@code staybolt export} and the workbench's Export menu
 * then offer it.
 */
public interface Exporter {
    /** Returns the word that chooses it after {@code --format}. No other exporter may have it. */
    String id();

    /** Returns its name in the menu, as in "Drawing as SVG". */
    String label();

    /** Returns the ending of its files, without the dot. */
    String ending();

    /** Tells whether it can write one part alone; see {@link Export#part}. */
    default boolean takesPart() {
        return false;
    }

    /** Tells whether it follows the viewpoint and the cut of {@link Export#pictureOptions}. If not, the command refuses those options. */
    default boolean takesView() {
        return false;
    }

    /** Tells the same for {@link PictureOptions#byMaterial}. */
    default boolean takesColouring() {
        return false;
    }

    /** Returns false if it writes only what the machine's file holds. The command then does not exit with the verdict. */
    default boolean showsResults() {
        return true;
    }

    /**
     * Gives the content of the file, which Staybolt then writes whole or not at all. It is called off the workbench's thread.
     *
     * @throws IOException with a message for the user, if this machine cannot be exported
     */
    byte[] export(Export export) throws IOException;
}
