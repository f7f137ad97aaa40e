package org.staybolt.boilers.checks.internal.readings;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.staybolt.readers.spreadsheet.Grids.Cell;

/**
 * A line is a row of the sheet that holds some text.
 *
 * @param number as the spreadsheet shows it
 * @param cells those with text, from the left
 */
record Line(int number, List<Cell> cells) {
    static final Line NONE = new Line(0, List.of());

    private static final Comparator<Cell> BY_COLUMN = Comparator.comparingInt(Cell::column);

    static List<Line> of(List<List<Cell>> sheet) {
        return sheet.stream()
                .map(row -> new Line(
                        row.get(0).row(),
                        row.stream().filter(cell -> !cell.text().isEmpty()).toList()))
                .filter(line -> !line.cells.isEmpty())
                .toList();
    }

    /** Returns the cells of some lines that stand in one column and hold text. */
    static List<Cell> column(List<Line> lines, int column) {
        return lines.stream()
                .map(line -> line.at(column))
                .filter(cell -> !cell.text().isEmpty())
                .toList();
    }

    /** Returns the cells of some lines that stand in one column and hold numbers. */
    static List<Cell> numbers(List<Line> lines, int column) {
        return lines.stream()
                .map(line -> line.at(column))
                .filter(cell -> CellText.isMarkedNumber(cell.text()))
                .toList();
    }

    /** Returns the columns in which some lines hold text, from the left. */
    static List<Integer> columns(List<Line> lines) {
        return lines.stream()
                .flatMap(line -> line.cells.stream())
                .map(Cell::column)
                .distinct()
                .sorted()
                .toList();
    }

    /** The cell has no text if nothing stands there. */
    Cell at(int column) {
        Cell empty = new Cell(number, column, "", "", "");
        int place = Collections.binarySearch(cells, empty, BY_COLUMN);
        return place < 0 ? empty : cells.get(place);
    }

    Cell first() {
        return cells.get(0);
    }

    List<Cell> numbers() {
        return cells.stream()
                .filter(cell -> CellText.isMarkedNumber(cell.text()))
                .toList();
    }

    boolean hasNumber() {
        return cells.stream().anyMatch(cell -> CellText.isMarkedNumber(cell.text()));
    }

    /** Tells whether it holds numbers, and its label says that they are a summary or a limit, and says nothing else. */
    boolean isSummary() {
        return Remarks.isSummary(first().text()) && hasNumber();
    }
}
