package org.staybolt.readers.spreadsheet;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.poi.ss.usermodel.Comment;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.XSSFSheetXMLHandler;
import org.apache.poi.xssf.model.SharedStrings;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.XMLFilterImpl;

/**
 * Fills a sheet from POI's handler for XLSX cells. It stands between the parser and that handler, to note what the handler does not pass
 * on: a cell's type and style, a formula with no result, merged cells, and hidden rows and columns.
 */
final class XlsxCells extends XMLFilterImpl implements XSSFSheetXMLHandler.SheetContentsHandler {
    private static final Pattern TRUE = Pattern.compile("1|true");
    private static final Pattern ZERO = Pattern.compile("0(\\.0*)?");

    private final Worksheets sheets;
    private final Worksheet page;
    private final List<String> formats;
    /** Holds the text since the last start tag. */
    private final StringBuilder characters = new StringBuilder();

    private long row;
    private long column;
    private String type = "";
    private String format = "";
    private @Nullable String value;
    private @Nullable String formula;
    private boolean phonetic;

    /** @param formats are the number format of each cell style */
    XlsxCells(Worksheets sheets, Worksheet page, List<String> formats) {
        this.sheets = sheets;
        this.page = page;
        this.formats = formats;
    }

    /** @throws SAXException whose cause is a {@link SpreadsheetFault} if the sheet is past a limit */
    void read(InputStream sheet, SharedStrings strings) throws IOException, SAXException, ParserConfigurationException {
        setParent(XMLHelper.newXMLReader());
        setProperty(XmlElements.DEPTH_PROPERTY, XmlElements.DEEPEST);
        setContentHandler(new XSSFSheetXMLHandler(null, strings, this, null, false));
        try {
            parse(new InputSource(sheet));
        } catch (SAXException e) {
            if (!page.overflows()) {
                throw e;
            }
        }
    }

    @Override
    @NonNullByDefault({})
    public void startElement(String namespace, String tag, String name, Attributes attributes) throws SAXException {
        characters.setLength(0);
        Attributes passed = attributes;
        switch (XSSFRelation.NS_SPREADSHEETML.equals(namespace) ? tag : "") {
            case "c" -> passed = startCell(attributes);
            case "row" -> startRow(attributes);
            case "col" -> hideColumns(attributes);
            case "mergeCell" -> Poi.merge(page, CellRangeAddress.valueOf(attribute(attributes, "ref")));
            case "rPh" -> phonetic = true;
            default -> {}
        }
        super.startElement(namespace, tag, name, passed);
    }

    private void startRow(Attributes attributes) throws SAXException {
        if (page.overflows()) {
            throw new SAXException("the rest of the sheet is passed");
        }
        row = XmlElements.count(attribute(attributes, "r"), row + 1);
        column = 0;
        Worksheet.hide(page.hiddenRows, row, isHidden(attributes, "ht") ? 1 : 0);
    }

    /** POI is told that every cell holds text, since it would round a number to its format. */
    private Attributes startCell(Attributes attributes) {
        String address = attribute(attributes, "r");
        column = address.isEmpty() ? column : new CellAddress(address.replace("$", "")).getColumn();
        type = attribute(attributes, "t");
        format = formats.get((int) XmlElements.count(attribute(attributes, "s"), 0));
        value = null;
        formula = null;
        AttributesImpl text = new AttributesImpl();
        text.addAttribute("", "t", "t", "CDATA", type.equals("s") ? "s" : "inlineStr");
        return text;
    }

    private void hideColumns(Attributes attributes) {
        long first = XmlElements.count(attribute(attributes, "min"), 1) - 1;
        long count = XmlElements.count(attribute(attributes, "max"), first + 1) - first;
        Worksheet.hide(
                page.hiddenColumns, first, isHidden(attributes, "width") ? Math.min(SheetRow.MOST_COLUMNS, count) : 0);
    }

    private static boolean isHidden(Attributes attributes, String size) {
        return TRUE.matcher(attribute(attributes, "hidden")).matches()
                || ZERO.matcher(attribute(attributes, size)).matches();
    }

    private static String attribute(Attributes attributes, String name) {
        return Objects.toString(attributes.getValue(name), "");
    }

    /** The readings that stand over Japanese words are left out. */
    @Override
    @NonNullByDefault({})
    public void characters(char[] text, int start, int length) throws SAXException {
        if (!phonetic) {
            characters.append(text, start, length);
            super.characters(text, start, length);
        }
    }

    @Override
    @NonNullByDefault({})
    public void endElement(String namespace, String tag, String name) throws SAXException {
        super.endElement(namespace, tag, name);
        switch (XSSFRelation.NS_SPREADSHEETML.equals(namespace) ? tag : "") {
            case "c" -> endCell();
            case "f" -> formula = characters.toString();
            case "rPh" -> phonetic = false;
            default -> {}
        }
    }

    @Override
    @NonNullByDefault({})
    public void cell(String address, String text, Comment comment) {
        if (text == null && !characters.toString().isBlank()) {
            throw new IllegalArgumentException("there is no shared string " + characters);
        }
        value = Objects.toString(text, "");
    }

    private void endCell() throws SAXException {
        String text = Objects.toString(value, "");
        boolean noResult = text.isEmpty() && formula != null && !(type.matches("s|str|inlineStr") && value != null);
        try {
            sheets.count(page.put(
                    row,
                    column++,
                    noResult ? SheetRow.Cell.of("=" + formula).doubted(SheetRow.Cell.NO_RESULT) : shown(text)));
        } catch (SpreadsheetFault pastLimit) {
            throw new SAXException(pastLimit);
        }
    }

    private SheetRow.Cell shown(String text) {
        if (text.isEmpty()) {
            return SheetRow.Cell.EMPTY;
        }
        return switch (type) {
            case "s", "str", "inlineStr" -> NumberFormats.text(text, format);
            case "b" ->
                SheetRow.Cell.of(Boolean.toString(TRUE.matcher(text.strip()).matches()));
            case "e" -> SheetRow.Cell.of(text).doubted(SheetRow.Cell.NO_RESULT);
            case "d" -> SheetRow.Cell.of(text.replace("T00:00:00", "")).doubted(SheetRow.Cell.DATE);
            default -> NumberFormats.number(BigDecimal.valueOf(Double.parseDouble(text)), format);
        };
    }

    @Override
    public void startRow(int index) {
        // The row's start tag has told more.
    }

    @Override
    public void endRow(int index) {
        // Its cells are in the sheet already.
    }
}
