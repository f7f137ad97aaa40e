package org.staybolt.formats.spreadsheet;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.staybolt.readers.spreadsheet.FormulaGuard;

/** Writes rows as CSV. A byte-order mark tells spreadsheets that it is UTF-8. */
final class CsvWriter {
    private CsvWriter() {}

    static byte[] write(List<List<String>> rows) throws IOException {
        StringBuilder text = new StringBuilder("\uFEFF");
        CSVPrinter csv = CSVFormat.RFC4180.print(text);
        for (List<String> row : rows) {
            csv.printRecord(row.stream().map(FormulaGuard::add));
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }
}
