package org.staybolt.boilers.checks.internal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.staybolt.formats.spreadsheet.Grids;

/**
 * Where a survey's readings stand on its sheet, and what its columns are called.
 *
 * @param firstRow the index of the first row that may hold readings
 * @param labelColumn that of the rows' labels; -1 if they have none
 * @param headings of the columns of readings; empty if the sheet has no such row
 * @param others the row of headings' other cells
 */
record GridLabels(int firstRow, int labelColumn, Map<Integer, String> headings, Map<Integer, String> others) {
    private static final Pattern LETTER = Pattern.compile("(?i)(?:(?:col(?:umn)?|row)\\.? ?)?([a-z]{1,2})");
    private static final Pattern NUMBER = Pattern.compile("(?i)(?:\\p{L}{1,7}\\.? ?)?(\\d{1,4})(?:\\.0)?");

    static GridLabels of(List<List<Grids.Cell>> rows) {
        int first = 0;
        while (first < rows.size() && !holdsReadings(rows.get(first))) {
            first++;
        }
        // A row of numbered headings looks like readings, so the first two such rows are tried too.
        for (int i = 0; i < Math.min(first + 2, rows.size() - 1); i++) {
            List<Grids.Cell> run = headings(rows.get(i), rows.get(i + 1));
            if (!run.isEmpty()) {
                return new GridLabels(
                        i + 1,
                        run.get(0).column() - 1,
                        byColumn(run),
                        byColumn(rows.get(i).stream()
                                .filter(cell -> !run.contains(cell))
                                .toList()));
            }
        }
        return new GridLabels(first, labelColumn(rows.subList(first, rows.size())), Map.of(), Map.of());
    }

    private static Map<Integer, String> byColumn(List<Grids.Cell> cells) {
        return cells.stream().collect(Collectors.toMap(Grids.Cell::column, Grids.Cell::text));
    }

    /** Whether it is a row's or a column's number or letter. */
    static boolean isLabel(String text) {
        return LETTER.matcher(text).matches() || NUMBER.matcher(text).matches();
    }

    private static boolean holdsReadings(List<Grids.Cell> row) {
        return row.stream().anyMatch(cell -> Readings.isNumber(cell.text()))
                && !Readings.isRemark(row.get(0).text())
                && (Readings.isNumber(row.get(0).text())
                        || isLabel(row.get(0).text())
                        || row.stream()
                                        .filter(cell -> Readings.isNumber(cell.text()))
                                        .count()
                                > 1);
    }

    /** Its place in the alphabet or its number; -1 if it is no such label. */
    private static int index(Pattern kind, String text) {
        Matcher label = kind.matcher(text);
        if (!label.matches()) {
            return -1;
        }
        return kind == NUMBER
                ? Integer.parseInt(label.group(1))
                : label.group(1)
                        .toLowerCase(Locale.ROOT)
                        .chars()
                        .reduce(0, (sum, letter) -> 26 * sum + letter - 'a' + 1);
    }

    /** The longest run of rising labels side by side. A letter may be skipped, as I and O often are. */
    private static List<Grids.Cell> run(List<Grids.Cell> row, Pattern kind) {
        List<Grids.Cell> longest = List.of();
        int start = 0;
        for (int i = 0; i < row.size(); i++) {
            int here = index(kind, row.get(i).text());
            int step = i == start ? 1 : here - index(kind, row.get(i - 1).text());
            if (here < 0) {
                start = i + 1;
            } else if (step < 1 || kind == LETTER && step > 2) {
                start = i;
            }
            longest = i + 1 - start > longest.size() ? row.subList(start, i + 1) : longest;
        }
        return longest;
    }

    /** Empty if the row is none of headings. */
    private static List<Grids.Cell> headings(List<Grids.Cell> row, List<Grids.Cell> below) {
        List<Grids.Cell> letters = run(row, LETTER);
        if (row.stream().noneMatch(cell -> Readings.isNumber(cell.text()))
                && (letters.size() > 1
                        || letters.size() == 1 && letters.get(0).text().equalsIgnoreCase("A"))) {
            return letters;
        }
        List<Grids.Cell> numbers = run(row, NUMBER);
        return numbers.size() > 1 && areHeadings(row, numbers, below) ? numbers : List.of();
    }

    /** Whole numbers are headings only in even steps, over labelled rows, and in a row that has no label of its own. */
    private static boolean areHeadings(List<Grids.Cell> row, List<Grids.Cell> numbers, List<Grids.Cell> below) {
        boolean even = IntStream.range(1, numbers.size())
                        .map(i -> index(NUMBER, numbers.get(i).text())
                                - index(NUMBER, numbers.get(i - 1).text()))
                        .distinct()
                        .count()
                == 1;
        boolean worded = numbers.stream().noneMatch(cell -> Readings.isNumber(cell.text()));
        boolean alone = row.stream()
                .filter(cell -> !numbers.contains(cell))
                .noneMatch(cell -> isLabel(cell.text()) || Readings.isNumber(cell.text()));
        boolean counted = index(NUMBER, numbers.get(0).text()) <= 1
                || isLabel(below.get(0).text());
        return even
                && alone
                && (worded || counted && below.get(0).column() < numbers.get(0).column());
    }

    /** With no headings, the first column holds labels if it has no number, or counts up from 1. */
    private static int labelColumn(List<List<Grids.Cell>> rows) {
        int column = rows.stream().mapToInt(row -> row.get(0).column()).min().orElse(0);
        List<String> texts = rows.stream()
                .filter(row -> (row.size() > 1 || Readings.isNumber(row.get(0).text()))
                        && row.get(0).column() == column)
                .map(row -> row.get(0).text())
                .filter(text -> !Readings.isRemark(text))
                .toList();
        boolean counts =
                IntStream.range(0, texts.size()).allMatch(i -> texts.get(i).equals(Integer.toString(i + 1)));
        return rows.stream().anyMatch(row -> row.size() > 1)
                        && !texts.isEmpty()
                        && (counts
                                || texts.stream()
                                        .noneMatch(text -> text.matches("[\\d.,].*") || Readings.isBlank(text)))
                ? column
                : -1;
    }
}
