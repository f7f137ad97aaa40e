package org.staybolt.formats.spreadsheet;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.staybolt.readers.spreadsheet.Headings;
import org.staybolt.readers.spreadsheet.SheetRow;

/** Doubts a size such as 1.500 where the list leaves it open whether that is one and a half or fifteen hundred. */
final class DecimalMarks {
    private static final Pattern NUMBER =
            Pattern.compile("\\h*+[-+−]?([\\d.,]*?)([.,])(\\d++)(\\h*+[\\p{L}\"'°%][^,.]*+)?\\h*+");
    private static final Pattern OPEN =
            Pattern.compile("(?<![\\p{L}\\d_.,])([1-9]\\d{0,2})([.,])(\\d{3})(?![\\d.,]|[eE][-+]?\\d)");
    /** This matches the headings of columns that hold no sizes. */
    private static final Pattern WORDS = Pattern.compile(".*(notes|reason|file|layers?|material|base)|");

    private static final int LONGEST = 50;

    private final char separator;
    private final boolean commas;
    private final boolean points;

    /** A decimal comma anywhere raises the doubt. Only a point among the sizes settles it, since an item's number has one too. */
    DecimalMarks(List<SheetRow> rows, Headings headings, char separator) {
        this.separator = separator;
        commas = rows.stream().flatMap(row -> row.cells().stream()).anyMatch(cell -> hasDecimal(cell, ","));
        points = headings.inputs.stream()
                .filter(column -> !WORDS.matcher(Headings.key(column.input())).matches())
                .anyMatch(column -> rows.stream().anyMatch(row -> hasDecimal(row.cell(column.index()), ".")));
    }

    private static boolean hasDecimal(SheetRow.Cell cell, String mark) {
        if (cell.numeric() || cell.text().length() > LONGEST || !cell.text().contains(mark)) {
            return false;
        }
        Matcher number = NUMBER.matcher(cell.text());
        return number.matches()
                && number.group(2).equals(mark)
                && !number.group(1).contains(mark)
                && !OPEN.matcher(cell.text()).find();
    }

    /** Returns why a cell cannot be trusted, or an empty text if it can. */
    String doubt(SheetRow.Cell cell, Headings.Heading column) {
        boolean bare = !column.withUnit(cell.text()).equals(cell.text());
        return OPEN.matcher(cell.numeric() ? "" : cell.text())
                .results()
                .filter(number -> number.group(2).equals(",") ? commas || separator == ';' : isPointDoubtful(bare))
                .findFirst()
                .map(number -> "'%1$s%2$s%3$s' is ambiguous here: write %1$s%3$s or %1$s%2$s%3$s0"
                        .formatted(number.group(1), number.group(2), number.group(3)))
                .orElse("");
    }

    /** @param bare whether it takes its unit from its heading, which no cell of an exported list does */
    private boolean isPointDoubtful(boolean bare) {
        if (commas) {
            return bare || !points || separator == ';' || separator == '\t';
        }
        return !points && (separator == ';' || bare && separator != ',');
    }
}
