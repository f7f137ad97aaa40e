package org.staybolt.readers.spreadsheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Holds the sheets of a file in any of the formats, and the one that is to be read. */
public final class SpreadsheetFile {
    /** An XLS file begins with these bytes, and so does an XLSX file that has a password. */
    private static final String COMPOUND_FILE = "d0cf11e0";

    private static final String ZIP_FILE = "504b0";

    public final List<Worksheet> pages;
    /** Holds what was left out or guessed. */
    public final List<String> notes = new ArrayList<>();

    public SpreadsheetFile(byte[] bytes, String encoding) throws SpreadsheetFault {
        pages = isWorkbook(bytes) ? workbook(bytes) : List.of(CsvSheet.read(CsvSheet.decode(bytes, encoding, notes)));
    }

    static boolean isWorkbook(byte[] bytes) {
        return startsWith(bytes, COMPOUND_FILE) || startsWith(bytes, ZIP_FILE);
    }

    private static boolean startsWith(byte[] bytes, String hex) {
        return HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length)).startsWith(hex);
    }

    /** No class of a workbook library is loaded before this is called. */
    private static List<Worksheet> workbook(byte[] bytes) throws SpreadsheetFault {
        Worksheets sheets = new Worksheets();
        try {
            if (startsWith(bytes, COMPOUND_FILE)) {
                XlsReader.read(bytes, sheets);
            } else {
                WorkbookArchive.read(bytes, sheets);
            }
            return sheets.pages;
        } catch (IOException | RuntimeException e) {
            throw new SpreadsheetFault(
                    "this is not a complete XLSX, XLS or ODS workbook; it may be damaged or have a password");
        }
    }

    /** @param name may be empty, which chooses the first sheet that is shown and has headings */
    public Worksheet choose(String name) throws SpreadsheetFault {
        Predicate<Worksheet> wanted =
                name.isEmpty() ? page -> !page.hidden && page.hasHeadings() : page -> page.name.equalsIgnoreCase(name);
        Worksheet chosen =
                pages.stream().filter(wanted).findFirst().orElseThrow(() -> new SpreadsheetFault(missing(name)));
        String others = names(page -> page != chosen && !page.isEmpty());
        if (!others.isEmpty()) {
            notes.add("the sheet '" + chosen.name + "' is read, and not " + others);
        }
        return chosen;
    }

    private String missing(String name) {
        if (!name.isEmpty()) {
            return "there is no sheet '" + name + "'"
                    + (names(page -> !page.name.isEmpty()).isEmpty() ? "" : ", only " + names(page -> true));
        }
        String hidden = names(Worksheet::hasHeadings);
        return hidden.isEmpty()
                ? Headings.MISSING
                : "no sheet that is shown has a parts list; name " + hidden + " to read it";
    }

    private String names(Predicate<Worksheet> those) {
        return pages.stream()
                .filter(those)
                .map(page -> "'" + page.name + "'" + (page.hidden ? " (hidden)" : ""))
                .collect(Collectors.joining(", "));
    }
}
