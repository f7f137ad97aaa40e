package org.staybolt.cli.internal;

import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.staybolt.api.internal.Exporters;
import org.staybolt.evaluation.Checker;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "report", description = "Write the whole calculation as one HTML or PDF file.")
final class ReportCommand implements Callable<Integer> {
    private final Supplier<Checker> checkers;
    private final String version;
    private final Console console;

    @Mixin
    private FileExport export = new FileExport();

    ReportCommand(Supplier<Checker> checkers, String version, Console console) {
        this.checkers = checkers;
        this.version = version;
        this.console = console;
    }

    @Override
    public Integer call() {
        String format = export.output.ending("html", "htm", "pdf").equals("pdf") ? "pdf" : "html";
        return export.run(Exporters.withId(format).orElseThrow(), "", checkers.get(), version, console);
    }
}
