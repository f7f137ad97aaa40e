package org.staybolt.exchange.lists;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.eclipse.jdt.annotation.Nullable;

/** Rows as a workbook. Every cell is written as text, so none is ever run or turned into a date. */
final class XlsxSheet {
    private static final long MOST_UNPACKED = 128L << 20;
    private static final int LONGEST_CELL = 32_767;
    private static final Pattern DATE = Pattern.compile("(?i)[dmyh]");

    private XlsxSheet() {}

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
                    sheet.value(row, column, text);
                }
            }
            sheet.width(column, Math.min(45, widest + 3));
            sheet.style(column).format("@").set();
        }
        sheet.range(0, 0, 0, columns - 1).style().bold().fillColor("E9ECEF").set();
        sheet.freezePane(1, 1);
    }

    /** Those of the first sheet that has a row of headings. */
    static List<Row> read(byte[] bytes) throws ListError {
        try {
            requireSmall(bytes);
            try (ReadableWorkbook book =
                    new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
                for (Sheet sheet : book.getSheets().toList()) {
                    List<Row> rows = rows(sheet);
                    if (rows.stream().limit(Headings.LATEST_ROW).anyMatch(Headings::isHeadingRow)) {
                        return rows;
                    }
                }
            }
        } catch (IOException | RuntimeException e) {
            throw new ListError("this is no whole XLSX workbook");
        }
        return List.of();
    }

    private static void requireSmall(byte[] bytes) throws IOException, ListError {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            long left = MOST_UNPACKED;
            byte[] buffer = new byte[1 << 16];
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int count = 0; count >= 0 && left >= 0; count = in.read(buffer)) {
                        left -= count;
                    }
                }
            }
            if (left < 0) {
                throw new ListError("a workbook may unpack to at most " + (MOST_UNPACKED >> 20) + " MB");
            }
        }
    }

    private static List<Row> rows(Sheet sheet) throws IOException, ListError {
        List<Row> rows = new ArrayList<>();
        try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
            for (Iterator<org.dhatim.fastexcel.reader.Row> each = stream.iterator(); each.hasNext(); ) {
                org.dhatim.fastexcel.reader.Row row = each.next();
                List<Row.Cell> cells =
                        new ArrayList<>(row.stream().map(XlsxSheet::cell).toList());
                while (!cells.isEmpty() && cells.get(cells.size() - 1).text().isEmpty()) {
                    cells.remove(cells.size() - 1);
                }
                if (!cells.isEmpty()) {
                    Row.requireRoom(rows.size() + 1, cells.size());
                    rows.add(new Row(row.getRowNum(), cells));
                }
            }
        }
        return rows;
    }

    private static Row.Cell cell(@Nullable Cell cell) {
        if (cell == null) {
            return Row.Cell.EMPTY;
        }
        Object content = cell.getValue();
        String value = content instanceof BigDecimal number
                ? number.round(new MathContext(15)).stripTrailingZeros().toString()
                : Objects.toString(content, "");
        value = content instanceof BigDecimal number && Math.abs(number.scale()) < 30
                ? new BigDecimal(value).toPlainString()
                : value;
        return new Row.Cell(cell.getFormula() == null ? value : "=" + cell.getFormula(), value, doubt(cell, value));
    }

    private static String doubt(Cell cell, String value) {
        if (cell.getType() == CellType.ERROR || cell.getFormula() != null && value.isEmpty()) {
            return "its formula has no result";
        }
        String format = Objects.toString(cell.getDataFormatString(), "")
                .replaceAll("\"[^\"]*\"|\\[[^]]*]|\\\\.|(?i)general", "");
        return cell.getValue() instanceof BigDecimal && DATE.matcher(format).find()
                ? "the spreadsheet has turned it into a date; type it again as text"
                : "";
    }
}
