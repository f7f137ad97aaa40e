package org.staybolt.cli.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.staybolt.documents.wording.Working;
import org.staybolt.evaluation.Checker;
import org.staybolt.evaluation.results.Verdict;
import org.staybolt.formats.text.Style;
import org.staybolt.model.assignment.EditRefused;
import org.staybolt.studies.StudyError;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * Reads the command line and runs its command. Whatever goes wrong, the exit status is 2 and no stack trace is shown.
 */
@Command(
        name = "staybolt",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        usageHelpWidth = 100,
        description =
                "Checks the strength of a machine's parts by elasticity theory and by the rules of five 19th-century books.",
        footer = {
            "",
            "Exit status: 0 all pass, 1 a binding check fails or a gap is open (with --strict: or a warning), 2 anything is invalid.",
            Working.DISCLAIMER
        })
public final class StayboltCommand {
    static final int INVALID = 2;

    private StayboltCommand() {}

    public static int run(Supplier<Checker> checker, String version, Console console, String... arguments) {
        CommandLine line = new CommandLine(new StayboltCommand());
        line.getCommandSpec().version("staybolt " + version);
        Map<String, Object> commands = new LinkedHashMap<>();
        commands.put("new", new NewCommand(checker, console));
        commands.put("check", new CheckCommand(checker, console));
        commands.put("calc", new CalcCommand(checker, console));
        commands.put("size", new SizeCommand(checker, console));
        commands.put("sweep", new SweepCommand(checker, console));
        commands.put("realise", new RealiseCommand(checker, console));
        commands.put("weigh", new WeighCommand(checker, console));
        commands.put("report", new ReportCommand(checker, version, console));
        commands.put("export", new ExportCommand(checker, version, console));
        commands.put("import", new ImportCommand(checker, console));
        commands.put("types", new TypesCommand(checker, console));
        commands.put("materials", new MaterialsCommand(checker, console));
        commands.put("open", new OpenCommand());
        // Reading a command's annotations takes a while, so only the one that is asked for is added.
        if (arguments.length > 0 && commands.containsKey(arguments[0])) {
            commands.keySet().retainAll(Set.of(arguments[0]));
        }
        commands.values().forEach(line::addSubcommand);
        line.setOut(console.out())
                .setErr(console.err())
                .setExpandAtFiles(false)
                .setColorScheme(CommandLine.Help.defaultColorScheme(
                        console.colour() ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF))
                .setParameterExceptionHandler((fault, given) -> misuse(fault, console))
                .setExecutionExceptionHandler((fault, command, parsed) -> failure(fault, console));
        int status;
        try {
            if (arguments.length == 0) {
                line.usage(console.err());
            }
            status = arguments.length == 0 ? INVALID : line.execute(arguments);
        } catch (VirtualMachineError | LinkageError e) {
            status = failure(e, console);
        }
        if (console.out().checkError()) {
            console.message("staybolt: could not write all results");
            return INVALID;
        }
        console.err().flush();
        return status;
    }

    static int status(Verdict verdict) {
        return switch (verdict) {
            case PASS -> 0;
            case INCOMPLETE, FAIL -> 1;
            case INVALID -> INVALID;
        };
    }

    private static int misuse(ParameterException fault, Console console) {
        console.message("staybolt: " + fault.getMessage());
        UnmatchedArgumentException.printSuggestions(fault, console.err());
        console.message("Try '" + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return INVALID;
    }

    private static int failure(Throwable fault, Console console) {
        if (fault instanceof OutOfMemoryError) {
            console.message("staybolt: there is not enough memory; give Java more, as with STAYBOLT_OPTS=-Xmx4g");
            return INVALID;
        }
        boolean worded = fault instanceof UsageError || fault instanceof StudyError || fault instanceof EditRefused;
        console.message(
                Style.PLAIN.paint("staybolt: " + (worded ? fault.getMessage() : "could not finish: " + fault), false));
        return INVALID;
    }
}
