package org.staybolt.readers.spreadsheet;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads the cells of one sheet as they are shown, from a file in any of the formats or from pasted text. */
public final class Grids {
    private static final Pattern BREAK = Pattern.compile("\\h|\\R");

    /**
     * Holds a cell that holds something.      *
     *
     * @param row counts from 1
     * @param column counts from 0
     * @param text says what it shows; it is empty if the cell has only a comment
     * @param doubt says why it cannot be trusted, and is empty otherwise
     * @param comment is the notes that a workbook has attached to it, and the text of any shape that is anchored at it, and is empty otherwise
     */
    public record Cell(int row, int column, String text, String doubt, String comment) {
        /** Returns the address as a spreadsheet writes it, such as C5. */
        public String address() {
            return letters(column) + row;
        }
    }

    private Grids() {}

    /** Returns the letters of a column: A, B, and after Z, AA. */
    public static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    /**
     * Returns the rows that hold anything, each with its cells that do.      *
     *
     * @param sheet is its name; it may be empty if only one sheet holds anything
     */
    public static List<List<Cell>> read(byte[] bytes, String sheet) throws SpreadsheetFault {
        if (!SpreadsheetFile.isWorkbook(bytes)) {
            return ofText(CsvSheet.decode(bytes, "", new ArrayList<>()));
        }
        List<Worksheet> pages = new SpreadsheetFile(bytes, "")
                .pages.stream().filter(page -> !page.isEmpty()).toList();
        List<Worksheet> wanted = pages.stream()
                .filter(page ->
                        sheet.isEmpty() ? !page.hidden : page.name.strip().equalsIgnoreCase(sheet))
                .toList();
        if (wanted.size() != 1) {
            String names = pages.stream().map(page -> "'" + page.name + "'").collect(Collectors.joining(", "));
            throw new SpreadsheetFault(
                    pages.isEmpty()
                            ? "the workbook is empty"
                            : (sheet.isEmpty() ? "name the sheet to read" : "there is no sheet '" + sheet + "'")
                                    + "; the workbook has " + names);
        }
        return cells(wanted.get(0));
    }

    /** Returns the same for text that was pasted, or read from a CSV file. */
    public static List<List<Cell>> ofText(String text) throws SpreadsheetFault {
        return cells(GridText.parse(text));
    }

    private static List<List<Cell>> cells(Worksheet page) throws SpreadsheetFault {
        NavigableMap<Integer, NavigableMap<Integer, Cell>> rows = new TreeMap<>();
        for (SheetRow row : page.unmergedRows()) {
            for (int column = 0; column < row.cells().size(); column++) {
                String text = oneLine(row.cell(column).text());
                if (!text.isEmpty()) {
                    rows.computeIfAbsent(row.number(), number -> new TreeMap<>())
                            .put(
                                    column,
                                    new Cell(
                                            row.number(),
                                            column,
                                            text,
                                            row.cell(column).doubt(),
                                            ""));
                }
            }
        }
        page.comments()
                .forEach((row, comments) -> comments.forEach((column, comment) -> rows.computeIfAbsent(
                                row, number -> new TreeMap<>())
                        .merge(
                                column,
                                new Cell(row, column, "", "", oneLine(comment)),
                                (cell, note) -> new Cell(row, column, cell.text(), cell.doubt(), note.comment()))));
        return rows.values().stream().map(row -> List.copyOf(row.values())).toList();
    }

    private static String oneLine(CharSequence text) {
        return BREAK.matcher(text).replaceAll(" ").strip();
    }
}
