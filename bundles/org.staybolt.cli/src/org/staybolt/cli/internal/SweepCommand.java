package org.staybolt.cli.internal;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.staybolt.evaluation.Checker;
import org.staybolt.formats.text.StudyWarnings;
import org.staybolt.formats.text.Style;
import org.staybolt.formats.text.SweepReport;
import org.staybolt.model.assignment.Assignment;
import org.staybolt.model.file.MachineFile;
import org.staybolt.studies.SweepResult;
import org.staybolt.studies.Variable;
import org.staybolt.units.quantity.Unit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "sweep", description = "Tabulate the utilisations against one input or parameter.")
final class SweepCommand implements Callable<Integer> {
    private static final Pattern SHARED_UNIT = Pattern.compile("([-−]?[\\d.,]+)\\.\\.[-−]?[\\d.,]+\\s*([\\p{L}°]\\S*)");

    private final Supplier<Checker> checkers;
    private final Console console;

    @Mixin
    private MachineArgument machine = new MachineArgument();

    @Parameters(
            index = "1",
            paramLabel = "PATH=FROM..TO",
            description = "As in \"steam=4 at..8 at\" or \"steam=4..8 at\".")
    private String range = "";

    @Option(names = "--steps", paramLabel = "N", description = "From the first row to the last; 10 if left out.")
    private int steps = 10;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default), json or csv.")
    private String format = "text";

    @Mixin
    private DisplayOptions display = new DisplayOptions();

    SweepCommand(Supplier<Checker> checkers, Console console) {
        this.checkers = checkers;
        this.console = console;
    }

    private static List<String> ends(String range) {
        int dots = range.indexOf("..");
        if (dots < 1 || range.substring(dots + 2).isBlank() || range.contains("...")) {
            throw new UsageError("expected a range such as \"4 at..8 at\" but found '" + range + "'");
        }
        Matcher shared = SHARED_UNIT.matcher(range.replaceAll("\\s*\\.\\.\\s*", ".."));
        return List.of(
                shared.matches() ? shared.group(1) + " " + shared.group(2) : range.substring(0, dots),
                range.substring(dots + 2));
    }

    @Override
    public Integer call() throws IOException {
        String form = DisplayOptions.oneOf("--format", format, "text", "json", "csv");
        Assignment assignment = Assignment.parse(range);
        List<String> ends = ends(assignment.value().strip());
        Checker checker = checkers.get();
        MachineFile file = machine.read(checker);
        Variable variable = machine.variable(checker, file, assignment.path());
        Unit unit = MachineArgument.unit(variable, file, display);
        SweepResult sweep;
        try (Progress progress = new Progress(console, "Sweeping")) {
            sweep = SweepResult.of(
                    variable.telling(progress), variable.read(ends.get(0)), variable.read(ends.get(1)), steps);
        }
        switch (form) {
            case "json" -> SweepReport.json(sweep, console.out());
            case "csv" -> {
                console.out().print(SweepReport.csv(sweep, unit, ','));
                if (!sweep.between().isEmpty() || !sweep.remark().isEmpty()) {
                    SweepReport.summary(sweep, unit)
                            .lines()
                            .forEach(line -> console.message(Style.PLAIN.paint(line, false)));
                }
                StudyWarnings.lines(sweep.warnings()).forEach(console::message);
            }
            default -> SweepReport.lines(sweep, unit, display.colour(console)).forEach(console.out()::println);
        }
        return machine.conclude(StayboltCommand.status(sweep.verdict()), sweep.warnings());
    }
}
