package org.staybolt.cli.internal;

import java.util.List;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.Problem;
import picocli.CommandLine.Option;

/** This option makes a warning count as a failure. */
final class StrictOption {
    @Option(names = "--strict", description = "Exit with 1 if there is any warning.")
    private boolean strict;

    boolean isOn() {
        return strict;
    }

    /** Returns the exit status, given the one that the command would have without this option. */
    int status(int status, List<Problem> warnings) {
        return strict && status == 0 && !warnings.isEmpty() ? 1 : status;
    }

    int status(MachineResult result) {
        return status(StayboltCommand.status(result.verdict()), result.warnings());
    }
}
