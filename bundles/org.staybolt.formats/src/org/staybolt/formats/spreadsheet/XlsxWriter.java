package org.staybolt.formats.spreadsheet;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.xssf.streaming.DeferredSXSSFSheet;
import org.apache.poi.xssf.streaming.DeferredSXSSFWorkbook;
import org.apache.poi.xssf.streaming.SXSSFRow;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.staybolt.readers.spreadsheet.FormulaGuard;
import org.staybolt.readers.spreadsheet.Poi;
import org.staybolt.readers.spreadsheet.SpreadsheetFault;

/** Rows as a workbook, streamed by Apache POI. Every cell is written as text, so none is ever run or turned into a date. */
final class XlsxWriter {
    private static final int LONGEST_CELL = 32_767;
    /** POI measures a column's width in this many parts of a character. */
    private static final int CHARACTER = 256;

    /** It holds no time of writing, so the same rows give the same bytes. */
    @NonNullByDefault({})
    private static final class UndatedWorkbook extends DeferredSXSSFWorkbook {
        UndatedWorkbook() {
            getXSSFWorkbook().getProperties().getCoreProperties().setCreated(Optional.empty());
            getXSSFWorkbook().getProperties().getCoreProperties().setCreator("Staybolt");
        }

        @Override
        protected ZipArchiveOutputStream createArchiveOutputStream(OutputStream out) {
            return new ZipArchiveOutputStream(out) {
                @Override
                public void putArchiveEntry(ZipArchiveEntry entry) throws IOException {
                    ZipArchiveEntry undated = new ZipArchiveEntry(entry.getName());
                    undated.setTime(1000
                            * LocalDate.of(2000, 1, 1)
                                    .atStartOfDay(ZoneId.systemDefault())
                                    .toEpochSecond());
                    super.putArchiveEntry(undated);
                }
            };
        }
    }

    private XlsxWriter() {}

    static byte[] write(List<List<String>> rows) throws IOException, SpreadsheetFault {
        if (rows.stream().flatMap(List::stream).anyMatch(cell -> cell.length() > LONGEST_CELL)) {
            throw new SpreadsheetFault("an input is longer than the " + LONGEST_CELL
                    + " characters that a cell of a workbook holds; use CSV");
        }
        Poi.silenceLog();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (DeferredSXSSFWorkbook book = new UndatedWorkbook()) {
            book.setEscapeLiteralUnicodeSequences(true);
            fill(book, rows);
            book.writeAvoidingTempFiles(out);
        }
        return out.toByteArray();
    }

    private static void fill(DeferredSXSSFWorkbook book, List<List<String>> rows) {
        CellStyle text = book.createCellStyle();
        text.setDataFormat(book.createDataFormat().getFormat("@"));
        Font bold = book.createFont();
        bold.setBold(true);
        CellStyle heading = book.createCellStyle();
        heading.setDataFormat(text.getDataFormat());
        heading.setFont(bold);
        heading.setFillForegroundColor(new XSSFColor(new byte[] {(byte) 0xE9, (byte) 0xEC, (byte) 0xEF}));
        heading.setFillPattern(FillPatternType.SOLID_FOREGROUND);

        DeferredSXSSFSheet sheet = book.createSheet("Parts");
        for (int column = 0; column < rows.get(0).size(); column++) {
            int widest = 0;
            for (List<String> row : rows) {
                widest = Math.max(widest, row.get(column).length());
            }
            sheet.setColumnWidth(column, CHARACTER * Math.min(45, widest + 3));
            sheet.setDefaultColumnStyle(column, text);
        }
        sheet.createFreezePane(1, 1);
        sheet.setRowGenerator(streamed -> {
            for (int row = 0; row < rows.size(); row++) {
                addCells(streamed.createRow(row), rows.get(row), row == 0 ? heading : text);
            }
        });
    }

    private static void addCells(SXSSFRow row, List<String> texts, CellStyle style) {
        for (int column = 0; column < texts.size(); column++) {
            String text = texts.get(column);
            if (!text.isEmpty()) {
                Cell cell = row.createCell(column);
                cell.setCellStyle(style);
                cell.setCellValue(text.startsWith("'") ? FormulaGuard.add(text) : text);
            }
        }
    }
}
