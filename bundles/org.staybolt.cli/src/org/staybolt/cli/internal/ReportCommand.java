package org.staybolt.cli.internal;

import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.staybolt.api.Exporter;
import org.staybolt.api.internal.Exporters;
import org.staybolt.evaluation.Checker;
import org.staybolt.sketches.View;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "report", description = "Write the whole calculation as one HTML or PDF file.")
final class ReportCommand implements Callable<Integer> {
    private final Supplier<Checker> checkers;
    private final String version;
    private final Console console;

    @Mixin
    private FileExport export = new FileExport();

    @Option(names = "--summary", description = "Write the boiler sheet: a few pages on one boiler, for an inspector.")
    private boolean summary;

    @Option(
            names = "--part",
            paramLabel = "PATH",
            description = "With --summary: the boiler, if the machine has several.")
    private String part = "";

    ReportCommand(Supplier<Checker> checkers, String version, Console console) {
        this.checkers = checkers;
        this.version = version;
        this.console = console;
    }

    @Override
    public Integer call() {
        String format = export.output.ending("html", "htm", "pdf").equals("pdf") ? "pdf" : "html";
        if (!summary && !part.isEmpty()) {
            throw new UsageError("--part goes with --summary; the full report is of the whole machine");
        }
        Exporter exporter = Exporters.withId((summary ? "summary-" : "") + format)
                .orElseThrow(() -> new UsageError("the bundle that writes this report is not installed"));
        return export.run(exporter, part, View.USUAL, checkers.get(), version, console);
    }
}
