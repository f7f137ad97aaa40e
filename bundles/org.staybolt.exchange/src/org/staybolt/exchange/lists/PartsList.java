package org.staybolt.exchange.lists;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.staybolt.checks.engine.Checker;
import org.staybolt.checks.results.Problem;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.schema.Tree;

/** A machine as a spreadsheet, and back. */
public final class PartsList {
    /**
     * What an import gave.
     *
     * @param errors those of the check, each with its row
     */
    public record Imported(MachineFile file, List<String> errors) {}

    private PartsList() {}

    public static byte[] csv(MachineFile file) throws IOException, ListError {
        return CsvSheet.write(ListWriter.table(file));
    }

    public static byte[] xlsx(MachineFile file) throws IOException, ListError {
        return XlsxSheet.write(ListWriter.table(file));
    }

    /**
     * Reads CSV or XLSX, whichever the content is.
     *
     * @param target where the machine is to be saved; it is named after that if the list has no row for it
     * @throws ListError if no machine can be made of the rows
     */
    public static Imported read(byte[] bytes, Checker checker, Path target, BooleanSupplier cancelled)
            throws ListError {
        ListReader reader = new ListReader(rows(bytes), checker.types());
        if (!reader.rowOf.containsKey(reader.machine)) {
            reader.machine.setName(String.valueOf(target.getFileName()).replaceFirst("\\.[^.]*$", ""));
        }
        MachineFile file = MachineFile.of(reader.machine).locatedAt(target);
        List<Problem> errors = checker.check(file, cancelled).problems().stream()
                .filter(problem -> problem.kind() == Problem.Kind.ERROR)
                .toList();
        Map<String, Integer> rows = new HashMap<>();
        if (!errors.isEmpty()) {
            reader.rowOf.forEach((element, row) -> rows.merge(Tree.path(element), row, Math::max));
        }
        return new Imported(
                file,
                errors.stream()
                        .sorted(Comparator.comparing(error -> rows.getOrDefault(error.path(), 0)))
                        .map(error -> "row " + rows.getOrDefault(error.path(), 0) + ": "
                                + (error.path().isEmpty() ? "" : error.path() + ": ") + error.message())
                        .toList());
    }

    private static List<Row> rows(byte[] bytes) throws ListError {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(3, bytes.length));
        if (start.startsWith("d0cf")) {
            throw new ListError("this is an old or an encrypted workbook; save it as XLSX or CSV");
        }
        return start.startsWith("504b0") ? XlsxSheet.read(bytes) : CsvSheet.read(bytes);
    }
}
