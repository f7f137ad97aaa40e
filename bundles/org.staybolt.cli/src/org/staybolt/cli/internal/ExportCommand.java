package org.staybolt.cli.internal;

import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.staybolt.checks.engine.Checker;
import org.staybolt.checks.results.Problem;
import org.staybolt.documents.Checked;
import org.staybolt.exchange.Plates;
import org.staybolt.exchange.lists.ListError;
import org.staybolt.exchange.lists.PartsList;
import org.staybolt.model.Machine;
import org.staybolt.model.file.MachineFile;
import org.staybolt.report.CheckedFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "export", description = "Write a drawing (SVG, DXF) or a parts list (CSV, XLSX).")
final class ExportCommand implements Callable<Integer> {
    private final Supplier<Checker> checkers;
    private final Console console;

    @Mixin
    private MachineArgument machine = new MachineArgument();

    @Mixin
    private OutputFile output = new OutputFile();

    @Option(names = "--part", paramLabel = "PATH", description = "Draw this part or assembly, not the whole machine.")
    private String part = "";

    @Mixin
    private Display display = new Display();

    ExportCommand(Supplier<Checker> checkers, Console console) {
        this.checkers = checkers;
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        String ending = output.ending("svg", "dxf", "csv", "xlsx");
        Checker checker = checkers.get();
        MachineFile file = machine.read(checker);
        if (ending.equals("svg") || ending.equals("dxf")) {
            return draw(Checked.of(checker, file, () -> false), ending.equals("svg"));
        }
        if (!part.isEmpty()) {
            throw new UsageError(
                    "--part is for drawings; a parts list is of the whole machine, since its parts name each other");
        }
        if (machine.isStrict()) {
            throw new UsageError("--strict is for drawings; a parts list has no verdict");
        }
        try {
            output.write(ending.equals("csv") ? PartsList.csv(file) : PartsList.xlsx(file), machine.name());
        } catch (ListError e) {
            throw new UsageError(machine.name() + ": " + e.getMessage());
        }
        return 0;
    }

    private int draw(Checked checked, boolean svg) {
        Machine root = checked.file().machine();
        Plates plates = new Plates(
                checked,
                part.isEmpty() ? root : CheckCommand.partAt(root, part, "--part"),
                display.units().orElse(checked.result().units()));
        if (plates.isEmpty()) {
            throw new UsageError("there is nothing to draw: "
                    + checked.result().problems().stream()
                            .filter(Problem::isError)
                            .findFirst()
                            .map(new CheckedFile(machine.name(), checked.result())::describe)
                            .orElse("no part there has a sketch"));
        }
        output.write(svg ? plates.svg() : plates.dxf(), machine.name());
        return machine.conclude(checked.result(), console);
    }
}
