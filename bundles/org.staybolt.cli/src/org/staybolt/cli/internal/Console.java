package org.staybolt.cli.internal;

import java.io.PrintWriter;

/**
 * Holds the streams to which a command writes.
 *
 * @param out for results
 * @param err for messages
 * @param colour whether the results go to a terminal that shows colour
 */
public record Console(PrintWriter out, PrintWriter err, boolean colour) {
    /** Writes a message after the results so far, since both streams may go to one terminal. */
    void message(String line) {
        out.flush();
        err.println(line);
        err.flush();
    }
}
