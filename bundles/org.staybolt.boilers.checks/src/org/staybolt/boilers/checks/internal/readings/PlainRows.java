package org.staybolt.boilers.checks.internal.readings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.staybolt.readers.spreadsheet.Grids.Cell;

/** Sorts the lines under a sheet's headings into those of readings and the rest, and notes each that is not plainly the one or the other. */
final class PlainRows {
    /** These lines hold readings, or most likely do. */
    final List<Line> readings = new ArrayList<>();

    private final List<Integer> columns;
    private final Map<Cell, String> doubts;
    private final double unit;
    private final int labelColumn;
    private final GridLabels.Form form;

    /** This is the number of the last line that plainly holds readings. */
    private final int last;

    /**
     * @param columns those of the readings, from the left; there is at least one
     * @param doubts takes each doubtful cell, with the reason
     */
    PlainRows(List<Line> lines, List<Integer> columns, double unit, Map<Cell, String> doubts) {
        this.columns = columns;
        this.doubts = doubts;
        this.unit = unit;
        List<Line> measured = lines.stream()
                .filter(line -> isMeasured(line) && !isAside(line))
                .toList();
        labelColumn = Line.columns(measured).stream()
                .filter(column -> column < columns.get(0)
                        && 2 * Line.column(measured, column).size() >= measured.size())
                .reduce(-1, Math::max);
        form = measured.stream()
                .collect(Collectors.groupingBy(this::formOf, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(GridLabels.Form.NONE);
        last = measured.stream()
                .filter(line -> formOf(line) == form)
                .mapToInt(Line::number)
                .max()
                .orElse(0);
        for (Line line : lines) {
            if (isMeasured(line)) {
                sortMeasured(line);
            } else {
                sortOther(line);
            }
        }
        doubtEvenLine();
    }

    private Stream<Cell> among(Line line) {
        return line.cells().stream().filter(cell -> Collections.binarySearch(columns, cell.column()) >= 0);
    }

    private boolean isMeasured(Line line) {
        return among(line).anyMatch(cell -> CellText.isMarkedNumber(cell.text()));
    }

    private static boolean isAside(Line line) {
        return Remarks.isAside(line.first().text())
                || Remarks.namesLimit(line.first().text());
    }

    /** Where the lines have no labels, a word in place of the first reading counts as one. */
    private GridLabels.Form formOf(Line line) {
        if (labelColumn >= 0) {
            return GridLabels.formOf(line.at(labelColumn).text());
        }
        Cell first = line.first();
        return first.column() < columns.get(0)
                        || CellText.hasWord(first.text())
                                && !CellText.isMarkedNumber(first.text())
                                && !CellText.isBlank(first.text())
                ? GridLabels.Form.WORDS
                : GridLabels.Form.NONE;
    }

    private void sortMeasured(Line line) {
        if (isAside(line)) {
            sortAside(line);
        } else if (formOf(line) != form) {
            doubt(
                    line,
                    "and its row is not labelled like the others",
                    line.number() < last
                            && !readings.isEmpty()
                            && formOf(line) != GridLabels.Form.NONE
                            && !GridLabels.count(among(line).toList()));
        } else {
            readings.add(line);
        }
    }

    /** Under the readings, such a line is a summary or a record unless its label could be that of a place. */
    private void sortAside(Line line) {
        String label = line.first().text();
        boolean record = Remarks.explains(label)
                || among(line).noneMatch(cell -> CellText.thickness(cell.text(), unit) < CellText.THICKEST);
        if (!(Remarks.isAside(label) && line.number() > last && (formOf(line) != form || record))) {
            doubt(
                    line,
                    "which may label a summary or a limit, or else readings",
                    !Remarks.namesLimit(label) || line.number() < last);
        }
    }

    /** A line with no number is a row without readings, a note, or a row of cells that cannot be read. */
    private void sortOther(Line line) {
        if (Remarks.isAside(line.first().text()) || line.number() > last && isFootnote(line)) {
            return;
        }
        if (formOf(line) == form) {
            readings.add(line);
        } else {
            among(line)
                    .filter(cell -> !CellText.isBlank(cell.text()))
                    .limit(1)
                    .forEach(cell -> doubts.put(cell, "which is no reading"));
        }
    }

    private boolean isFootnote(Line line) {
        Cell first = line.first();
        boolean worded = first.column() < columns.get(0)
                ? CellText.hasWord(first.text()) && !GridLabels.isLabel(first.text())
                : Remarks.isSentence(first.text());
        return worded
                && among(line)
                        .noneMatch(cell ->
                                CellText.isGarbled(cell.text()) || cell.text().matches("\\?++|#.*"));
    }

    private void doubt(Line line, String reason, boolean likely) {
        doubts.put(line.first(), reason);
        if (likely) {
            readings.add(line);
        }
    }

    /** Among rows that are named in words, one that is the same all across, and under all others, looks like a limit. */
    private void doubtEvenLine() {
        if (form != GridLabels.Form.WORDS || columns.size() < 2 || readings.size() < 2) {
            return;
        }
        Line thinnest = Collections.min(
                readings, Comparator.comparingDouble(line -> sizes(line).getMin()));
        DoubleSummaryStatistics sizes = sizes(thinnest);
        if (sizes.getCount() == columns.size()
                && sizes.getMin() == sizes.getMax()
                && readings.stream()
                        .allMatch(line -> line == thinnest || sizes(line).getMin() > sizes.getMax())) {
            readings.remove(thinnest);
            doubt(thinnest, "and its row is the same all across, as a limit is", false);
        }
    }

    private DoubleSummaryStatistics sizes(Line line) {
        return among(line)
                .mapToDouble(cell -> CellText.thickness(cell.text(), unit))
                .filter(Double::isFinite)
                .summaryStatistics();
    }
}
