package org.staybolt.boilers.checks.internal.readings;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.staybolt.readers.spreadsheet.Grids.Cell;

/** Tells whether a number outside the readings may be a thinner one, or is accounted for as a label, a limit or another quantity. */
final class OtherNumbers {
    /** A column with the same number in this many lines, and in all, holds a setting or a limit. The bound is Staybolt's own. */
    private static final int FEWEST_ALIKE = 3;

    private final List<Line> sheet;
    private final Area area;
    private final Margins margins;
    private final double unit;
    private final double least;

    private final Map<Integer, Predicate<Cell>> accounted = new HashMap<>();
    private final Map<Integer, Double> units = new HashMap<>();

    /** These are the lines under the headings that hold numbers where the readings stand, chosen or not. */
    private final List<Line> body;

    OtherNumbers(List<Line> sheet, Area area, Margins margins, double unit, double least) {
        this.sheet = sheet;
        this.area = area;
        this.margins = margins;
        this.unit = unit;
        this.least = least;
        body = sheet.stream()
                .filter(line -> area.hasRow(line.number())
                        || line.number() > margins.headings.number()
                                && isMeasured(line)
                                && !Remarks.isAside(line.first().text())
                                && !line.isSummary())
                .toList();
    }

    /** Tells whether it holds a number in one of the readings' columns. */
    boolean isMeasured(Line line) {
        return line.cells().stream()
                .anyMatch(cell -> area.hasColumn(cell.column()) && CellText.isMarkedNumber(cell.text()));
    }

    /** Returns a cell's amount in metres, by the unit in its column's heading if that has one. */
    double size(Cell cell) {
        return CellText.thickness(
                cell.text(), isTitle(cell) ? unit : units.computeIfAbsent(cell.column(), this::unitOf));
    }

    private boolean isTitle(Cell cell) {
        return cell.row()
                < (margins.headings.cells().isEmpty() ? area.lines.get(0).number() : margins.headings.number());
    }

    private double unitOf(int column) {
        List<Double> named = area.hasColumn(column) ? List.of() : UnitNames.namedIn(margins.heading(column));
        return named.isEmpty() ? unit : named.get(0);
    }

    /** The place is that of the cell's line on the sheet. */
    boolean mayBeThinner(Cell cell, int place) {
        Line line = sheet.get(place);
        return size(cell) < least
                && !accounted.computeIfAbsent(cell.column(), this::accountFor).test(cell)
                && !followsLimit(cell, line)
                && (area.hasRow(cell.row()) || !isAccountedByLine(cell, place));
    }

    /** A limit's label holds up to the next label. Among the rows of readings it must say nothing else, since it may be a place's. */
    private boolean followsLimit(Cell cell, Line line) {
        List<Cell> before = line.cells().subList(0, line.cells().indexOf(cell));
        Optional<Cell> label = before.stream()
                .filter(other -> CellText.hasWord(other.text()))
                .reduce((left, right) -> right)
                .filter(nearest -> isLimit(nearest.text()));
        if (label.isEmpty()) {
            return false;
        }
        boolean next = label.get().equals(before.get(before.size() - 1));
        boolean among = cell.row() > margins.headings.number()
                && cell.row() <= area.lines.get(area.lines.size() - 1).number()
                && !isTitle(cell);
        return Remarks.isSummary(label.get().text())
                ? next || !area.hasRow(cell.row()) && isOneOfLimits(cell, line, label.get())
                : next && !among;
    }

    /** A row of limits holds one number, once or more, or else one for each column of readings. */
    private boolean isOneOfLimits(Cell cell, Line line, Cell label) {
        return line.numbers().stream()
                        .filter(number -> number.column() > label.column())
                        .limit(1)
                        .anyMatch(first -> first.text().equals(cell.text()))
                || area.hasColumn(cell.column())
                        && area.columns().stream()
                                .allMatch(column ->
                                        CellText.isNumber(line.at(column).text()));
    }

    private boolean isAccountedByLine(Cell cell, int place) {
        Line line = sheet.get(place);
        return CellText.isWhole(cell.text())
                && (isNumberOfSomething(cell, line)
                        || place + 1 < sheet.size()
                                && GridLabels.headings(line, sheet.get(place + 1))
                                        .contains(cell));
    }

    /** Tells whether a label calls its number a limit or a setting. One with a number of its own may be that of a place. */
    private static boolean isLimit(String label) {
        return Remarks.explains(label) && !CellText.hasDigit(label);
    }

    /** A lone whole number in a title is that of a boiler or a ring if it is far too small, or follows the label of a record. */
    private boolean isNumberOfSomething(Cell cell, Line line) {
        return isTitle(cell)
                && line.numbers().size() == 1
                && line.cells().size() > 1
                && (size(cell) < Remarks.UNLIKELY * least
                        || Remarks.isRecord(line.first().text()));
    }

    private Predicate<Cell> accountFor(int column) {
        if (area.hasColumn(column)) {
            return cell -> false;
        }
        List<Cell> numbers = Line.numbers(body, column);
        Set<Cell> labels = counting(column);
        if (margins.areLabels(column, numbers)) {
            labels.addAll(numbers);
        }
        return holdsOtherQuantity(margins.heading(column), numbers)
                ? cell -> !isTitle(cell) && isLike(cell, numbers.get(0))
                : labels::contains;
    }

    /** Returns the numbers in a column that count the rows of any grid. */
    private Set<Cell> counting(int column) {
        Set<Cell> labels = new HashSet<>();
        List<Cell> run = new ArrayList<>();
        for (int place = 0; place <= sheet.size(); place++) {
            if (place < sheet.size()
                    && sheet.get(place).cells().size() > 1
                    && CellText.isWhole(sheet.get(place).at(column).text())) {
                run.add(sheet.get(place).at(column));
            } else {
                labels.addAll(GridLabels.count(run) ? run : List.of());
                run.clear();
            }
        }
        return labels;
    }

    private boolean isLike(Cell cell, Cell other) {
        return size(cell) == size(other)
                || size(cell) < Remarks.UNLIKELY * least
                || isLimit(margins.heading(cell.column()));
    }

    /** Under words of its own, a column holds something else if they say so, if it is a setting, or if all of it is far too small. */
    private boolean holdsOtherQuantity(String heading, List<Cell> numbers) {
        if (numbers.isEmpty() || isLimit(heading)) {
            return !numbers.isEmpty();
        }
        DoubleSummaryStatistics sizes = numbers.stream().mapToDouble(this::size).summaryStatistics();
        return isSetting(heading, sizes) || namesOtherQuantity(heading) && isFarTooSmall(heading, sizes.getMax());
    }

    /** A setting is one number all down a list, beside readings that vary, which is headed as t_min is, or is too small to be a chance. */
    private boolean isSetting(String heading, DoubleSummaryStatistics sizes) {
        return sizes.getMin() == sizes.getMax()
                && sizes.getCount() >= Math.max(FEWEST_ALIKE, area.lines.size())
                && area.columns().size() == 1
                && area.cells().stream().map(Cell::text).distinct().limit(2).count() > 1
                && namesOtherQuantity(heading)
                && (Remarks.isSummary(heading) || sizes.getMax() < least / 3);
    }

    /** With no unit in their heading, the numbers may be in inches. */
    private boolean isFarTooSmall(String heading, double most) {
        return most < Remarks.UNLIKELY * least
                && (!UnitNames.namedIn(heading).isEmpty() || most / unit * CellText.INCH < least / 2);
    }

    private static boolean namesOtherQuantity(String heading) {
        return CellText.hasWord(heading)
                && !GridLabels.isLabel(heading)
                && !Remarks.isAside(Remarks.spaced(heading))
                && !Remarks.namesThickness(heading);
    }
}
