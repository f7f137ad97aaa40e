package org.staybolt.exchange.lists;

import java.util.List;

/**
 * A row of a spreadsheet.
 *
 * @param number as the spreadsheet shows it, from 1
 */
record Row(int number, List<Row.Cell> cells) {
    static final int MOST_ROWS = 200_000;
    static final int MOST_COLUMNS = 500;

    /**
     * @param text what is typed in it; for a formula, that with its equals sign
     * @param value what it shows: the same, or a formula's result
     * @param doubt why the value cannot be trusted as a size; else empty
     */
    record Cell(String text, String value, String doubt) {
        static final Cell EMPTY = of("");

        static Cell of(String text) {
            return new Cell(text, text, "");
        }
    }

    Cell cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : Cell.EMPTY;
    }

    boolean isEmpty() {
        return cells.stream().allMatch(cell -> cell.text().isBlank());
    }

    static void requireRoom(int rows, int columns) throws ListError {
        if (rows > MOST_ROWS || columns > MOST_COLUMNS) {
            throw new ListError(
                    "a parts list may have at most " + MOST_ROWS + " rows and " + MOST_COLUMNS + " columns");
        }
    }
}
