package org.staybolt.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.staybolt.checks.engine.Checker;
import org.staybolt.documents.Checked;
import org.staybolt.documents.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "report", description = "Write the whole calculation as one HTML or PDF file.")
final class ReportCommand implements Callable<Integer> {
    private final Supplier<Checker> checkers;
    private final String version;
    private final Console console;

    @Mixin
    private MachineArgument machine = new MachineArgument();

    @Mixin
    private OutputFile output = new OutputFile();

    @Mixin
    private Display display = new Display();

    ReportCommand(Supplier<Checker> checkers, String version, Console console) {
        this.checkers = checkers;
        this.version = version;
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        boolean pdf = output.ending("html", "htm", "pdf").equals("pdf");
        Checker checker = checkers.get();
        Checked checked = Checked.of(checker, machine.read(checker), () -> false);
        Report.Imprint imprint = new Report.Imprint(
                Path.of(machine.name()).getFileName().toString(),
                machine.hash(),
                machine.settings(),
                version,
                LocalDate.now());
        try (Progress progress = new Progress(console, "Writing")) {
            Report report = new Report(
                    checked, imprint, display.units().orElse(checked.result().units()), progress);
            output.write(pdf ? report.pdf() : report.html(), machine.name());
        }
        return machine.conclude(checked.result(), console);
    }
}
