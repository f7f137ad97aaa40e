package org.staybolt.formats.spreadsheet;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Rows as a workbook. Every cell is written as text, so none is ever run or turned into a date. */
final class XlsxWriter {

    private static final int LONGEST_CELL = 32_767;

    private XlsxWriter() {}

    static byte[] write(List<List<String>> rows) throws IOException, ListError {
        if (rows.stream().flatMap(List::stream).anyMatch(cell -> cell.length() > LONGEST_CELL)) {
            throw new ListError("an input is longer than the " + LONGEST_CELL
                    + " characters that a cell of a workbook holds; use CSV");
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(out, "Staybolt", null)) {
            fill(book.newWorksheet("Parts"), rows);
        }
        return out.toByteArray();
    }

    private static void fill(Worksheet sheet, List<List<String>> rows) {
        int columns = rows.get(0).size();
        for (int column = 0; column < columns; column++) {
            int widest = 0;
            for (int row = 0; row < rows.size(); row++) {
                String text = rows.get(row).get(column);
                widest = Math.max(widest, text.length());
                if (!text.isEmpty()) {
                    sheet.value(row, column, escaped(text));
                }
            }
            sheet.width(column, Math.min(45, widest + 3));
            sheet.style(column).format("@").set();
        }
        sheet.range(0, 0, 0, columns - 1).style().bold().fillColor("E9ECEF").set();
        sheet.freezePane(1, 1);
    }

    /** The format writes some characters as in _x000D_, so text that looks like that is escaped too. */
    private static String escaped(String text) {
        return (text.startsWith("'") ? FormulaGuard.add(text) : text)
                .replaceAll("_(?=x\\p{XDigit}{4}[_\r])", "_x005F_")
                .replace("\r", "_x000D_");
    }
}
