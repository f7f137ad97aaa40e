package org.staybolt.exchange.lists;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;
import org.staybolt.model.file.Encoding;

/** Rows as CSV, read in the dialects that spreadsheets save. */
final class CsvSheet {
    /** A spreadsheet would run this as a formula, so it gets an apostrophe; and so does what already looks guarded. */
    private static final Pattern RISKY = Pattern.compile("(?s)'*+(?!-[\\d.]++\\z)[=+\\-@\t\r].*");

    private static final Pattern DECIMAL_COMMA = Pattern.compile("\\h*+-?[\\d.]++,\\d++(?:\\h*+\\p{L}\\S*+)?\\h*+");
    private static final Pattern GROUPED = Pattern.compile("\\h*+-?([1-9]\\d{0,2}\\.\\d{3})(?:\\h*+\\p{L}\\S*+)?\\h*+");
    private static final Pattern HINT = Pattern.compile("\\Asep=.\\R");

    private CsvSheet() {}

    /** The byte-order mark tells spreadsheets that it is UTF-8. */
    static byte[] write(List<List<String>> rows) throws IOException {
        StringBuilder text = new StringBuilder("\uFEFF");
        CSVPrinter csv = CSVFormat.RFC4180.print(text);
        for (List<String> row : rows) {
            csv.printRecord(row.stream().map(cell -> RISKY.matcher(cell).matches() ? "'" + cell : cell));
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    /** The separator is the one with which a row of headings is found. */
    static List<Row> read(byte[] bytes) throws ListError {
        String text = HINT.matcher(decode(bytes)).replaceFirst("");
        // A row may take several lines, but not so many that it is worth reading on.
        Row.requireRoom((int) text.lines().limit(4L * Row.MOST_ROWS).count() / 2, 0);
        for (char separator : new char[] {',', ';', '\t'}) {
            if (hasHeadings(text, separator)) {
                List<Row> rows = parse(text, separator);
                return separator != ',' && hasDecimalCommas(rows)
                        ? rows.stream().map(CsvSheet::doubting).toList()
                        : rows;
            }
        }
        return List.of();
    }

    private static boolean hasDecimalCommas(List<Row> rows) {
        return rows.stream()
                .flatMap(row -> row.cells().stream())
                .anyMatch(cell -> DECIMAL_COMMA.matcher(cell.text()).matches());
    }

    /** Where commas are decimal, a spreadsheet writes fifteen hundred as 1.500. */
    private static Row doubting(Row row) {
        return new Row(
                row.number(),
                row.cells().stream()
                        .map(cell -> {
                            Matcher number = GROUPED.matcher(cell.text());
                            return number.matches()
                                    ? new Row.Cell(
                                            cell.text(),
                                            cell.value(),
                                            "'" + number.group(1) + "' is ambiguous among decimal commas: write "
                                                    + number.group(1).replace(".", "") + " or " + number.group(1) + "0")
                                    : cell;
                        })
                        .toList());
    }

    private static boolean hasHeadings(String text, char separator) {
        for (String line : text.lines().limit(Headings.LATEST_ROW).toList()) {
            if (Headings.isHeadingRow(new Row(
                    0,
                    Stream.of(line.split(String.valueOf(separator), Row.MOST_COLUMNS))
                            .map(cell -> Row.Cell.of(cell.replace("\"", "")))
                            .toList()))) {
                return true;
            }
        }
        return false;
    }

    private static List<Row> parse(String text, char separator) throws ListError {
        List<Row> rows = new ArrayList<>();
        try (CSVParser parser = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setTrailingData(true)
                .get()
                .parse(new StringReader(text))) {
            for (CSVRecord record : parser) {
                Row.requireRoom(rows.size() + 1, record.size());
                rows.add(new Row(
                        rows.size() + 1, record.stream().map(CsvSheet::cell).toList()));
            }
        } catch (IOException | UncheckedIOException e) {
            throw new ListError("row " + (rows.size() + 1) + ": a quotation mark is opened and never closed");
        }
        return rows;
    }

    private static Row.Cell cell(String text) {
        return text.isEmpty()
                ? Row.Cell.EMPTY
                : Row.Cell.of(text.startsWith("'") && RISKY.matcher(text).matches() ? text.substring(1) : text);
    }

    private static String decode(byte[] bytes) {
        if (bytes.length > 1 && (bytes[0] & bytes[1] & 0xFE) == 0xFE) {
            return new String(bytes, StandardCharsets.UTF_16);
        }
        if (bytes.length > 1 && bytes[0] == 0 != (bytes[1] == 0)) {
            return new String(bytes, bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        return Encoding.utf8Or(Charset.forName("windows-1252"), bytes);
    }
}
