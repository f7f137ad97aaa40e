package org.staybolt.formats.spreadsheet;

import java.util.List;
import java.util.regex.Pattern;

/** Splits the text of a grid, which has no fixed headings, into its cells. */
final class GridText {
    private static final Pattern HINT = Pattern.compile("\\Asep=.\\R");

    private GridText() {}

    /** The cells are separated by what most lines have: tabs, semicolons, commas, or else spaces. */
    static Worksheet parse(String whole) throws ListError {
        String text = HINT.matcher(whole.replaceFirst("^\uFEFF", "")).replaceFirst("");
        List<String> lines =
                text.lines().filter(line -> !line.isBlank()).limit(1000).toList();
        for (char separator : new char[] {'\t', ';', ','}) {
            if (2 * lines.stream().filter(line -> line.indexOf(separator) >= 0).count() > lines.size()) {
                if (separator == ','
                        && lines.stream()
                                .filter(line -> line.contains(","))
                                .allMatch(line -> line.matches("\\h*(\\d+,\\d+\\h*)++"))) {
                    throw new ListError(
                            "its commas may be decimal commas or separators; separate the cells by semicolons or tabs");
                }
                return CsvSheet.parse(text, separator);
            }
        }
        return CsvSheet.parse(text.replaceAll("\\h+(?!mm|in\\b|\\h)", "\t"), '\t');
    }
}
