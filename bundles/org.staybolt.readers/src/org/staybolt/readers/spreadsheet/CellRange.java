package org.staybolt.readers.spreadsheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Describes a rectangle of cells, such as B2:H6. Its rows count from 1 and its columns from 0, and the last of each belongs to it. */
public record CellRange(int top, int left, int bottom, int right) {
    private static final Pattern RANGE = Pattern.compile("([A-Z]{1,3})([1-9]\\d{0,6}):([A-Z]{1,3})([1-9]\\d{0,6})");

    /** The corners may be given in any order. */
    public static CellRange between(int row, int column, int otherRow, int otherColumn) {
        return new CellRange(
                Math.min(row, otherRow),
                Math.min(column, otherColumn),
                Math.max(row, otherRow),
                Math.max(column, otherColumn));
    }

    /** Reads ranges that are separated by commas, semicolons or spaces. The list is empty if any of them cannot be read. */
    public static List<CellRange> parse(String text) {
        List<CellRange> ranges = new ArrayList<>();
        for (String each : text.toUpperCase(Locale.ROOT)
                .replace("$", "")
                .replaceAll("\\h", " ")
                .strip()
                .replaceAll(" *+: *+", ":")
                .split("[,;\\s]++")) {
            Matcher range = RANGE.matcher(each.contains(":") ? each : each + ":" + each);
            if (!range.matches()) {
                return List.of();
            }
            ranges.add(between(
                    Integer.parseInt(range.group(2)),
                    columnOf(range.group(1)),
                    Integer.parseInt(range.group(4)),
                    columnOf(range.group(3))));
        }
        return ranges;
    }

    /** Returns the column with these capital letters. */
    public static int columnOf(String letters) {
        return letters.chars().reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1) - 1;
    }

    /** Writes ranges as {@link #parse} reads them. */
    public static String text(List<CellRange> ranges) {
        return ranges.stream().map(CellRange::toString).collect(Collectors.joining(", "));
    }

    public boolean contains(int row, int column) {
        return row >= top && row <= bottom && column >= left && column <= right;
    }

    @Override
    public String toString() {
        return Grids.letters(left) + top + (top == bottom && left == right ? "" : ":" + Grids.letters(right) + bottom);
    }
}
