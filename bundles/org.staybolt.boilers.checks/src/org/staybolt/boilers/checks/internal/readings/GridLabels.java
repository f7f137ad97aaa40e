package org.staybolt.boilers.checks.internal.readings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.staybolt.readers.spreadsheet.CellRange;
import org.staybolt.readers.spreadsheet.Grids.Cell;

/** Tells the letters and numbers of rows and columns from readings, by their form and their order. */
final class GridLabels {
    private static final Pattern LETTER = Pattern.compile("(?i)(?:(?:col(?:umn)?|row)\\.? ?)?([a-z]{1,2})");
    private static final Pattern NUMBER = Pattern.compile("(?i)(?:\\p{L}{1,9}[ ._#-]{0,2})?(\\d{1,6})(?:\\.0|°)?");
    private static final Pattern CODE =
            Pattern.compile("\\p{L}[\\p{L}\\d]{0,8}([ ._#/-]{1,2}[\\p{L}\\d]{1,9}){0,3}(?<=\\d|\\d\\p{L})");

    /** These series are the hours of a clock, Roman numbers, and the points of the compass. */
    private static final List<Pattern> SERIES = Stream.of(
                    "(?i)\\d\\d?(:[03]0(:00)?( [ap]m)?| ?(o['’ ]?clock|uhr|h))", "[IVX]{1,4}", "[NS]?[EOW]|[NS]")
            .map(Pattern::compile)
            .toList();

    /** Numbers in no even order are a row's only below this, since readings in thou may rise by chance. */
    private static final int MOST_ROWS = 100;

    private static final int HOURS = 12;

    /** How a label is built. The rows of a plain sheet all have labels of one form. */
    enum Form {
        NONE,
        NUMBER,
        CODE,
        LETTER,
        WORDS
    }

    private GridLabels() {}

    static Form formOf(String text) {
        if (text.isEmpty()) {
            return Form.NONE;
        }
        if (CellText.hasDigit(text)) {
            return Character.isDigit(text.charAt(0)) && !CellText.hasWord(text) ? Form.NUMBER : Form.CODE;
        }
        return LETTER.matcher(text).matches() ? Form.LETTER : Form.WORDS;
    }

    /** Tells whether it is letters and then a number, as A1 and S-12 are. */
    static boolean isCode(String text) {
        return CODE.matcher(text).matches();
    }

    /** Tells whether it is a row's or a column's number or letter. */
    static boolean isLabel(String text) {
        return LETTER.matcher(text).matches() || NUMBER.matcher(text).matches();
    }

    /** Returns a label's place in the alphabet or its number, or -1 if it is no such label. */
    private static int index(Pattern kind, Cell cell) {
        Matcher label = kind.matcher(cell.text());
        if (!label.matches()) {
            return -1;
        }
        return kind == NUMBER
                ? Integer.parseInt(label.group(1))
                : CellRange.columnOf(label.group(1).toUpperCase(Locale.ROOT));
    }

    /** Returns the numbers of cells that all hold whole ones, and otherwise none. */
    private static int[] wholeNumbers(List<Cell> cells) {
        return cells.stream().allMatch(cell -> CellText.isWhole(cell.text()))
                ? cells.stream()
                        .mapToInt(cell -> (int) Double.parseDouble(cell.text()))
                        .toArray()
                : new int[0];
    }

    private static IntSummaryStatistics steps(int[] numbers) {
        return IntStream.range(1, numbers.length)
                .map(i -> numbers[i] - numbers[i - 1])
                .summaryStatistics();
    }

    /** Tells whether they are whole numbers that count from 0 or 1, wherever they stand. The count may stay, or start again. */
    static boolean count(List<Cell> cells) {
        int[] numbers = wholeNumbers(cells);
        if (numbers.length < 2 || numbers[0] > 1) {
            return false;
        }
        IntSummaryStatistics steps = steps(numbers);
        return steps.getMax() == 1 || numbers.length > 3 && steps.getMin() > 0 || areEven(numbers);
    }

    private static boolean areEven(int[] numbers) {
        IntSummaryStatistics steps = steps(numbers);
        return steps.getMin() == steps.getMax()
                && (Math.abs(steps.getMin()) == 1 || numbers.length > 2 && steps.getMin() != 0);
    }

    /** Tells whether they are whole numbers in even steps. */
    static boolean stepEvenly(List<Cell> cells) {
        return areEven(wholeNumbers(cells));
    }

    /** Tells whether whole numbers, which stand where the rows' labels belong, are in some order. */
    static boolean numberRows(List<Cell> cells) {
        int[] numbers = wholeNumbers(cells);
        IntSummaryStatistics steps = steps(numbers);
        return count(cells)
                || areEven(numbers)
                || numbers.length > 0
                        && (steps.getMin() > 0 || steps.getMax() < 0)
                        && IntStream.of(numbers).allMatch(number -> number < MOST_ROWS);
    }

    /** Returns the longest run of rising labels side by side. A letter may be skipped, as I and O often are. */
    private static List<Cell> run(List<Cell> row, Pattern kind) {
        List<Cell> longest = List.of();
        int start = 0;
        for (int i = 0; i < row.size(); i++) {
            int step = i == start ? 1 : index(kind, row.get(i)) - index(kind, row.get(i - 1));
            if (index(kind, row.get(i)) < 0) {
                start = i + 1;
            } else if (step < 1 || kind == LETTER && step > 2) {
                start = i;
            }
            longest = i + 1 - start > longest.size() ? row.subList(start, i + 1) : longest;
        }
        return longest;
    }

    /** Returns the letters or numbers with which a line heads the columns of the next, or none if it does not. */
    static List<Cell> headings(Line line, Line below) {
        List<Cell> numbers = line.numbers();
        if (!numbers.isEmpty()) {
            return headColumns(numbers, line, below) ? numbers : List.of();
        }
        for (Pattern series : SERIES) {
            List<Cell> cells = line.cells().stream()
                    .filter(cell -> series.matcher(cell.text()).matches())
                    .toList();
            if (cells.size() > 2 && cells.stream().map(Cell::text).distinct().count() == cells.size()) {
                return cells;
            }
        }
        List<Cell> letters = letters(line);
        if (!letters.isEmpty()) {
            return letters;
        }
        List<Cell> codes = run(line.cells(), NUMBER);
        return codes.size() > 1
                        && codes.stream()
                                        .map(cell -> cell.text().replaceAll("\\d", ""))
                                        .distinct()
                                        .count()
                                == 1
                ? codes
                : List.of();
    }

    /** They may run backwards, as on a plate that is seen from the other side. */
    private static List<Cell> letters(Line line) {
        List<Cell> reversed = new ArrayList<>(line.cells());
        Collections.reverse(reversed);
        List<Cell> falling = new ArrayList<>(run(reversed, LETTER));
        Collections.reverse(falling);
        List<Cell> rising = run(line.cells(), LETTER);
        if (falling.size() > Math.max(2, rising.size())) {
            return falling;
        }
        return rising.size() > 1
                        || rising.size() == 1
                                && index(LETTER, rising.get(0)) == 0
                                && rising.get(0).column() > 0
                ? rising
                : List.of();
    }

    /** Tells whether numbers in even steps start from 0 or 1, or go once round the clock as 3, 6, 9, 12 do. */
    private static boolean countsOrGoesRound(int[] numbers) {
        return numbers[0] <= 1 || numbers[1] == 2 * numbers[0] && numbers[numbers.length - 1] == HOURS;
    }

    /** Hours are counted on past twelve, and a first twelve is zero. */
    private static int[] unwound(int[] numbers) {
        if (numbers.length < 3
                || areEven(numbers)
                || IntStream.of(numbers).anyMatch(number -> number < 1 || number > HOURS)
                || IntStream.of(numbers).noneMatch(number -> number == HOURS)) {
            return numbers;
        }
        return IntStream.of(numbers)
                .map(hour -> numbers[0] % HOURS + Math.floorMod(hour - numbers[0], HOURS))
                .toArray();
    }

    /** Whole numbers are headings only in even steps or as the hours of a clock, and in a line that is not labelled like the next. */
    private static boolean headColumns(List<Cell> cells, Line line, Line below) {
        int[] numbers = unwound(wholeNumbers(cells));
        if (!areEven(numbers)) {
            return false;
        }
        int corner = cells.get(0).column() - 1;
        Form rows = formOf(below.at(corner).text());
        if (rows == Form.NONE) {
            // With no labels, 1, 2, 3 over a line that starts with 2 is the first of the numbered rows.
            return numbers.length > 2
                    && countsOrGoesRound(numbers)
                    && line.cells().equals(cells)
                    && !below.first().text().equals("2");
        }
        return isCorner(formOf(line.at(corner).text()), below.at(corner).text(), numbers);
    }

    /** Numbers that do not count from 0 or 1 may be the readings of a row that lacks its label. */
    private static boolean isCorner(Form corner, String label, int[] numbers) {
        Form rows = formOf(label);
        if (numbers[0] <= 1) {
            return corner != rows || rows == Form.WORDS || rows == Form.LETTER;
        }
        boolean first = label.matches("0*[01]|[Aa]");
        return corner != rows && (numbers.length > 2 ? first || rows != Form.NUMBER : first && numbers[0] < MOST_ROWS);
    }

    /** Tells whether two labels differ only in which letters and digits they have, as A9 and B12 do. */
    static boolean areAlike(String one, String other) {
        return skeleton(one).equals(skeleton(other));
    }

    private static String skeleton(String label) {
        return label.replaceAll("\\p{L}", "a").replaceAll("\\d++", "0");
    }

    /** Returns the first column or row among some cells that counts 1, 2, 3, or none if there is no such one. */
    static List<Cell> firstCounting(List<Cell> cells) {
        return Stream.<Function<Cell, Integer>>of(Cell::column, Cell::row)
                .flatMap(
                        way -> cells.stream()
                                .collect(Collectors.groupingBy(way, TreeMap::new, Collectors.toList()))
                                .values()
                                .stream())
                .filter(each -> count(each) && stepEvenly(each))
                .findFirst()
                .orElse(List.of());
    }
}
