package org.staybolt.boilers.checks.internal.readings;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.staybolt.readers.spreadsheet.Grids.Cell;

/** Looks through all that stands outside the readings, so that nothing which could mean thinner metal or another unit is dropped in silence. */
final class OtherCells {
    private static final Pattern MERE_LABEL = Pattern.compile("\\p{L}-?\\d++|\\d\\d:\\d\\d(:\\d\\d)?");

    private final List<Line> sheet;
    private final Area area;
    private final Margins margins;
    private final OtherNumbers numbers;
    private final double unit;
    private final double least;

    /** This is true if the readings' own heading names their unit, so that other columns may be in others. */
    private final boolean unitIsStated;

    /** An amount under the least thickness is less than every reading. */
    OtherCells(List<Line> sheet, Area area, Margins margins, double unit, double least) {
        this.sheet = sheet;
        this.area = area;
        this.margins = margins;
        this.unit = unit;
        this.least = least;
        numbers = new OtherNumbers(sheet, area, margins, unit, least);
        unitIsStated = area.columns().stream()
                .allMatch(column -> UnitNames.namedIn(margins.heading(column)).contains(unit));
    }

    /**
     * Returns the remarks on the cells that are no readings. Of the thinner numbers in one column beside the readings, or in one other line, only the least is given. Words that recur are given once.
     *
     * @param read whether a cell is a reading, of this survey or of another on the same sheet
     */
    List<Remark> remarks(Predicate<Cell> read) {
        Map<String, Remark> found = new LinkedHashMap<>();
        Set<String> judged = new HashSet<>();
        boolean list = margins.isList();
        for (int place = 0; place < sheet.size(); place++) {
            boolean beside = area.hasRow(sheet.get(place).number());
            for (Cell cell :
                    sheet.get(place).cells().stream().filter(read.negate()).toList()) {
                if (!CellText.isMarkedNumber(cell.text())) {
                    // In a long list the same few words fill whole columns.
                    if (!beside || !isMereLabel(cell) && judged.add(cell.column() + " " + cell.text())) {
                        kindOf(cell, place)
                                .ifPresent(kind -> found.putIfAbsent("words " + cell.text(), new Remark(cell, kind)));
                    }
                } else if (numbers.mayBeThinner(cell, place)) {
                    found.merge(
                            beside || list ? "column " + cell.column() : "row " + cell.row(),
                            new Remark(cell, Remark.Kind.THINNER),
                            BinaryOperator.minBy(Comparator.comparingDouble(remark -> numbers.size(remark.cell()))));
                }
            }
        }
        return List.copyOf(found.values());
    }

    /** Tells whether a cell is a label such as A12, which says nothing. */
    private static boolean isMereLabel(Cell cell) {
        return MERE_LABEL.matcher(cell.text()).matches();
    }

    private Optional<Remark.Kind> kindOf(Cell cell, int place) {
        Line line = sheet.get(place);
        if (namesOtherUnit(cell)) {
            return Optional.of(Remark.Kind.UNIT);
        }
        return isAlarming(cell, line) || !isTitleOrLabel(cell, place) && !isHarmless(cell, line)
                ? Optional.of(Remark.Kind.WORDS)
                : Optional.empty();
    }

    private boolean namesOtherUnit(Cell cell) {
        String text = cell.text();
        boolean heading = cell.row() == margins.headings.number();
        if (heading
                && area.hasColumn(cell.column())
                && UnitNames.namesScale(text, unit)
                && !Remarks.namesLimit(text)
                && mayBeScaled(text)) {
            return true;
        }
        return !(heading && unitIsStated && !area.hasColumn(cell.column()))
                && UnitNames.namesOther(Remarks.withoutSizes(text, unit, least), unit)
                && !Remarks.namesThinner(text, unit, least);
    }

    /** Over readings with decimals, "0.1 mm" is how finely they were read. */
    private boolean mayBeScaled(String heading) {
        return heading.contains("%")
                || area.cells().stream()
                        .allMatch(cell -> CellText.isWhole(cell.text()) || CellText.isBlank(cell.text()));
    }

    private boolean isAlarming(Cell cell, Line line) {
        return Remarks.speaksOfLoss(cell.text())
                || Remarks.isAlarming(cell.text(), unit, least)
                        && Remarks.isAlarming(line.at(cell.column() - 1).text() + " " + cell.text(), unit, least);
    }

    /** A line of numbers that is not chosen may be one of readings, and then only its first cell is a label. */
    private boolean isTitleOrLabel(Cell cell, int place) {
        Line line = sheet.get(place);
        if (area.hasRow(cell.row())) {
            return margins.labelColumns.contains(cell.column());
        }
        boolean above = cell.row() < area.lines.get(0).number();
        if (line.numbers().size() > 1 || numbers.isMeasured(line) && cell.row() > margins.headings.number()) {
            return margins.labelColumns.contains(cell.column())
                    || cell.row() == margins.headings.number()
                    || isLabels(place);
        }
        return above || headsAnotherGrid(place);
    }

    /** The second of two grids has its own letters or numbers, and may have a title after an empty row. */
    private boolean headsAnotherGrid(int place) {
        Line line = sheet.get(place);
        return isLabels(place)
                || line.cells().size() == 1
                        && line.number() > sheet.get(place - 1).number() + 1
                        && isLabels(place + 1);
    }

    private boolean isLabels(int place) {
        return place + 1 < sheet.size()
                && sheet.get(place + 1).hasNumber()
                && !GridLabels.headings(sheet.get(place), sheet.get(place + 1)).isEmpty();
    }

    /** Beside or under the readings, words are taken to matter unless they are known not to. */
    private boolean isHarmless(Cell cell, Line line) {
        String text = cell.text();
        if (Remarks.isPlain(text) || isHeadingAgain(line)) {
            return true;
        }
        Stream<String> before = area.hasRow(cell.row())
                ? Stream.of(margins.heading(cell.column()))
                : line.cells().stream()
                        .filter(other -> other.column() <= cell.column())
                        .map(Cell::text);
        return before.anyMatch(label -> Remarks.isRecord(label) || Remarks.isSignature(label) && Remarks.isName(text));
    }

    /** A long list may repeat its headings on each page. */
    private boolean isHeadingAgain(Line line) {
        return line.cells().size() > 1
                && line.cells().stream().allMatch(cell -> cell.text().equals(margins.heading(cell.column())));
    }
}
