package org.staybolt.readers.spreadsheet;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Holds the cells of a grid that is kept as text, while they are changed. They are written with tabs between them. */
public final class TypedGrid {
    private final NavigableMap<Integer, NavigableMap<Integer, String>> rows = new TreeMap<>();

    /** Text that cannot be split into cells becomes one cell for each line, so that nothing of it is lost. */
    public TypedGrid(String text) {
        try {
            Grids.ofText(text).forEach(row -> row.forEach(cell -> set(cell.row(), cell.column(), cell.text())));
        } catch (SpreadsheetFault unsplit) {
            List<String> lines = text.lines().toList();
            IntStream.range(0, lines.size()).forEach(i -> setLine(i + 1, lines.get(i)));
        }
    }

    private void setLine(int row, String line) {
        String[] cells = line.split("\t");
        IntStream.range(0, cells.length).forEach(column -> set(row, column, cells[column]));
    }

    /** Blank text empties the cell. */
    public void set(int row, int column, String text) {
        if (text.isBlank()) {
            clear(new CellRange(row, column, row, column));
        } else {
            rows.computeIfAbsent(row, number -> new TreeMap<>()).put(column, text.strip());
        }
    }

    public void clear(CellRange range) {
        NavigableMap<Integer, NavigableMap<Integer, String>> some =
                rows.subMap(range.top(), true, range.bottom(), true);
        some.values()
                .forEach(row ->
                        row.subMap(range.left(), true, range.right(), true).clear());
        some.values().removeIf(Map::isEmpty);
    }

    /** Puts other cells in, with their first at this place. Their empty ones empty those that they cover. */
    public void paste(TypedGrid other, int row, int column) {
        List<Grids.Cell> cells = other.cells();
        if (!cells.isEmpty()) {
            clear(new CellRange(
                    row,
                    column,
                    row + other.rows.lastKey() - 1,
                    column + cells.stream().mapToInt(Grids.Cell::column).max().orElse(0)));
            cells.forEach(cell -> set(row + cell.row() - 1, column + cell.column(), cell.text()));
        }
    }

    /** Returns the cells that hold anything, row by row. */
    public List<Grids.Cell> cells() {
        return rows.entrySet().stream()
                .flatMap(row -> row.getValue().entrySet().stream()
                        .map(cell -> new Grids.Cell(row.getKey(), cell.getKey(), cell.getValue(), "", "")))
                .toList();
    }

    /** Even a lone cell is followed by a tab, so that no comma or space in it is taken for a separator. */
    public String text() {
        return IntStream.rangeClosed(1, rows.isEmpty() ? 0 : rows.lastKey())
                .mapToObj(number -> line(rows.getOrDefault(number, Collections.emptyNavigableMap())))
                .collect(Collectors.joining("\n"));
    }

    private static String line(NavigableMap<Integer, String> cells) {
        return cells.isEmpty()
                ? ""
                : IntStream.rangeClosed(0, Math.max(1, cells.lastKey()))
                        .mapToObj(column -> quoted(cells.getOrDefault(column, "")))
                        .collect(Collectors.joining("\t"));
    }

    private static String quoted(String cell) {
        return cell.startsWith("\"") ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
    }
}
