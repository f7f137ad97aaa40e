package org.staybolt.boilers.checks.internal.readings;

import java.util.List;
import org.staybolt.readers.spreadsheet.Grids.Cell;

/**
 * Finds where the titles of a sheet end, if nobody has said where its readings are.
 *
 * @param start the index of the first line that may hold readings
 * @param headings the line over them; it has no cells if there is none
 * @param labels those of the headings that are the columns' letters or numbers
 */
record SheetTop(int start, Line headings, List<Cell> labels) {
    /** The letters or numbers of the columns are sought in so many lines. */
    private static final int LATEST_LABELS = 100;

    /** Finds the top among lines from which the summaries have been taken. */
    static SheetTop of(List<Line> lines, double unit) {
        for (int i = 0; i < Math.min(LATEST_LABELS, lines.size() - 1); i++) {
            List<Cell> labels = GridLabels.headings(lines.get(i), lines.get(i + 1));
            if (!labels.isEmpty() && lines.stream().skip(i + 1L).anyMatch(Line::hasNumber)) {
                return new SheetTop(i + 1, lines.get(i), labels);
            }
        }
        return withoutLabels(lines, unit);
    }

    private static SheetTop withoutLabels(List<Line> lines, double unit) {
        int start = startOfLongestRun(lines);
        while (start > 0 && continues(lines.get(start - 1), lines.get(start))) {
            start--;
        }
        if (start > 0 && isHeadings(lines.get(start - 1))) {
            // Headings may have their units in a second line.
            boolean units = start > 1
                    && lines.get(start - 1).cells().stream().allMatch(cell -> UnitNames.isUnit(cell.text()))
                    && isHeadings(lines.get(start - 2));
            return new SheetTop(start, lines.get(start - (units ? 2 : 1)), List.of());
        }
        return new SheetTop(pastTitles(lines, start, unit), Line.NONE, List.of());
    }

    private static int pastTitles(List<Line> lines, int from, double unit) {
        int start = from;
        while (start + 1 < lines.size() && isTitle(lines.get(start), lines.get(start + 1), unit)) {
            start++;
        }
        return start;
    }

    String heading(int column) {
        return headings.at(column).text();
    }

    static boolean mayHoldReadings(Line line) {
        return line.cells().stream()
                        .anyMatch(cell -> CellText.isMarkedNumber(cell.text()) || CellText.isGarbled(cell.text()))
                || line.cells().stream().allMatch(cell -> CellText.isBlank(cell.text()));
    }

    /** Of two runs that are equally long, the later is taken, since titles come first. */
    private static int startOfLongestRun(List<Line> lines) {
        int best = 0;
        int longest = 0;
        int start = 0;
        int length = 0;
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            if (!mayHoldReadings(line)) {
                start = i + 1;
                length = 0;
            } else if (line.hasNumber() && !Remarks.isRecord(line.first().text()) && ++length >= longest) {
                longest = length;
                best = start;
            }
        }
        return best;
    }

    /** A line with no reading belongs to the next if it is labelled alike, as A1 is with A2. */
    private static boolean continues(Line above, Line line) {
        String label = line.first().text();
        return above.first().column() == line.first().column()
                && GridLabels.formOf(label) != GridLabels.Form.WORDS
                && GridLabels.areAlike(above.first().text(), label);
    }

    /** One cell at the left is a title, and so is a record such as the inspector's name. */
    private static boolean isHeadings(Line line) {
        List<Cell> cells = line.cells();
        String label = line.first().text();
        if (cells.size() == 1) {
            return line.first().column() > 0 && !Remarks.isSentence(label);
        }
        return cells.size() > 2
                || !Remarks.isAside(label)
                || Remarks.isSummary(label)
                || cells.stream()
                        .anyMatch(cell -> Remarks.namesThickness(cell.text()) && !Remarks.isSignature(cell.text()));
    }

    /** A record is a title. So are words with one number such as a year, if the next line is not labelled with words. */
    private static boolean isTitle(Line line, Line next, double unit) {
        String label = line.first().text();
        List<Cell> numbers = line.numbers();
        if (numbers.size() > 1 || !CellText.hasWord(label)) {
            return false;
        }
        return Remarks.isRecord(label)
                || Remarks.explains(label)
                || numbers.stream().allMatch(cell -> CellText.thickness(cell.text(), unit) >= CellText.THICKEST)
                        && GridLabels.formOf(next.first().text()) != GridLabels.formOf(label);
    }
}
