package org.staybolt.cli.internal;

import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.staybolt.evaluation.Checker;
import org.staybolt.evaluation.EvaluatedMachine;
import org.staybolt.formats.text.MassReport;
import org.staybolt.model.file.MachineFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "weigh",
        description = "List the mass of each part from its solid, and the sizes that are only suggested.")
final class WeighCommand implements Callable<Integer> {
    private final Supplier<Checker> checkers;
    private final Console console;

    @Mixin
    private MachineArgument machine = new MachineArgument();

    @Mixin
    private DisplayOptions display = new DisplayOptions();

    @Option(names = "--part", paramLabel = "PATH", description = "Weigh this part or assembly, not the whole machine.")
    private String part = "";

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
    private String format = "text";

    WeighCommand(Supplier<Checker> checkers, Console console) {
        this.checkers = checkers;
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        boolean json = DisplayOptions.oneOf("--format", format, "text", "json").equals("json");
        Checker checker = checkers.get();
        MachineFile file = machine.read(checker);
        EvaluatedMachine evaluated = new EvaluatedMachine(machine.checker(checker, file), file, () -> false);
        EObject top = part.isEmpty() ? file.machine() : CheckCommand.partAt(file.machine(), part, "--part");
        MassReport report =
                new MassReport(evaluated.masses(top), evaluated.scene(top).suggestions());
        if (json) {
            report.json(console.out());
        } else {
            report.lines(display.units().orElse(evaluated.result().units()), display.colour(console))
                    .forEach(console.out()::println);
        }
        return machine.conclude(evaluated.result(), "weighed", console);
    }
}
