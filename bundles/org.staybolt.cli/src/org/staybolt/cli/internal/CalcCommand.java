package org.staybolt.cli.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.staybolt.evaluation.Checker;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.formats.text.CheckedFile;
import org.staybolt.model.Machine;
import org.staybolt.model.assignment.Assignment;
import org.staybolt.model.assignment.SinglePartMachine;
import org.staybolt.model.file.MachineFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "calc",
        description = "Check one part, with no file.",
        footer = {
            "",
            "Besides the inputs that 'staybolt types TYPE' lists:",
            "  leaf1.length=90cm                       an input of a numbered child",
            "  section=Circle section.diameter=8cm     a child of a given type, and its input",
            "  load1=TYPE load1.at=2m                  the same, where there may be several",
            "  material.allowableStress=30MPa          a property of the material",
            "  rules=redtenbacher                      the rules that bind besides theory",
            "  limits=books safetyFactor=5                the margin that theory is held to"
        })
final class CalcCommand implements Callable<Integer> {
    private final Supplier<Checker> checkers;
    private final Console console;

    @Parameters(index = "0", paramLabel = "TYPE", description = "A part type; 'staybolt types' lists them.")
    private String type = "";

    @Parameters(index = "1..*", paramLabel = "NAME=VALUE", description = "An input.")
    private List<String> inputs = new ArrayList<>();

    @Option(names = "--brief", description = "Leave the calculations out.")
    private boolean brief;

    @Mixin
    private ResultOutput output = new ResultOutput();

    @Mixin
    private DateOption date = new DateOption();

    CalcCommand(Supplier<Checker> checkers, Console console) {
        this.checkers = checkers;
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        output.validate(console);
        Checker checker = date.apply(checkers.get());
        Machine machine = new SinglePartMachine(checker.types(), SinglePartMachine.typeNamed(checker.types(), type))
                .with(inputs.stream().map(Assignment::parse).toList());
        output.units().ifPresent(system -> machine.setUnits(system.id()));
        MachineResult result = checker.weighing(path -> true).check(MachineFile.of(machine));
        Set<String> all = result.parts().stream().map(PartResult::path).collect(Collectors.toSet());
        return output.write(List.of(new CheckedFile("", result)), all, !brief, console);
    }
}
