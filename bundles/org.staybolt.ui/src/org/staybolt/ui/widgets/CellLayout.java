package org.staybolt.ui.widgets;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.staybolt.checks.MarkedCells;

/** Holds the cells of a spreadsheet by their places, with the widths of its columns. */
final class CellLayout {
    /** An editable sheet shows this many empty rows and columns after its last, and has at least {@link #FEWEST} in all. */
    private static final int SPARE = 2;

    private static final int FEWEST = 5;

    /** A column is at most this many letters wide. A longer text runs on over empty cells, or is cut. */
    private static final int WIDEST = 18;

    private static final int NARROWEST = 4;

    final int rows;
    final int columns;

    private final Map<Integer, NavigableMap<Integer, MarkedCells.Cell>> byRow = new HashMap<>();

    /** Holds where each column starts, and where the last ends. */
    private final int[] edges;

    /** Each column gets this many pixels beyond what it needs. */
    private int slack;

    /** @param width is that of a text in pixels, with the space round it */
    CellLayout(List<MarkedCells.Cell> cells, boolean editable, ToIntFunction<String> width) {
        cells.forEach(cell ->
                byRow.computeIfAbsent(cell.row(), row -> new TreeMap<>()).put(cell.column(), cell));
        int lastRow = cells.stream().mapToInt(MarkedCells.Cell::row).max().orElse(1);
        int used = cells.stream().mapToInt(MarkedCells.Cell::column).max().orElse(0) + 1;
        rows = editable ? Math.max(FEWEST, lastRow + SPARE) : lastRow;
        columns = editable ? Math.max(FEWEST, used + SPARE) : used;
        String[] longest = new String[columns];
        Arrays.fill(longest, "");
        for (MarkedCells.Cell cell : cells) {
            if (cell.text().length() > longest[cell.column()].length() && !runsOn(cell)) {
                longest[cell.column()] =
                        cell.text().substring(0, Math.min(WIDEST, cell.text().length()));
            }
        }
        edges = new int[columns + 1];
        for (int column = 0; column < columns; column++) {
            edges[column + 1] = edges[column]
                    + Math.max(
                            width.applyAsInt(longest[column]), width.applyAsInt("0".repeat(editable ? NARROWEST : 1)));
        }
    }

    /** A title stands alone in its row, and so needs no room in its column. */
    private boolean runsOn(MarkedCells.Cell cell) {
        return row(cell.row()).size() == 1 && cell.text().length() > 2 * NARROWEST;
    }

    NavigableMap<Integer, MarkedCells.Cell> row(int row) {
        return byRow.getOrDefault(row, Collections.emptyNavigableMap());
    }

    Optional<MarkedCells.Cell> at(int row, int column) {
        return Optional.ofNullable(row(row).get(column));
    }

    /** @param column may go up to the number of columns, which gives the end of the last */
    int left(int column) {
        return edges[Math.min(columns, column)] + slack * Math.min(columns, column);
    }

    /** Returns the nearest column. */
    int columnAt(int x) {
        return IntStream.range(1, columns)
                .filter(column -> left(column) <= x)
                .max()
                .orElse(0);
    }

    /** Widens the columns alike, if together they are narrower than this. */
    void fill(int width) {
        slack = Math.max(0, width - edges[columns]) / columns;
    }
}
