package org.staybolt.readers.spreadsheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.SheetVisibility;

/** Takes the sheets of an XLS workbook from Apache POI. */
final class XlsReader {
    /** This limit is our own. POI holds the whole workbook, in some twenty times the size of its file. */
    private static final int MOST_BYTES = 32 << 20;

    private static final int COLUMNS = 256;

    private final Worksheets sheets;
    private final Map<Short, String> formats = new HashMap<>();

    private XlsReader(Worksheets sheets) {
        this.sheets = sheets;
    }

    static void read(byte[] bytes, Worksheets sheets) throws IOException, SpreadsheetFault {
        if (bytes.length > MOST_BYTES) {
            throw new SpreadsheetFault(
                    "an XLS workbook may have at most " + (MOST_BYTES >> 20) + " MB; save it as XLSX");
        }
        Poi.silenceLog();
        try (HSSFWorkbook book = new HSSFWorkbook(new ByteArrayInputStream(bytes))) {
            XlsReader reader = new XlsReader(sheets);
            for (int i = 0; i < book.getNumberOfSheets(); i++) {
                Worksheet page = sheets.add(book.getSheetName(i));
                page.hidden = book.getSheetVisibility(i) != SheetVisibility.VISIBLE;
                reader.addCells(book.getSheetAt(i), page);
                addLayout(book.getSheetAt(i), page);
                XlsRemarks.add(book.getSheetAt(i), page);
            }
        } catch (EncryptedDocumentException e) {
            throw new SpreadsheetFault("the workbook has a password; save it without one");
        } catch (OldExcelFormatException e) {
            throw new SpreadsheetFault("the workbook is older than Excel 97; save it as XLSX, ODS or CSV");
        }
    }

    private void addCells(HSSFSheet sheet, Worksheet page) throws SpreadsheetFault {
        for (org.apache.poi.ss.usermodel.Row row : sheet) {
            Worksheet.hide(page.hiddenRows, row.getRowNum() + 1, row.getZeroHeight() || row.getHeight() == 0 ? 1 : 0);
            for (Cell cell : row) {
                sheets.count(page.put(row.getRowNum() + 1, cell.getColumnIndex(), value(cell)));
            }
        }
    }

    private SheetRow.Cell value(Cell cell) {
        String format = formats.computeIfAbsent(
                cell.getCellStyle().getDataFormat(),
                id -> Poi.format(id, cell.getCellStyle().getDataFormatString()));
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case NUMERIC -> NumberFormats.number(BigDecimal.valueOf(cell.getNumericCellValue()), format);
            case STRING -> NumberFormats.text(cell.getStringCellValue(), format);
            case BOOLEAN -> SheetRow.Cell.of(Boolean.toString(cell.getBooleanCellValue()));
            case ERROR ->
                SheetRow.Cell.of(FormulaError.forInt(cell.getErrorCellValue()).getString())
                        .doubted(SheetRow.Cell.NO_RESULT);
            default -> SheetRow.Cell.EMPTY;
        };
    }

    private static void addLayout(HSSFSheet sheet, Worksheet page) {
        for (int column = 0; column < COLUMNS; column++) {
            page.hiddenColumns.set(column, sheet.isColumnHidden(column) || sheet.getColumnWidth(column) == 0);
        }
        sheet.getMergedRegions().forEach(range -> Poi.merge(page, range));
    }
}
