package org.staybolt.readers.spreadsheet;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.staybolt.readers.text.PlainText;

/** Writes rows as CSV, and reads them in the dialects that spreadsheets save. */
public final class CsvSheet {
    private static final Pattern FOREIGN = Pattern.compile("\\w{0,15}+\\P{ASCII}[\\w\\P{ASCII}]{0,15}+");
    private static final Pattern HINT = Pattern.compile("\\Asep=.\\R");

    private static final Charset WESTERN = Charset.forName("windows-1252");

    private CsvSheet() {}

    /** The separator is the one with which a row of headings is found. */
    static Worksheet read(String whole) throws SpreadsheetFault {
        String text = HINT.matcher(whole).replaceFirst("");
        // A row may take several lines, but not so many that it is worth reading on.
        SheetRow.requireRoom((int) text.lines().limit(4L * SheetRow.MOST_ROWS).count() / 2, 0);
        for (char separator : new char[] {',', ';', '\t'}) {
            if (hasHeadings(text, separator)) {
                return parse(text, separator);
            }
        }
        return new Worksheet("");
    }

    private static boolean hasHeadings(String text, char separator) {
        for (String line : text.lines().limit(Headings.LATEST_ROW).toList()) {
            if (Headings.isHeadingRow(new SheetRow(
                    0,
                    Stream.of(line.split(String.valueOf(separator), SheetRow.MOST_COLUMNS))
                            .map(cell -> SheetRow.Cell.of(cell.replace("\"", "")))
                            .toList()))) {
                return true;
            }
        }
        return false;
    }

    static Worksheet parse(String text, char separator) throws SpreadsheetFault {
        Worksheet page = new Worksheet("");
        page.separator = separator;
        int row = 1;
        try (CSVParser parser = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setTrailingData(true)
                .get()
                .parse(new StringReader(text))) {
            for (CSVRecord record : parser) {
                SheetRow.requireRoom(row, record.size());
                for (int column = 0; column < record.size(); column++) {
                    page.put(row, column, SheetRow.Cell.typed(record.get(column)));
                }
                row++;
            }
        } catch (IOException | UncheckedIOException e) {
            throw new SpreadsheetFault("row " + row + ": a quotation mark is opened and never closed");
        }
        return page;
    }

    /**
     * @param encoding is its name; if it is empty, the bytes decide
     * @param notes is told if that is a guess
     */
    static String decode(byte[] bytes, String encoding, List<String> notes) throws SpreadsheetFault {
        Charset charset = encoding.isEmpty() ? PlainText.charset(bytes, WESTERN) : named(encoding);
        if (encoding.isEmpty() && charset.equals(WESTERN)) {
            String text = new String(bytes, charset);
            Matcher foreign = FOREIGN.matcher(text);
            if (foreign.find()) {
                notes.add("it is not in UTF-8, so it is read as windows-1252, which gives '" + foreign.group()
                        + "'; if that is wrong, name its encoding");
            }
            return text;
        }
        try {
            return PlainText.decode(bytes, charset);
        } catch (PlainText.WrongEncoding e) {
            throw new SpreadsheetFault("line " + e.line() + " is not " + charset + " text; save the file as UTF-8");
        }
    }

    private static Charset named(String encoding) throws SpreadsheetFault {
        try {
            return Charset.forName(encoding);
        } catch (IllegalArgumentException e) {
            throw new SpreadsheetFault("unknown encoding '" + encoding + "'; write it as in windows-1251 or UTF-8");
        }
    }
}
