package org.staybolt.boilers.checks.internal.readings;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.staybolt.readers.spreadsheet.CellRange;
import org.staybolt.readers.spreadsheet.Grids.Cell;

/** Finds the places that a range of cells or a column's heading stands for. */
final class ChosenArea {
    private static final int MOST_RANGES = 100;
    private static final int MOST_NAMED = 12;

    private static final Pattern SPACES = Pattern.compile("[\\h\\s]++");

    private ChosenArea() {}

    static Area of(List<Line> sheet, ReadingsChoice choice, double unit) throws SheetFault {
        return choice instanceof ReadingsChoice.Cells
                ? ofCells(sheet, choice.text())
                : ofColumn(sheet, choice.text(), unit);
    }

    private static Area ofCells(List<Line> sheet, String text) throws SheetFault {
        List<CellRange> ranges = CellRange.parse(text);
        if (ranges.isEmpty() || ranges.size() > MOST_RANGES) {
            throw SheetFault.inChoice("write the first and the last cell of the readings, as in B2:H6; up to "
                    + MOST_RANGES + " ranges may be separated by commas");
        }
        BitSet used = new BitSet();
        Line.columns(sheet).forEach(used::set);
        Area area = new Area();
        for (Line line : sheet) {
            BitSet chosen = new BitSet();
            ranges.stream()
                    .filter(range -> range.contains(line.number(), range.left()))
                    .forEach(range -> chosen.set(range.left(), range.right() + 1));
            chosen.and(used);
            area.add(line, chosen);
        }
        requireNoLabels(area);
        return area;
    }

    /** A range that was drawn a row or a column too wide would give readings of 1, 2 and 3. */
    private static void requireNoLabels(Area area) throws SheetFault {
        List<Cell> cells = GridLabels.firstCounting(area.cells());
        if (!cells.isEmpty()) {
            throw new SheetFault(
                    "the cells " + cells.get(0).address() + " to "
                            + cells.get(cells.size() - 1).address()
                            + " count up as labels do; choose the readings without them",
                    cells);
        }
    }

    private static Area ofColumn(List<Line> sheet, String name, double unit) throws SheetFault {
        Cell heading = heading(sheet, name);
        int column = heading.column();
        List<Line> lines = sheet.stream()
                .filter(line -> line.number() > heading.row() && !isNoReading(line, heading, unit))
                .collect(Collectors.toCollection(ArrayList::new));
        while (!lines.isEmpty() && isFootnote(lines.get(lines.size() - 1).at(column))) {
            lines.remove(lines.size() - 1);
        }
        return Area.of(lines, List.of(column));
    }

    private static boolean isFootnote(Cell cell) {
        return cell.text().isEmpty() || Remarks.isSentence(cell.text());
    }

    /** Tells whether it holds the heading again, its unit, a summary, a limit, or a record such as the date. */
    private static boolean isNoReading(Line line, Cell heading, double unit) {
        String text = line.at(heading.column()).text();
        String label = line.first().text();
        return key(text).equals(key(heading.text()))
                || UnitNames.isUnit(text)
                || Remarks.isSummary(label)
                || Remarks.namesLimit(label)
                || Remarks.isAside(label) && !(CellText.thickness(text, unit) < CellText.THICKEST);
    }

    private static String key(String heading) {
        return SPACES.matcher(heading).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
    }

    private static Cell heading(List<Line> sheet, String name) throws SheetFault {
        String wanted = key(name);
        List<Cell> found = named(sheet.stream().filter(line -> line.cells().size() > 1), wanted);
        if (found.isEmpty()) {
            found = named(sheet.stream(), wanted);
        }
        if (found.isEmpty()) {
            throw SheetFault.inChoice("no column has this heading" + headings(sheet));
        }
        Cell first = found.get(0);
        for (Cell other : found) {
            if (other.column() != first.column()) {
                throw new SheetFault(
                        "both " + first.address() + " and " + other.address()
                                + " hold this heading; give the cells of the readings in place of a column",
                        List.of(first, other));
            }
        }
        return first;
    }

    private static List<Cell> named(Stream<Line> lines, String wanted) {
        return lines.flatMap(line -> line.cells().stream())
                .filter(cell -> cell.text().length() >= wanted.length()
                        && key(cell.text()).equals(wanted))
                .toList();
    }

    /** The widest line of words is the likeliest to hold the headings. */
    private static String headings(List<Line> sheet) {
        return sheet.stream()
                .filter(line -> line.numbers().isEmpty())
                .max(Comparator.comparingInt(line -> line.cells().size()))
                .map(line -> "; row " + line.number() + " has "
                        + line.cells().stream()
                                .limit(MOST_NAMED)
                                .map(cell -> SheetFault.quoted(cell.text()))
                                .collect(Collectors.joining(", ")))
                .orElse("");
    }
}
