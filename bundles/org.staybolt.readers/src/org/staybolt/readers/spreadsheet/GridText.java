package org.staybolt.readers.spreadsheet;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Splits the text of a grid, which has no fixed headings, into its cells. */
final class GridText {
    private static final int MOST_SAMPLED = 1000;

    /** The separators stand in their order of precedence. The lines of titles and notes have no say, since they hold no number as a cell. */
    private static final String SEPARATORS = "\t;,";

    private static final Pattern HINT = Pattern.compile("\\A\"?sep=(.)\"?\\R");
    private static final Pattern NUMBER =
            Pattern.compile("[\\h\"]*+[\\d.,]*+(?<=\\d)(/\\d++|[eE][-+]\\d\\d?)?\\h?(mm|cm|in|thou)?[\\h\"]*+");
    private static final Pattern SPACES = Pattern.compile("\\h++(?!(mm|cm|in|thou)\\b)");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");

    /** Matches a comma that is neither that of a sentence nor the only one in a number. */
    private static final Pattern SEPARATING_COMMA = Pattern.compile(
            "(?<!\\d),(?! \\p{L}| \\d{4}\\b)|,(?![\\d ])|\\d, \\d{0,3}[.,]|[.,]\\d++,|,\\d++[.,]|\\p{L}\\d++,\\d");

    private GridText() {}

    static Worksheet parse(String whole) throws SpreadsheetFault {
        String text = whole.replaceFirst("^\uFEFF", "");
        Matcher hint = HINT.matcher(text);
        if (hint.find()) {
            return CsvSheet.parse(text.substring(hint.end()), hint.group(1).charAt(0));
        }
        List<String> lines =
                text.lines().filter(line -> !line.isBlank()).limit(MOST_SAMPLED).toList();
        if (lines.stream().allMatch(line -> line.contains("\t"))) {
            return CsvSheet.parse(text, '\t');
        }
        return parse(text, lines);
    }

    /** @param lines are a sample of those that hold anything */
    private static Worksheet parse(String text, List<String> lines) throws SpreadsheetFault {
        Map<Character, Long> votes =
                lines.stream().collect(Collectors.groupingBy(GridText::separatorOf, Collectors.counting()));
        char separator = '\t';
        for (char other : SEPARATORS.toCharArray()) {
            separator = votes.getOrDefault(other, 0L) > votes.getOrDefault(separator, 0L) ? other : separator;
        }
        if (votes.containsKey(separator) && (separator != ',' || commasSeparate(lines))) {
            return CsvSheet.parse(text, separator);
        }
        boolean spaced = votes.getOrDefault(' ', 0L) >= votes.getOrDefault('\n', 1L);
        return CsvSheet.parse(
                spaced ? spacesToTabs(text) : text, spaced || votes.containsKey('\n') ? '\t' : commonest(lines));
    }

    /** Where no cell holds a number, the separator matters only for the message. */
    private static char commonest(List<String> lines) {
        return (char) SEPARATORS
                .chars()
                .filter(separator -> 2
                                * lines.stream()
                                        .filter(line -> line.indexOf(separator) >= 0)
                                        .count()
                        > lines.size())
                .findFirst()
                .orElse('\t');
    }

    /** They do not if they are all those of sentences. */
    private static boolean commasSeparate(List<String> lines) throws SpreadsheetFault {
        if (lines.stream().anyMatch(SEPARATING_COMMA.asPredicate())) {
            return true;
        }
        if (lines.stream().anyMatch(line -> line.matches(".*\\d,\\d.*"))) {
            throw new SpreadsheetFault(
                    "its commas may be decimal commas or separators; separate the cells by semicolons or tabs");
        }
        return false;
    }

    private static String spacesToTabs(String text) {
        return text.lines()
                .map(line -> isSpacedRow(line) ? SPACES.matcher(line).replaceAll("\t") : line)
                .collect(Collectors.joining("\n"));
    }

    /** Returns the separator that sets a number apart in this line; a line end if the number stands alone, and zero if there is none. */
    private static char separatorOf(String line) {
        String unquoted = QUOTED.matcher(line)
                .replaceAll(cell -> NUMBER.matcher(cell.group()).matches() ? "0" : "text");
        for (char separator : SEPARATORS.toCharArray()) {
            if (unquoted.indexOf(separator) >= 0
                    && Stream.of(unquoted.split(String.valueOf(separator))).anyMatch(NUMBER.asMatchPredicate())) {
                return separator;
            }
        }
        if (NUMBER.matcher(unquoted).matches()) {
            return '\n';
        }
        return isSpacedRow(line) ? ' ' : 0;
    }

    /** Tells whether it is a row of cells with spaces between them, and no sentence. */
    private static boolean isSpacedRow(String line) {
        List<String> cells = List.of(SPACES.split(line.strip()));
        return cells.size() > 1
                && cells.stream()
                                        .skip(1)
                                        .filter(cell -> cell.length() < 3
                                                || NUMBER.matcher(cell).matches())
                                        .count()
                                * 2
                        >= cells.size();
    }
}
