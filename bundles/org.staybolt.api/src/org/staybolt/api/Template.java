package org.staybolt.api;

import java.io.IOException;

/**
 * A machine to start from. Publish it as a declarative service: {@code staybolt new} and the workbench's New from Template then
 * offer it.
 */
public interface Template {
    /** The word that chooses it on the command line. No other template may have it. */
    String id();

    String label();

    /** One sentence. */
    String description();

    /** The text of a machine file. */
    String text() throws IOException;
}
