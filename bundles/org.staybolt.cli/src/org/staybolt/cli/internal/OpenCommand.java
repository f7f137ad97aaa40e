package org.staybolt.cli.internal;

import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The start script opens the workbench itself. It sends here only what is not a good request, for help or an error. */
@Command(name = "open", description = "Start the workbench.")
final class OpenCommand implements Runnable {
    @Parameters(arity = "0..1", paramLabel = "FILE", description = "A .machine file to show.")
    private String file = "";

    @Override
    public void run() {
        throw new UsageError(file + ": there is no such file");
    }
}
