package org.staybolt.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.staybolt.editing.NamedFiles;
import org.staybolt.editing.ProtectedFiles;
import org.staybolt.evaluation.Checker;
import org.staybolt.formats.spreadsheet.PartsList;
import org.staybolt.formats.text.Style;
import org.staybolt.model.file.AtomicFile;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.file.UnreadableFile;
import org.staybolt.readers.spreadsheet.SpreadsheetFault;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "import", description = "Make a machine file from a parts list (CSV, XLSX, XLS, ODS).")
final class ImportCommand implements Callable<Integer> {
    private final Supplier<Checker> checkers;
    private final Console console;

    @Parameters(index = "0", paramLabel = "PARTS", description = "A .csv, .xlsx, .xls or .ods file.")
    private String name = "";

    @Mixin
    private OutputFile output = new OutputFile();

    @Option(
            names = "--unfinished",
            description = "Write the machine even if inputs are missing or wrong, so that they can be corrected there.")
    private boolean unfinished;

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "The sheet to read; else the first that is shown and has a list.")
    private String sheet = "";

    @Option(names = "--encoding", paramLabel = "NAME", description = "That of a CSV file, such as windows-1251.")
    private String encoding = "";

    ImportCommand(Supplier<Checker> checkers, Console console) {
        this.checkers = checkers;
        this.console = console;
    }

    @Override
    public Integer call() {
        Checker checker = checkers.get();
        try {
            PartsList.Imported imported = PartsList.read(
                    MachineFile.bytesOf(OutputFile.path(name)),
                    new PartsList.Choice(sheet, encoding),
                    checker,
                    output.path(),
                    () -> false);
            NamedFiles.checkImported(imported.file(), OutputFile.path(name));
            String option = imported.preview().sheet().isEmpty() ? " with --encoding" : "; --sheet chooses";
            imported.preview()
                    .notes()
                    .forEach(note -> console.message(Style.PLAIN.paint(name + ": warning: " + note + option, false)));
            List<String> errors = imported.preview().errors();
            tell(errors.stream());
            if (!errors.isEmpty() && !unfinished) {
                throw new UsageError("nothing was written; --unfinished writes the machine with these errors in it");
            }
            ProtectedFiles sources = OutputFile.madeFrom(name).addNamedIn(imported.file(), "the imported machine");
            output.checkMachineTarget(sources, checker.types());
            byte[] old = Files.isRegularFile(output.path()) ? MachineFile.bytesOf(output.path()) : new byte[0];
            keepBackup(old, imported.file().toBytes(), sources);
            output.write(imported.file().toBytes(), sources);
            return errors.isEmpty() ? 0 : StayboltCommand.INVALID;
        } catch (SpreadsheetFault | UnreadableFile | IOException e) {
            tell(
                    e instanceof SpreadsheetFault list
                            ? list.lines().stream()
                            : Stream.of(String.valueOf(e.getMessage())));
            throw new UsageError("nothing was written");
        }
    }

    private void tell(Stream<String> errors) {
        errors.forEach(error -> console.message(Style.PLAIN.paint(name + ": error: " + error, false)));
    }

    /** A list has no comments, and may be of another machine, so what it replaces is kept. */
    private void keepBackup(byte[] old, byte[] written, ProtectedFiles sources) {
        if (old.length > 0 && !Arrays.equals(old, written)) {
            Path copy = output.path().resolveSibling(output.path().getFileName() + ".bak");
            try {
                sources.checkTarget(copy);
                AtomicFile.write(copy, old);
            } catch (IOException e) {
                throw new UsageError("cannot write " + copy + ": " + AtomicFile.cause(e));
            }
            console.message("staybolt: the file that is replaced is kept as " + copy);
        }
    }
}
