package org.staybolt.boilers.checks.internal.readings;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.staybolt.readers.spreadsheet.Grids.Cell;

/** Sorts the columns of a sheet into those of readings and the rest, and notes each that is not plainly the one or the other. */
final class PlainColumns {
    private static final String NUMBERING = "and its column may number the rows";

    /** These columns hold readings, and are listed from the left. */
    final List<Integer> readings = new ArrayList<>();

    /** These columns hold numbers, which may be readings. */
    private final List<Integer> candidates = new ArrayList<>();

    private final NavigableMap<Integer, List<Cell>> numbers = new TreeMap<>();
    private final SheetTop top;
    private final Map<Cell, String> doubts;

    /**
     * @param lines those under the headings that may hold readings
     * @param doubts takes each doubtful cell, with the reason
     */
    PlainColumns(SheetTop top, List<Line> lines, Map<Cell, String> doubts) {
        this.top = top;
        this.doubts = doubts;
        Line.columns(lines).forEach(column -> numbers.put(column, Line.numbers(lines, column)));
        top.labels().forEach(label -> readings.add(label.column()));
        if (top.labels().isEmpty()) {
            numbers.forEach(this::sortUnderWords);
            doubtHeadings();
        } else {
            numbers.forEach(this::sortUnderLabels);
        }
    }

    private List<Cell> numbers(int column) {
        return numbers.getOrDefault(column, List.of());
    }

    private boolean isAside(int column) {
        String heading = top.heading(column);
        return Remarks.isSummary(heading) || Remarks.isAside(heading) && !Remarks.namesThickness(heading);
    }

    private void sortUnderLabels(int column, List<Cell> cells) {
        if (cells.isEmpty() || isAside(column) || column < readings.get(0) && GridLabels.numberRows(cells)) {
            return;
        }
        if (!readings.contains(column)) {
            doubts.put(cells.get(0), "in a column that has no letter or number like the others");
        }
        if (!GridLabels.count(cells)) {
            candidates.add(column);
        }
    }

    private void sortUnderWords(int column, List<Cell> cells) {
        if (cells.isEmpty()) {
            // With no headings at all, words to the right of a reading stand where a reading should.
            if (!readings.isEmpty() && top.headings().cells().isEmpty()) {
                readings.add(column);
            }
        } else if (GridLabels.count(cells)) {
            if (!readings.isEmpty() || top.heading(column).isEmpty() && !GridLabels.stepEvenly(cells)) {
                doubts.put(cells.get(0), NUMBERING);
            }
        } else if (!isAside(column)) {
            takeUnlessNumbered(column, cells);
        }
    }

    /** A first column that goes 101, 102, 103 may be either. */
    private void takeUnlessNumbered(int column, List<Cell> cells) {
        if (readings.isEmpty()
                && cells.size() > 2
                && GridLabels.stepEvenly(cells)
                && numbers.tailMap(column, false).values().stream().anyMatch(other -> !other.isEmpty())) {
            doubts.put(cells.get(0), NUMBERING);
        } else {
            readings.add(column);
            candidates.add(column);
        }
    }

    /** Columns under different words may hold different things. */
    private void doubtHeadings() {
        for (Cell heading : readings.stream()
                .map(top.headings()::at)
                .filter(cell -> !cell.text().isEmpty())
                .toList()) {
            if (readings.size() > 1) {
                doubts.put(heading, "one of several headings over numbers, which may not all be readings");
            } else if (CellText.hasDigit(heading.text()) && !Remarks.namesThickness(heading.text())) {
                doubts.put(heading, "which may be a heading or a reading");
            }
        }
    }

    /** Tells whether the columns of readings are there, and none of them counts as labels do. */
    boolean arePlain() {
        return !readings.isEmpty() && readings.stream().noneMatch(column -> GridLabels.count(numbers(column)));
    }

    /** Returns the columns that look most like readings: those that are headed so, or else those of a plate's size, or the one of them that varies. */
    List<Integer> likeliest(double unit) {
        List<Integer> all = candidates.isEmpty()
                ? numbers.keySet().stream()
                        .filter(column -> !numbers(column).isEmpty() && !GridLabels.count(numbers(column)))
                        .toList()
                : candidates;
        List<Integer> named = narrowed(
                all,
                column -> Remarks.namesThickness(top.heading(column))
                        && !Remarks.namesLimit(top.heading(column))
                        && !Remarks.isSummary(top.heading(column)));
        if (named.size() < all.size() || top.headings().cells().isEmpty()) {
            return named;
        }
        if (!top.labels().isEmpty()) {
            return narrowed(
                    all,
                    column -> column >= readings.get(0)
                            && GridLabels.formOf(top.heading(column)) != GridLabels.Form.WORDS);
        }
        List<Integer> sized = narrowed(all, column -> middle(column, unit) < CellText.THICKEST);
        double most =
                sized.stream().mapToDouble(column -> middle(column, unit)).max().orElse(0);
        List<Integer> likely = narrowed(sized, column -> middle(column, unit) > Remarks.UNLIKELY * most);
        List<Integer> varied = narrowed(
                likely,
                column -> numbers(column).stream().map(Cell::text).distinct().count() > 1);
        return varied.size() == 1 ? varied : likely;
    }

    private double middle(int column, double unit) {
        double[] sizes = numbers(column).stream()
                .mapToDouble(cell -> CellText.thickness(cell.text(), unit))
                .sorted()
                .toArray();
        return sizes[sizes.length / 2];
    }

    /** Returns the columns that meet a condition, or all if none does. */
    private static List<Integer> narrowed(List<Integer> columns, Predicate<Integer> condition) {
        List<Integer> kept = columns.stream().filter(condition).toList();
        return kept.isEmpty() ? columns : kept;
    }
}
