package org.staybolt.formats.spreadsheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;

/** The sheets of a file in any of the formats, and the one that is to be read. */
final class ListFile {
    final List<Worksheet> pages;
    /** What was left out or guessed. */
    final List<String> notes = new ArrayList<>();

    ListFile(byte[] bytes, String encoding) throws ListError {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(3, bytes.length));
        if (start.startsWith("d0cf")) {
            throw new ListError("this is an old or an encrypted workbook; save it as XLSX, ODS or CSV");
        }
        pages = start.startsWith("504b0")
                ? workbook(bytes)
                : List.of(CsvSheet.read(CsvSheet.decode(bytes, encoding, notes)));
    }

    /** Old and encrypted ones count too, so that they are refused and not read as text. */
    static boolean isWorkbook(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(3, bytes.length));
        return start.startsWith("d0cf") || start.startsWith("504b0");
    }

    private static List<Worksheet> workbook(byte[] bytes) throws ListError {
        try (Archive archive = new Archive(bytes)) {
            archive.requireSmall();
            if (archive.has("content.xml")) {
                OdsReader.read(archive);
            } else {
                XlsxReader.read(archive);
            }
            return archive.pages;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw new ListError("this is not a complete XLSX or ODS workbook; it may be damaged or have a password");
        }
    }

    /** @param name if it is empty, the first sheet that is shown and has headings */
    Worksheet choose(String name) throws ListError {
        Predicate<Worksheet> wanted =
                name.isEmpty() ? page -> !page.hidden && page.hasHeadings() : page -> page.name.equalsIgnoreCase(name);
        Worksheet chosen = pages.stream().filter(wanted).findFirst().orElseThrow(() -> new ListError(missing(name)));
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
