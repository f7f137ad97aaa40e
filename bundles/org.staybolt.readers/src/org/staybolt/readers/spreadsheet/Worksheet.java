package org.staybolt.readers.spreadsheet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Holds one sheet of a workbook, or a CSV file, as it is filled by a reader. Rows count from 1 and columns from 0. */
public final class Worksheet {
    private static final int LAST_ROW = 1 << 24;
    private static final int LAST_COLUMN = (1 << 14) - 1;
    private static final long MOST_MERGED = 1_000_000;

    private record Range(int top, int left, int bottom, int right) {}

    public final String name;
    boolean hidden;
    /** Holds the separator of a CSV file, and is zero for a workbook. */
    public char separator;

    public final BitSet hiddenRows = new BitSet();
    public final BitSet hiddenColumns = new BitSet();

    private final NavigableMap<Integer, List<SheetRow.Cell>> rows = new TreeMap<>();
    private final NavigableMap<Integer, NavigableMap<Integer, StringBuilder>> comments = new TreeMap<>();
    private final List<Range> merged = new ArrayList<>();
    private long mergedCells;
    private boolean tooLarge;

    Worksheet(String name) {
        this.name = name;
    }

    /** Tells by how many cells the page has grown. What lies past the limits matters only if this page is the one to read. */
    int put(long row, long column, SheetRow.Cell cell) {
        if (cell.text().isEmpty()) {
            return 0;
        }
        if (row > LAST_ROW
                || column >= SheetRow.MOST_COLUMNS
                || rows.size() >= SheetRow.MOST_ROWS && !rows.containsKey((int) row)) {
            tooLarge = true;
            return 1;
        }
        List<SheetRow.Cell> cells = rows.computeIfAbsent((int) row, number -> new ArrayList<>());
        int added = Math.max(0, (int) column + 1 - cells.size());
        cells.addAll(Collections.nCopies(added, SheetRow.Cell.EMPTY));
        cells.set((int) column, cell);
        return Math.max(1, added);
    }

    /** Adds a line to the comment of a cell, which need hold nothing else. */
    void comment(long row, long column, String text) {
        if (text.isBlank()) {
            return;
        }
        comments.computeIfAbsent((int) Math.max(1, Math.min(LAST_ROW, row)), number -> new TreeMap<>())
                .computeIfAbsent((int) Math.max(0, Math.min(LAST_COLUMN, column)), number -> new StringBuilder())
                .append(text.strip())
                .append('\n');
    }

    boolean hasComment(int row, int column) {
        return comments.getOrDefault(row, Collections.emptyNavigableMap()).containsKey(column);
    }

    /** Returns the comments by row, and then by column. */
    NavigableMap<Integer, NavigableMap<Integer, StringBuilder>> comments() {
        return comments;
    }

    static void hide(BitSet lines, long first, long count) {
        lines.set((int) Math.min(LAST_ROW, first), (int) Math.min(LAST_ROW, first + count));
    }

    void merge(long top, long left, long height, long width) {
        if (top < LAST_ROW && left < SheetRow.MOST_COLUMNS && height > 0 && width > 0) {
            Range range = new Range((int) top, (int) left, (int) Math.min(LAST_ROW, top + height), (int)
                    Math.min(SheetRow.MOST_COLUMNS, left + width));
            mergedCells += (long) (range.bottom() - range.top()) * (range.right() - range.left());
            tooLarge |= mergedCells > MOST_MERGED;
            if (!tooLarge) {
                merged.add(range);
            }
        }
    }

    /** Tells whether it has more rows than it may, so that a reader can pass the rest. */
    boolean overflows() {
        return tooLarge && rows.size() >= SheetRow.MOST_ROWS;
    }

    public boolean isEmpty() {
        return rows.isEmpty();
    }

    boolean hasHeadings() {
        return rows.entrySet().stream()
                .limit(Headings.LATEST_ROW)
                .anyMatch(row -> Headings.isHeadingRow(new SheetRow(row.getKey(), row.getValue())));
    }

    /** A merged cell stands in each of its rows that holds anything else. */
    public List<SheetRow> rows() throws SpreadsheetFault {
        if (tooLarge) {
            throw SheetRow.tooLarge();
        }
        for (Range range : merged) {
            SheetRow.Cell shown = new SheetRow(0, rows.getOrDefault(range.top(), List.of())).cell(range.left());
            rows.subMap(range.top(), range.bottom()).forEach((number, cells) -> {
                cells.addAll(Collections.nCopies(Math.max(0, range.right() - cells.size()), SheetRow.Cell.EMPTY));
                Collections.fill(cells.subList(range.left(), range.right()), shown);
            });
        }
        return unmergedRows();
    }

    /** A merged cell stands only in its first place. */
    List<SheetRow> unmergedRows() throws SpreadsheetFault {
        if (tooLarge) {
            throw SheetRow.tooLarge();
        }
        return rows.entrySet().stream()
                .map(row -> new SheetRow(row.getKey(), row.getValue()))
                .toList();
    }
}
