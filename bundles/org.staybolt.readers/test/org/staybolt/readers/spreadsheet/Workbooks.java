package org.staybolt.readers.spreadsheet;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes workbooks out as their standards have them, with no library. */
public final class Workbooks {
    public static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    public static final String LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private Workbooks() {}

    public static String row(String... cells) {
        return Stream.of(cells)
                .map(cell -> cell.startsWith("<") ? cell : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>")
                .collect(Collectors.joining("", "<row>", "</row>"));
    }

    public static String odsRow(String... cells) {
        return Stream.of(cells)
                .map(cell -> cell.startsWith("<")
                        ? cell
                        : "<table-cell value-type='string'><p>" + cell + "</p></table-cell>")
                .collect(Collectors.joining("", "<table-row>", "</table-row>"));
    }

    public static byte[] zip(Map<String, String> files) throws IOException {
        return zip(files, StandardCharsets.UTF_8);
    }

    public static byte[] zip(Map<String, String> files, Charset charset) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, String> file : new TreeMap<>(files).entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue().getBytes(charset));
            }
        }
        return out.toByteArray();
    }

    public static String link(String id, String kind, String target) {
        return "<Relationship Id='%s' Type='%s/%s' Target='%s'/>".formatted(id, LINKS, kind, target);
    }

    public static String links(CharSequence links) {
        return "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>" + links
                + "</Relationships>";
    }

    /** The sheets are named A, B and so on; one that begins with ! is hidden. The format is that of style 1. */
    public static Map<String, String> parts(String format, String... sheets) {
        Map<String, String> files = new HashMap<>();
        StringBuilder book = new StringBuilder();
        StringBuilder links =
                new StringBuilder(link("s", "styles", "styles.xml") + link("t", "sharedStrings", "strings.xml"));
        for (int i = 0; i < sheets.length; i++) {
            book.append("<sheet name='%s' r:id='r%d' state='%s'/>"
                    .formatted((char) ('A' + i), i, sheets[i].startsWith("!") ? "hidden" : "visible"));
            links.append(link("r" + i, "worksheet", "/xl/" + i + ".xml"));
            files.put("xl/" + i + ".xml", "<worksheet xmlns='" + MAIN + "'>" + sheets[i] + "</worksheet>");
        }
        files.put("[Content_Types].xml", """
            <Types xmlns='http://schemas.openxmlformats.org/package/2006/content-types'>
            <Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/>
            <Default Extension='xml' ContentType='application/xml'/></Types>""");
        files.put("_rels/.rels", links(link("b", "officeDocument", "xl/workbook.xml")));
        files.put(
                "xl/workbook.xml",
                "<workbook xmlns='%s' xmlns:r='%s'><sheets>%s</sheets></workbook>".formatted(MAIN, LINKS, book));
        files.put("xl/_rels/workbook.xml.rels", links(links));
        files.put(
                "xl/strings.xml",
                "<sst xmlns='" + MAIN + "'><si><r><t>7</t></r><r><t>.5</t></r><rPh><t>x</t></rPh></si></sst>");
        files.put("xl/styles.xml", """
            <styleSheet xmlns='%s'><numFmts><numFmt numFmtId='164' formatCode='%s'/></numFmts>
            <cellXfs><xf/><xf numFmtId='%s'/></cellXfs></styleSheet>""".formatted(MAIN, format, format.matches("[1-9]\\d*") ? format : 164));
        return files;
    }

    public static byte[] xlsx(String format, String... sheets) throws IOException {
        return zip(parts(format, sheets));
    }
}
