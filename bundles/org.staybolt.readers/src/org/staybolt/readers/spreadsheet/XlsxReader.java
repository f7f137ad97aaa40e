package org.staybolt.readers.spreadsheet;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCComplianceFlags;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackageRelationship;
import org.apache.poi.openxml4j.opc.PackageRelationshipTypes;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;
import org.apache.poi.util.ReplacingInputStream;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.model.CommentsTable;
import org.apache.poi.xssf.model.SharedStrings;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.xml.sax.SAXException;

/** Takes the sheets of an XLSX workbook from Apache POI's event API, which does not hold a whole sheet's XML in memory. */
final class XlsxReader {
    /** This is our own limit on the styles and on a sheet's notes, which POI does hold whole. */
    private static final int MOST_HELD = 16 << 20;

    private static final String STRICT_NAMESPACE = "http://purl.oclc.org/ooxml/spreadsheetml/main";

    private final PackagePart book;
    private final boolean strict;
    private final Worksheets sheets;

    private XlsxReader(OPCPackage parts, Worksheets sheets) {
        List<PackagePart> strictBooks = parts.getPartsByRelationshipType(PackageRelationshipTypes.STRICT_CORE_DOCUMENT);
        strict = !strictBooks.isEmpty();
        book = (strict ? strictBooks : parts.getPartsByRelationshipType(PackageRelationshipTypes.CORE_DOCUMENT)).get(0);
        this.sheets = sheets;
    }

    static void read(ZipFile zip, Worksheets sheets) throws IOException, SpreadsheetFault {
        Poi.silenceLog();
        try {
            new XlsxReader(OPCPackage.open(new ZipFileZipEntrySource(zip), OPCComplianceFlags.disableAll()), sheets)
                    .readSheets();
        } catch (OpenXML4JException | SAXException | ParserConfigurationException e) {
            if (e.getCause() instanceof SpreadsheetFault pastLimit) {
                throw pastLimit;
            }
            throw new IOException(e);
        }
    }

    private void readSheets()
            throws IOException, SpreadsheetFault, InvalidFormatException, SAXException, ParserConfigurationException {
        Map<String, Worksheet> pages = new LinkedHashMap<>();
        // POI's own list of the sheets does not tell which are hidden.
        XmlElements.read(book.getInputStream(), (tag, xml) -> {
            if (tag.equals("sheet")) {
                String name = XmlElements.attribute(xml, "name");
                Worksheet page = sheets.add(name.contains("_x") ? new XSSFRichTextString(name).getString() : name);
                page.hidden = XmlElements.attribute(xml, "state")
                        .toLowerCase(Locale.ROOT)
                        .endsWith("hidden");
                pages.put(XmlElements.attribute(xml, "id"), page);
            }
        });
        List<PackagePart> texts = related(book, "sharedStrings");
        SharedStrings strings = new ReadOnlySharedStringsTable(
                texts.isEmpty() ? InputStream.nullInputStream() : open(texts.get(0)), false);
        List<String> formats = formats();
        for (Map.Entry<String, Worksheet> page : pages.entrySet()) {
            PackagePart sheet = book.getRelatedPart(book.getRelationship(page.getKey()));
            new XlsxCells(sheets, page.getValue(), formats).read(open(sheet), strings);
            addComments(sheet, page.getValue());
        }
    }

    /** Returns the number format of each cell style. */
    private List<String> formats() throws IOException, InvalidFormatException, SpreadsheetFault {
        List<String> formats = new ArrayList<>();
        for (PackagePart part : related(book, "styles")) {
            StylesTable styles = new StylesTable(openWhole(part));
            for (int i = 0; i < styles.getNumCellStyles(); i++) {
                short id = styles.getStyleAt(i).getDataFormat();
                formats.add(Poi.format(id, styles.getNumberFormatAt(id)));
            }
        }
        return formats.isEmpty() ? List.of("") : formats;
    }

    private void addComments(PackagePart sheet, Worksheet page)
            throws IOException, InvalidFormatException, SpreadsheetFault {
        for (PackagePart part : related(sheet, "threadedComment")) {
            XlsxRemarks.addThreads(part.getInputStream(), page);
        }
        for (PackagePart part : related(sheet, "comments")) {
            CommentsTable notes = new CommentsTable();
            notes.readFrom(openWhole(part));
            XlsxRemarks.addNotes(notes, page);
        }
        for (PackagePart part : related(sheet, "drawing")) {
            XlsxRemarks.addDrawing(part.getInputStream(), page);
        }
    }

    /** @param kind is the last word of the relationship's type, which the format's two variants share */
    private static List<PackagePart> related(PackagePart from, String kind) throws InvalidFormatException {
        List<PackagePart> parts = new ArrayList<>();
        for (PackageRelationship link : from.getRelationships()) {
            if (link.getRelationshipType().endsWith("/" + kind)) {
                parts.add(from.getRelatedPart(link));
            }
        }
        return parts;
    }

    private InputStream openWhole(PackagePart part) throws IOException, SpreadsheetFault {
        if (part.getSize() > MOST_HELD) {
            throw new SpreadsheetFault(
                    "a workbook's styles, or a sheet's comments, may unpack to at most " + (MOST_HELD >> 20) + " MB");
        }
        return open(part);
    }

    /** POI does not know the namespace of the format's strict variant, which is the same in all that is read here. */
    private InputStream open(PackagePart part) throws IOException {
        return strict
                ? new ReplacingInputStream(
                        new BufferedInputStream(part.getInputStream()), STRICT_NAMESPACE, XSSFRelation.NS_SPREADSHEETML)
                : part.getInputStream();
    }
}
