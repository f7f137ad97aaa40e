package org.staybolt.cli.internal;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.staybolt.evaluation.Checker;
import org.staybolt.evaluation.results.CheckMessage;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.formats.text.CheckedFile;
import org.staybolt.model.Group;
import org.staybolt.model.Machine;
import org.staybolt.model.Parameter;
import org.staybolt.model.Part;
import org.staybolt.model.assignment.Assignment;
import org.staybolt.model.assignment.EditRefused;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.file.UnreadableFile;
import org.staybolt.model.schema.Tree;
import org.staybolt.studies.ParameterWarnings;
import org.staybolt.units.messages.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Check every part of one or more machine files.")
final class CheckCommand implements Callable<Integer> {
    static final String SET =
            "Use another value for a parameter or input, as in \"steam=6 at\". The file is not changed.";

    private final Supplier<Checker> checkers;
    private final Console console;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "A .machine file.")
    private List<String> names = new ArrayList<>();

    @Option(names = "--set", paramLabel = "PATH=VALUE", description = SET)
    private List<String> settings = new ArrayList<>();

    @Option(names = "--explain", paramLabel = "PATH", description = "Show this part's inputs, values and calculations.")
    private List<String> explain = new ArrayList<>();

    @Mixin
    private CaseOption loadCase = new CaseOption();

    @Mixin
    private DateOption date = new DateOption();

    @Mixin
    private ResultOutput output = new ResultOutput();

    CheckCommand(Supplier<Checker> checkers, Console console) {
        this.checkers = checkers;
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        output.validate(console);
        List<Assignment> assignments = settings.stream().map(Assignment::parse).toList();
        Checker checker = date.apply(checkers.get());
        Set<String> explained = new LinkedHashSet<>();
        List<CheckedFile> files = new ArrayList<>();
        for (String name : names) {
            files.add(new CheckedFile(name, check(checker, name, assignments, explained)));
        }
        return output.write(files, explained, true, console);
    }

    private MachineResult check(Checker checker, String name, List<Assignment> assignments, Set<String> explained) {
        try {
            MachineFile file = MachineFile.read(Path.of(name), checker.types());
            List<Parameter> parameters = set(assignments, file.machine());
            explain.forEach(path -> explained.add(Tree.path(partAt(file.machine(), path, "--explain"))));
            return withParameterGaps(
                    loadCase.apply(checker, file.machine())
                            .weighing(explained::contains)
                            .check(file),
                    parameters);
        } catch (UnreadableFile e) {
            return MachineResult.of(e);
        } catch (UsageError | InvalidPathException e) {
            return MachineResult.refused(new Problem(
                    Problem.Kind.ERROR, "", "", 0, CheckMessage.BAD_ARGUMENT.with(String.valueOf(e.getMessage()))));
        }
    }

    /** Applies the assignments, and returns the parameters among what was set. */
    static List<Parameter> set(List<Assignment> assignments, Machine machine) {
        List<Parameter> parameters = new ArrayList<>();
        for (Assignment assignment : assignments) {
            try {
                if (assignment.applyTo(machine) instanceof Parameter parameter) {
                    parameters.add(parameter);
                }
            } catch (EditRefused e) {
                throw new UsageError("--set " + assignment.path() + ": " + e.getMessage());
            }
        }
        return parameters;
    }

    /** Adds a gap for each of these parameters that does not reach the parts. */
    static MachineResult withParameterGaps(MachineResult result, List<Parameter> parameters) {
        return result.withWarnings(ParameterWarnings.of(parameters, result));
    }

    /** Finds the part at a path. The path of a leaf, an input or a value stands for its part. */
    static EObject partAt(Machine machine, String path, String option) {
        Assignment steps = new Assignment(path, "");
        Optional<EObject> element = Tree.find(machine, path)
                .or(() -> Tree.find(machine, steps.owner())
                        .filter(owner -> !(owner instanceof Group group)
                                || group.getParts().isEmpty()));
        while (element.isPresent() && !(element.get() instanceof Part)) {
            element = Optional.ofNullable(element.get().eContainer());
        }
        if (element.isEmpty()) {
            List<String> paths = Tree.paths(machine).stream()
                    .filter(known -> !known.equals(path))
                    .toList();
            String hint = paths.stream()
                    .filter(known -> known.endsWith("." + path))
                    .findFirst()
                    .map(known -> "; did you mean '" + known + "'?")
                    .orElseGet(() -> Spelling.hint(path, paths));
            throw new UsageError(option + ": there is no part '" + path + "'" + hint);
        }
        return element.get();
    }
}
