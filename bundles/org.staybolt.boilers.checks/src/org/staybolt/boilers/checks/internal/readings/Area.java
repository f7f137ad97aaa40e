package org.staybolt.boilers.checks.internal.readings;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.staybolt.readers.spreadsheet.CellRange;
import org.staybolt.readers.spreadsheet.Grids.Cell;

/** An area is the places on a sheet that hold its readings. Lines and columns with no text at all are not among them. */
final class Area {
    final List<Line> lines = new ArrayList<>();

    private final Map<Integer, BitSet> byRow = new HashMap<>();
    private final BitSet columns = new BitSet();

    /** Lines are added from the top. */
    void add(Line line, BitSet chosen) {
        if (!chosen.isEmpty()) {
            lines.add(line);
            byRow.put(line.number(), chosen);
            columns.or(chosen);
        }
    }

    static Area of(List<Line> lines, List<Integer> columns) {
        BitSet chosen = new BitSet();
        columns.forEach(chosen::set);
        Area area = new Area();
        lines.forEach(line -> area.add(line, chosen));
        return area;
    }

    List<Integer> columns() {
        return columns.stream().boxed().toList();
    }

    boolean hasRow(int row) {
        return byRow.containsKey(row);
    }

    boolean hasColumn(int column) {
        return columns.get(column);
    }

    boolean contains(Cell cell) {
        BitSet chosen = byRow.get(cell.row());
        return chosen != null && chosen.get(cell.column());
    }

    /** Returns the cells that hold text, line by line. */
    List<Cell> cells() {
        return lines.stream()
                .flatMap(line -> line.cells().stream())
                .filter(this::contains)
                .toList();
    }

    /** Returns the rectangles that cover it, if all its lines have the same columns. They run on over empty rows and columns of the sheet. */
    List<CellRange> ranges(List<Line> sheet) {
        List<CellRange> ranges = new ArrayList<>();
        for (int[] rows : runs(sheet.stream().map(Line::number).toList(), this::hasRow)) {
            for (int[] across : runs(
                    Stream.concat(Line.columns(lines).stream(), columns().stream())
                            .distinct()
                            .sorted()
                            .toList(),
                    this::hasColumn)) {
                ranges.add(new CellRange(rows[0], across[0], rows[1], across[1]));
            }
        }
        return ranges;
    }

    /** Returns the first and the last of each run of chosen places. */
    private static List<int[]> runs(List<Integer> places, IntPredicate chosen) {
        List<int[]> runs = new ArrayList<>();
        boolean open = false;
        for (int place : places) {
            if (chosen.test(place) && !open) {
                runs.add(new int[] {place, place});
            }
            open = chosen.test(place);
            if (open) {
                runs.get(runs.size() - 1)[1] = place;
            }
        }
        return runs;
    }
}
