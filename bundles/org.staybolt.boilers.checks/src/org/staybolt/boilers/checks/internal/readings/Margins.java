package org.staybolt.boilers.checks.internal.readings;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.staybolt.readers.spreadsheet.Grids;
import org.staybolt.readers.spreadsheet.Grids.Cell;

/** Finds the headings over an area of readings, and the labels beside it. */
final class Margins {
    /** It has no cells if there are none. */
    final Line headings;

    /** The columns of labels are listed from the left. */
    final List<Integer> labelColumns;

    private final Area area;
    private final boolean lettered;

    /** The area must have at least one line. */
    Margins(List<Line> sheet, Area area) {
        this.area = area;
        Line first = area.lines.get(0);
        int place = Collections.binarySearch(sheet, first, Comparator.comparingInt(Line::number)) - 1;
        while (place >= 0 && !heads(sheet.get(place), first)) {
            place--;
        }
        headings = place < 0 ? Line.NONE : sheet.get(place);
        lettered = GridLabels.headings(headings, first).stream().anyMatch(cell -> area.hasColumn(cell.column()));
        int left = area.columns().get(0);
        labelColumns = Line.columns(area.lines).stream()
                .filter(column -> column < left && holdsLabels(column))
                .toList();
    }

    private boolean heads(Line line, Line first) {
        List<Cell> over = line.cells().stream()
                .filter(cell -> area.hasColumn(cell.column()))
                .toList();
        if (over.stream().anyMatch(cell -> CellText.isMarkedNumber(cell.text()))) {
            return !GridLabels.headings(line, first).isEmpty();
        }
        return !over.stream().allMatch(cell -> UnitNames.isUnit(cell.text()) || CellText.isBlank(cell.text()));
    }

    String heading(int column) {
        return headings.at(column).text();
    }

    private boolean holdsLabels(int column) {
        List<Cell> numbers = Line.numbers(area.lines, column);
        return 2 * Line.column(area.lines, column).size() > area.lines.size()
                && !Remarks.isNote(heading(column))
                && (numbers.isEmpty() || areLabels(column, numbers));
    }

    /** Tells whether numbers count, or are in order at the left under the corner of a grid or the heading "Row". */
    boolean areLabels(int column, List<Cell> numbers) {
        String heading = heading(column);
        int left = area.columns().get(0);
        boolean corner =
                lettered ? !GridLabels.areAlike(heading, heading(left)) : heading.matches("(?i)(row|col(umn)?)\\b.*");
        return GridLabels.count(numbers) || corner && column < left && GridLabels.numberRows(numbers);
    }

    /** Returns a name for each column of the area: its heading, or else a letter. */
    List<String> columnNames() {
        List<String> names = area.columns().stream().map(this::heading).toList();
        boolean usable = !names.contains("") && (lettered || headings.cells().size() > 1);
        return usable
                ? names
                : IntStream.range(0, names.size()).mapToObj(Grids::letters).toList();
    }

    /** Returns a name for each line of the area: the nearest label that tells them apart, or else all labels, or else a number. */
    List<String> rowNames() {
        List<Integer> telling = labelColumns.stream()
                .filter(column -> area.lines.stream()
                                .map(line -> line.at(column).text())
                                .distinct()
                                .count()
                        == area.lines.size())
                .reduce((left, right) -> right)
                .map(List::of)
                .orElse(labelColumns);
        return IntStream.range(0, area.lines.size())
                .mapToObj(i -> {
                    String name = telling.stream()
                            .map(column -> area.lines.get(i).at(column).text())
                            .filter(text -> !text.isEmpty())
                            .collect(Collectors.joining("/"));
                    return name.isEmpty() ? Integer.toString(i + 1) : name;
                })
                .toList();
    }

    /** Tells whether the area is one column, whose lines are labelled. */
    boolean isList() {
        return area.columns().size() == 1 && !lettered && !labelColumns.isEmpty();
    }
}
