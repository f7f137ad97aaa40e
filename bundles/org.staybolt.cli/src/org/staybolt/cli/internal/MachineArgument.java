package org.staybolt.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.editing.ProtectedFiles;
import org.staybolt.evaluation.Checker;
import org.staybolt.evaluation.results.Attachment;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.evaluation.results.Verdict;
import org.staybolt.formats.text.CheckedFile;
import org.staybolt.model.Parameter;
import org.staybolt.model.assignment.Assignment;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.file.UnreadableFile;
import org.staybolt.model.schema.Input;
import org.staybolt.studies.ParameterWarnings;
import org.staybolt.studies.Variable;
import org.staybolt.units.quantity.Unit;
import org.staybolt.units.quantity.UnitSystem;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Reads the one machine file of a command, and applies the values that replace some of its own. */
final class MachineArgument {
    @Parameters(index = "0", paramLabel = "FILE", description = "A .machine file.")
    private String name = "";

    @Option(names = "--set", paramLabel = "PATH=VALUE", description = CheckCommand.SET)
    private List<String> settings = new ArrayList<>();

    @Mixin
    private CaseOption loadCase = new CaseOption();

    @Mixin
    private DateOption date = new DateOption();

    @Mixin
    private StrictOption strictness = new StrictOption();

    private ProtectedFiles sources = new ProtectedFiles();
    private byte[] bytes = new byte[0];
    private @Nullable MachineFile machineFile;
    private List<Parameter> parameters = List.of();

    String name() {
        return name;
    }

    boolean isStrict() {
        return strictness.isOn();
    }

    boolean namesCase() {
        return loadCase.isGiven();
    }

    /** Returns a checker for the load case and the date that were asked for. */
    Checker checker(Checker checker, MachineFile file) {
        return loadCase.apply(date.apply(checker), file.machine());
    }

    List<String> settings() {
        return Stream.concat(settings.stream(), date.words().stream()).toList();
    }

    /** Returns the hash of the bytes that were read. */
    String hash() {
        return Attachment.hashOf(bytes);
    }

    /** Returns the machine's file and those that it reads, before and after {@code --set}. */
    ProtectedFiles sources(MachineResult result) {
        return sources.addNamedIn(Objects.requireNonNull(machineFile), name).addReadFor(result, name);
    }

    MachineFile read(Checker checker) {
        try {
            bytes = MachineFile.bytesOf(OutputFile.path(name));

            MachineFile file = MachineFile.read(bytes, checker.types()).locatedAt(Path.of(name));
            machineFile = file;
            sources = OutputFile.madeFrom(name);
            if (!settings.isEmpty()) {
                sources.addNamedIn(file, name);
            }
            parameters =
                    CheckCommand.set(settings.stream().map(Assignment::parse).toList(), file.machine());
            return file;
        } catch (UnreadableFile e) {
            MachineResult refused = MachineResult.of(e);
            throw new UsageError(
                    new CheckedFile(name, refused).describe(refused.problems().get(0)));
        }
    }

    /**
     * Prints the machine's problems, and returns the exit status.
     *
     * @param done what the command has done, as in "written"
     */
    int conclude(MachineResult checked, String done, Console console) {
        MachineResult result = CheckCommand.withParameterGaps(checked, parameters);
        CheckedFile file = new CheckedFile(name, result);
        result.warnings().forEach(warning -> console.message(file.describe(warning)));
        file.problems(Problem.Kind.ERROR).forEach(problem -> console.message(file.describe(problem)));
        if (result.root().standing().fails()) {
            console.message("staybolt: " + done + ", but the machine fails a binding check");
        } else if (result.verdict() == Verdict.INCOMPLETE) {
            console.message("staybolt: " + done + ", but the machine is incomplete: a gap is open");
        }
        return strictness.status(result);
    }

    /** Returns the exit status of a study, which has shown its own warnings. */
    int conclude(int status, List<Problem> warnings) {
        return strictness.status(status, warnings);
    }

    /** @throws UsageError if a parameter that is set does not reach the parts, since no value could then be called safe */
    Variable variable(Checker checker, MachineFile file, String path) {
        if (!parameters.isEmpty()) {
            ParameterWarnings.of(parameters, checker(checker, file).check(file)).stream()
                    .findFirst()
                    .ifPresent(gap -> {
                        throw new UsageError("--set " + gap.path() + ": " + gap.message());
                    });
        }
        Assignment.Target target = new Assignment(path, "").target(file.machine());
        return new Variable(checker(checker, file), file, target.element(), Input.of(target.attribute()));
    }

    /** With no --units, a plain amount keeps the unit that it is typed in. */
    static Unit unit(Variable variable, MachineFile file, DisplayOptions display) {
        UnitSystem own = UnitSystem.named(file.machine().getUnits()).orElse(UnitSystem.SI);
        return display.units().map(variable::unitIn).or(variable::typedUnit).orElseGet(() -> variable.unitIn(own));
    }
}
