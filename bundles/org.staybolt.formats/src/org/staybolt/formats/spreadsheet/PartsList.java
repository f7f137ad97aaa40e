package org.staybolt.formats.spreadsheet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.staybolt.evaluation.Checker;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.schema.Tree;
import org.staybolt.readers.spreadsheet.SheetRow;
import org.staybolt.readers.spreadsheet.SpreadsheetFault;
import org.staybolt.readers.spreadsheet.SpreadsheetFile;
import org.staybolt.readers.spreadsheet.Worksheet;

/** A machine as a spreadsheet, and back. */
public final class PartsList {
    /** The sheet and the encoding to read. One that is empty is chosen. */
    public record Choice(String sheet, String encoding) {
        public static final Choice USUAL = new Choice("", "");
    }

    /**
     * A row as it was read.
     *
     * @param fault why no part can be made of it; else empty
     * @param errors those that the check finds in what is made of it
     */
    public record Line(int number, List<String> cells, String fault, List<String> errors) {}

    /**
     * The content of a list, as it was read.
     *
     * @param sheet the one that was read
     * @param notes what was left out or guessed
     * @param lines the headings, and then the rows under them
     */
    public record Preview(String sheet, List<String> notes, List<Line> lines) {
        public List<String> faults() {
            return lines.stream()
                    .filter(line -> !line.fault().isEmpty())
                    .map(line -> "row " + line.number() + ": " + line.fault())
                    .toList();
        }

        public List<String> errors() {
            return lines.stream()
                    .flatMap(line -> line.errors().stream().map(error -> "row " + line.number() + ": " + error))
                    .toList();
        }
    }

    /** The machine that an import has made, and the list that it was made from. */
    public record Imported(MachineFile file, Preview preview) {}

    private PartsList() {}

    public static byte[] csv(MachineFile file) throws IOException, SpreadsheetFault {
        return CsvWriter.write(ListWriter.table(file));
    }

    public static byte[] xlsx(MachineFile file) throws IOException, SpreadsheetFault {
        return XlsxWriter.write(ListWriter.table(file));
    }

    /** Returns the names of the sheets that hold anything. A CSV file has none. */
    public static List<String> sheets(byte[] bytes) throws SpreadsheetFault {
        return new SpreadsheetFile(bytes, "")
                .pages.stream()
                        .filter(page -> !page.isEmpty() && !page.name.isEmpty())
                        .map(page -> page.name)
                        .toList();
    }

    /**
     * Reads CSV, XLSX, XLS or ODS, whichever the content is.
     *
     * @param target where the machine is to be saved; it is named after that if the list has no row for it
     * @throws SpreadsheetFault if no machine can be made of the rows
     */
    public static Imported read(byte[] bytes, Choice choice, Checker checker, Path target, BooleanSupplier cancelled)
            throws SpreadsheetFault {
        Imported imported = attempt(bytes, choice, checker, target, cancelled);
        if (!imported.preview().faults().isEmpty()) {
            throw new SpreadsheetFault(
                    Stream.concat(imported.preview().notes().stream(), imported.preview().faults().stream())
                            .toList());
        }
        return imported;
    }

    /** Reads a list as {@link #read} does, but only marks the bad rows. */
    public static Preview preview(byte[] bytes, Choice choice, Checker checker, Path target, BooleanSupplier cancelled)
            throws SpreadsheetFault {
        return attempt(bytes, choice, checker, target, cancelled).preview();
    }

    private static Imported attempt(
            byte[] bytes, Choice choice, Checker checker, Path target, BooleanSupplier cancelled)
            throws SpreadsheetFault {
        SpreadsheetFile list = new SpreadsheetFile(bytes, choice.encoding());
        Worksheet page = list.choose(choice.sheet());
        ListReader reader = new ListReader(page, checker.types());
        if (!reader.rowOf.containsKey(reader.machine)) {
            reader.machine.setName(String.valueOf(target.getFileName()).replaceFirst("\\.[^.]*$", ""));
        }
        MachineFile file = MachineFile.of(reader.machine).locatedAt(target);
        // While rows are bad, the check would mostly miss what they hold.
        Map<Integer, List<String>> errors = reader.faults.isEmpty()
                ? errorsByRow(reader, checker.check(file, cancelled).problems())
                : Map.of();
        return new Imported(
                file,
                new Preview(
                        page.name,
                        list.notes,
                        reader.table.stream()
                                .map(row -> new Line(
                                        row.number(),
                                        row.cells().stream()
                                                .map(SheetRow.Cell::text)
                                                .toList(),
                                        reader.faults.getOrDefault(row.number(), ""),
                                        errors.getOrDefault(row.number(), List.of())))
                                .toList()));
    }

    /** Sorts the errors by their rows. One that has no row goes with the headings. */
    private static Map<Integer, List<String>> errorsByRow(ListReader reader, List<Problem> problems) {
        List<Problem> errors = problems.stream().filter(Problem::isError).toList();
        Map<String, Integer> rows = new HashMap<>();
        if (!errors.isEmpty()) {
            reader.rowOf.forEach((element, row) -> rows.merge(Tree.path(element), row, Math::max));
        }
        return errors.stream()
                .collect(Collectors.groupingBy(
                        error -> rows.getOrDefault(
                                error.path(), reader.table.get(0).number()),
                        Collectors.mapping(
                                error -> (error.path().isEmpty() ? "" : error.path() + ": ") + error.message(),
                                Collectors.toList())));
    }
}
