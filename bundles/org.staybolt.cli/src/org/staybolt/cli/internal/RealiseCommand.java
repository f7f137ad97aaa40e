package org.staybolt.cli.internal;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.staybolt.editing.DesignConverter;
import org.staybolt.editing.ProtectedFiles;
import org.staybolt.evaluation.Checker;
import org.staybolt.evaluation.EvaluatedMachine;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.model.file.MachineFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "realise", description = "Replace a design by the part that it describes, and write the machine.")
final class RealiseCommand implements Callable<Integer> {
    private final Supplier<Checker> checkers;
    private final Console console;

    @Mixin
    private MachineArgument machine = new MachineArgument();

    @Parameters(index = "1", paramLabel = "PATH", description = "Of the design.")
    private String path = "";

    @Mixin
    private OutputFile output = new OutputFile();

    RealiseCommand(Supplier<Checker> checkers, Console console) {
        this.checkers = checkers;
        this.console = console;
    }

    @Override
    public Integer call() {
        MachineFile file = machine.read(checkers.get());
        Checker checker = machine.checker(checkers.get(), file);
        EObject design = CheckCommand.partAt(file.machine(), path, "realise");
        EvaluatedMachine checked = new EvaluatedMachine(checker, file, () -> false);
        EcoreUtil.replace(
                design,
                DesignConverter.realise(
                        design, checked.resultOf(design), checked.result().units()));
        MachineResult result = checker.check(file);
        List<String> before = errors(checked.result());
        errors(result).stream()
                .filter(error -> !before.contains(error))
                .findFirst()
                .ifPresent(error -> {
                    throw new UsageError(
                            "nothing was written, since without the design there would be this error: " + error);
                });
        ProtectedFiles sources = machine.sources(result);
        output.checkMachineTarget(sources, checker.types());
        output.write(file.toBytes(), sources);
        return machine.conclude(result, "written", console);
    }

    private static List<String> errors(MachineResult result) {
        return result.problems().stream()
                .filter(Problem::isError)
                .map(error -> error.path() + ": " + error.message())
                .toList();
    }
}
