package org.staybolt.boilers.checks.internal.readings;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.staybolt.readers.spreadsheet.CellRange;
import org.staybolt.readers.spreadsheet.Grids.Cell;

/**
 * Finds the readings of a sheet on which nobody has pointed them out. They may be taken only if no cell is doubtful, which is so on a plain grid and
 * on a plain list.
 *
 * @param area where the readings are, or most likely are
 * @param doubts the cells that are not accounted for, each with the reason
 */
record PlainSheet(SheetTop top, Area area, Map<Cell, String> doubts) {
    private static final int MOST_OFFERED = 8;

    static PlainSheet of(List<Line> sheet, double unit) {
        List<Line> lines = sheet.stream().filter(line -> !line.isSummary()).toList();
        SheetTop top = SheetTop.of(lines, unit);
        List<Line> body = lines.subList(top.start(), lines.size());
        Map<Cell, String> doubts =
                new TreeMap<>(Comparator.comparingInt(Cell::row).thenComparingInt(Cell::column));
        List<Line> measured = body.stream()
                .filter(line -> SheetTop.mayHoldReadings(line)
                        && !Remarks.isAside(line.first().text()))
                .toList();
        PlainColumns columns = new PlainColumns(top, measured.isEmpty() ? body : measured, doubts);
        List<Integer> chosen = doubts.isEmpty() && columns.arePlain() ? columns.readings : columns.likeliest(unit);
        if (chosen.isEmpty()) {
            return new PlainSheet(top, new Area(), doubts);
        }
        if (doubts.isEmpty() && !columns.arePlain()) {
            doubts.put(
                    top.headings().cells().stream()
                            .filter(cell -> cell.column() >= chosen.get(0))
                            .findFirst()
                            .orElse(body.get(0).first()),
                    "and no column plainly holds the readings");
        }
        PlainSheet plain =
                new PlainSheet(top, Area.of(new PlainRows(body, chosen, unit, doubts).readings, chosen), doubts);
        GridLabels.firstCounting(plain.area.cells()).stream()
                .limit(1)
                .forEach(cell -> doubts.put(cell, "and its row or column counts up as labels do"));
        plain.doubtTitles(lines.subList(0, top.start()), unit);
        return plain;
    }

    /** Looks at the lines over the readings, which include the headings. */
    private void doubtTitles(List<Line> above, double unit) {
        above.stream()
                .filter(line -> !line.equals(top.headings())
                        && !Remarks.isAside(line.first().text()))
                .forEach(title -> doubtTitle(title, unit));
        if (top.labels().isEmpty() && above.size() > 1) {
            doubtSecondHeading(above.get(above.size() - 2));
        }
    }

    /** Under one line of headings, what looks like a second may be a place that has a word for its reading. */
    private void doubtSecondHeading(Line above) {
        if (above.number() < top.headings().number()
                && above.cells().size() > 1
                && !Remarks.isAside(above.first().text())) {
            area.columns().stream()
                    .filter(column -> !above.at(column).text().isEmpty()
                            && !CellText.isMarkedNumber(above.at(column).text()))
                    .map(top.headings()::at)
                    .filter(heading -> !Remarks.namesThickness(heading.text())
                            && UnitNames.namedIn(heading.text()).isEmpty())
                    .forEach(heading -> doubts.put(heading, "which may be a heading or stand for a reading"));
        }
    }

    /** A title may hold one number of a plate's size, if there are headings to show that it is a title. */
    private void doubtTitle(Line title, double unit) {
        boolean headed = !top.labels().isEmpty()
                || area.columns().stream().anyMatch(column -> Remarks.namesThickness(top.heading(column)));
        List<Cell> numbers = title.numbers().stream()
                .filter(cell -> CellText.thickness(cell.text(), unit) < CellText.THICKEST)
                .toList();
        if (numbers.size() > 1
                || numbers.size() == 1
                        && !headed
                        && area.hasColumn(numbers.get(0).column())
                        && !Remarks.explains(title.first().text())) {
            doubts.put(numbers.get(numbers.size() - 1), "above what seem to be the readings");
        }
    }

    /** Returns the choice that takes the area, if there is a short one. A list is offered by its heading, where that takes the same cells. */
    Optional<ReadingsChoice> offer(List<Line> sheet, double unit) {
        List<Integer> columns = area.columns();
        if (columns.size() == 1) {
            ReadingsChoice column = new ReadingsChoice.Column(top.heading(columns.get(0)));
            if (takesArea(sheet, column, unit)) {
                return Optional.of(column);
            }
        }
        List<CellRange> ranges = area.ranges(sheet);
        return ranges.isEmpty() || ranges.size() > MOST_OFFERED
                ? Optional.empty()
                : Optional.of(new ReadingsChoice.Cells(CellRange.text(ranges)));
    }

    private boolean takesArea(List<Line> sheet, ReadingsChoice column, double unit) {
        try {
            return CellText.hasWord(column.text())
                    && ChosenArea.of(sheet, column, unit).cells().equals(area.cells());
        } catch (SheetFault noSuchColumn) {
            return false;
        }
    }
}
