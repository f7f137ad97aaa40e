package org.staybolt.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.staybolt.checks.engine.Checker;
import org.staybolt.checks.results.Attachment;
import org.staybolt.checks.results.MachineResult;
import org.staybolt.checks.results.Problem;
import org.staybolt.checks.results.Verdict;
import org.staybolt.checks.studies.Variable;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.file.UnreadableFile;
import org.staybolt.model.schema.Input;
import org.staybolt.report.CheckedFile;
import org.staybolt.units.quantity.Unit;
import org.staybolt.units.quantity.UnitSystem;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The one machine file of a command, with the values that replace some of its own. */
final class MachineArgument {
    @Parameters(index = "0", paramLabel = "FILE", description = "A .machine file.")
    private String name = "";

    @Option(names = "--set", paramLabel = "PATH=VALUE", description = CheckCommand.SET)
    private List<String> settings = new ArrayList<>();

    private String hash = "";

    String name() {
        return name;
    }

    List<String> settings() {
        return settings;
    }

    /** Of the bytes that were read. */
    String hash() {
        return hash;
    }

    MachineFile read(Checker checker) {
        try {
            byte[] bytes = MachineFile.bytesOf(OutputFile.path(name));
            hash = Attachment.hashOf(bytes);
            MachineFile file = MachineFile.read(bytes, checker.types()).locatedAt(Path.of(name));
            settings.forEach(setting -> CheckCommand.set(Assignment.parse(setting), file.machine()));
            return file;
        } catch (UnreadableFile e) {
            MachineResult refused = MachineResult.of(e);
            throw new UsageError(
                    new CheckedFile(name, refused).describe(refused.problems().get(0)));
        }
    }

    /** @return the exit status */
    int conclude(MachineResult result, Console console) {
        CheckedFile file = new CheckedFile(name, result);
        file.problems(Problem.Kind.ERROR).forEach(problem -> console.message(file.describe(problem)));
        if (result.verdict() == Verdict.FAIL) {
            console.message("staybolt: written, but the machine fails a binding check");
        }
        return Staybolt.status(result.verdict());
    }

    static Variable variable(Checker checker, MachineFile file, String path) {
        Assignment.Target target = new Assignment(path, "").target(file.machine());
        return new Variable(checker, file, target.element(), Input.of(target.attribute()));
    }

    /** With no --units, a plain amount keeps the unit that it is typed in. */
    static Unit unit(Variable variable, MachineFile file, Display display) {
        UnitSystem own = UnitSystem.named(file.machine().getUnits()).orElse(UnitSystem.SI);
        return display.units().map(variable::unitIn).or(variable::typedUnit).orElseGet(() -> variable.unitIn(own));
    }
}
