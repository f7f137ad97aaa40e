package org.staybolt.cli.internal;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.evaluation.Checker;
import org.staybolt.evaluation.results.CaseResult;
import org.staybolt.model.Machine;
import org.staybolt.model.schema.Tree;
import picocli.CommandLine.Option;

/** This option picks one load case. */
final class CaseOption {
    @Option(
            names = "--case",
            paramLabel = "NAME",
            description = "Show and judge this load case alone, or \"as typed\" for none.")
    private @Nullable String name;

    boolean isGiven() {
        return name != null;
    }

    /** @throws UsageError if the machine has no such case */
    Checker apply(Checker checker, Machine machine) {
        String wanted = name;
        if (wanted == null) {
            return checker;
        }
        List<String> names = machine.getCases().stream().map(Tree::name).toList();
        if (names.contains(wanted.strip())) {
            return checker.showing(wanted.strip());
        }
        if (wanted.strip().equalsIgnoreCase(CaseResult.AS_TYPED)) {
            return checker.showing("");
        }
        throw new UsageError("--case: there is no load case '" + wanted + "'; "
                + (names.isEmpty()
                        ? "the machine has none"
                        : names.stream().collect(Collectors.joining("', '", "the machine has '", "'"))));
    }
}
