package org.staybolt.readers.spreadsheet;

import java.util.List;

/**
 * Holds a row of a spreadsheet.  *
 *
 * @param number is as the spreadsheet shows it, from 1
 */
public record SheetRow(int number, List<SheetRow.Cell> cells) {
    static final int MOST_ROWS = 200_000;
    static final int MOST_COLUMNS = 500;

    /**
     * @param text says what it shows; a number has all its digits, a decimal point, and the unit of its format
     * @param numeric tells whether the spreadsheet holds it as a number, so that its point is surely a decimal one
     * @param doubt says why it cannot be trusted as an input, and is empty otherwise
     */
    public record Cell(String text, boolean numeric, String doubt) {
        static final Cell EMPTY = of("");
        static final String NO_RESULT = "its formula has no result";
        static final String DATE = "the spreadsheet has turned it into a date or a time; type it again as text";

        static Cell of(String text) {
            return new Cell(text, false, "");
        }

        /** Makes a cell of a text, without the apostrophe that keeps a spreadsheet from running or changing it. */
        static Cell typed(String text) {
            return of(FormulaGuard.remove(text));
        }

        Cell doubted(String why) {
            return new Cell(text, numeric, why);
        }
    }

    public Cell cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : Cell.EMPTY;
    }

    public boolean isEmpty() {
        return cells.stream().allMatch(cell -> cell.text().isBlank());
    }

    static SpreadsheetFault tooLarge() {
        return new SpreadsheetFault("a sheet may have at most " + MOST_ROWS + " rows and " + MOST_COLUMNS + " columns");
    }

    static void requireRoom(int rows, int columns) throws SpreadsheetFault {
        if (rows > MOST_ROWS || columns > MOST_COLUMNS) {
            throw tooLarge();
        }
    }
}
