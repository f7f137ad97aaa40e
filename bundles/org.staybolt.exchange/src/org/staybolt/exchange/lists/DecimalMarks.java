package org.staybolt.exchange.lists;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Doubts a size such as 1.500 where the list leaves it open whether that is one and a half or fifteen hundred. */
final class DecimalMarks {
    private static final Pattern NUMBER =
            Pattern.compile("\\h*+[-+−]?([\\d.,]*?)([.,])(\\d++)(\\h*+[\\p{L}\"'°%][^,.]*+)?\\h*+");
    private static final Pattern GROUP = Pattern.compile("[1-9]\\d{0,2}");

    private final char separator;
    private boolean commas;
    private boolean points;

    DecimalMarks(List<Row> rows, char separator) {
        this.separator = separator;
        rows.stream()
                .flatMap(row -> row.cells().stream())
                .filter(cell -> !cell.numeric() && cell.text().length() < 50)
                .map(cell -> NUMBER.matcher(cell.text()))
                .filter(number ->
                        number.matches() && !isOpen(number) && !number.group(1).contains(number.group(2)))
                .forEach(number -> {
                    commas |= number.group(2).equals(",");
                    points |= number.group(2).equals(".");
                });
    }

    private static boolean isOpen(Matcher number) {
        return number.group(3).length() == 3 && GROUP.matcher(number.group(1)).matches();
    }

    /** Why it cannot be trusted; else empty. */
    String doubt(Row.Cell cell, Headings.Heading column) {
        Matcher number = NUMBER.matcher(cell.text());
        if (cell.numeric() || cell.text().length() >= 50 || !number.matches() || !isOpen(number)) {
            return "";
        }
        boolean doubtful = number.group(2).equals(",")
                ? commas || separator == ';'
                : isPointDoubtful(number.group(4) == null && !column.unit().isEmpty());
        return doubtful
                ? "'%1$s%2$s%3$s' is ambiguous here: write %1$s%3$s or %1$s%2$s%3$s0"
                        .formatted(number.group(1), number.group(2), number.group(3))
                : "";
    }

    /** @param bare whether it takes its unit from its heading, which no cell of an exported list does */
    private boolean isPointDoubtful(boolean bare) {
        if (commas) {
            return bare || !points || separator == ';' || separator == '\t';
        }
        return !points && (separator == ';' || bare && separator != ',');
    }
}
