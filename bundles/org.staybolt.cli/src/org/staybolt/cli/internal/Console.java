package org.staybolt.cli.internal;

import java.io.PrintWriter;

/**
 * Where a command writes.
 *
 * @param out for results
 * @param err for messages
 * @param colour whether the results go to a terminal that shows colour
 */
public record Console(PrintWriter out, PrintWriter err, boolean colour) {
    /** Both streams may go to one terminal, so results written before stay before. */
    void message(String line) {
        out.flush();
        err.println(line);
        err.flush();
    }
}
