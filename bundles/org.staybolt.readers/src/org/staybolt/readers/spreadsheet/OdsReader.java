package org.staybolt.readers.spreadsheet;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads the sheets of an ODS workbook. Each cell has its value and the text that it shows, so no format is worked out. */
final class OdsReader {
    private static final Pattern SHOWN =
            Pattern.compile("(?s)(\\D*?)([.,]?\\d(?:[\\d.,'’/\\h]{0,60}\\d)?(?:[eE][-+]?\\d{1,3})?)(.*)");

    private static final Pattern FRACTION = Pattern.compile("(?:(\\d++)\\h++)?(\\d++)/(\\d++)");

    /**
     * Holds what a cell's attributes hold.      *
     *
     * @param types LibreOffice gives a second one, which tells an error from text
     */
    private record Stored(Set<String> types, String value, String formula) {
        static Stored of(XMLStreamReader xml) {
            Set<String> types = new HashSet<>();
            for (int i = 0; i < xml.getAttributeCount(); i++) {
                if (xml.getAttributeLocalName(i).equals("value-type")) {
                    types.add(xml.getAttributeValue(i));
                }
            }
            String value = types.contains("string") ? "" : XmlElements.attribute(xml, "value");
            for (String type : List.of("string", "boolean", "date", "time")) {
                String typed = XmlElements.attribute(xml, type + "-value");
                if (!typed.isEmpty() && (types.contains(type) || value.isEmpty())) {
                    value = typed;
                    types.add(type);
                }
            }
            return new Stored(
                    types, value, XmlElements.attribute(xml, "formula").replaceFirst("^\\w+:", ""));
        }

        boolean is(String type) {
            return types.contains(type);
        }

        boolean isDate() {
            return is("date") || is("time");
        }
    }

    private final Worksheets sheets;
    private final Set<String> hiddenStyles = new HashSet<>();
    private String style = "";
    private long row;
    private long column;

    private OdsReader(Worksheets sheets) {
        this.sheets = sheets;
    }

    static void read(InputStream content, Worksheets sheets) throws IOException, SpreadsheetFault {
        XmlElements.read(content, new OdsReader(sheets)::visit);
    }

    private void visit(String tag, XMLStreamReader xml) throws XMLStreamException, SpreadsheetFault {
        if (tag.equals("style")) {
            style = XmlElements.attribute(xml, "name");
        } else if (tag.equals("table-properties")
                && XmlElements.attribute(xml, "display").equals("false")) {
            hiddenStyles.add(style);
        } else if (tag.equals("dde-links")) {
            // Their tables are copies of other files' data, and no sheets.
            XmlElements.skip(xml);
        } else if (tag.equals("table")) {
            Worksheet page = sheets.add(XmlElements.attribute(xml, "name"));
            page.hidden = hiddenStyles.contains(XmlElements.attribute(xml, "style-name"));
            row = 1;
            column = 0;
            lines(page, xml);
        }
    }

    /** Reads the columns and rows of a table, or of a group in it. */
    private void lines(Worksheet page, XMLStreamReader group) throws XMLStreamException, SpreadsheetFault {
        XmlElements.children(group, (tag, xml) -> {
            boolean hidden = XmlElements.attribute(xml, "visibility").matches("collapse|filter");
            if (tag.equals("table-column")) {
                long count = XmlElements.count(xml, "number-columns-repeated", 1);
                Worksheet.hide(page.hiddenColumns, column, hidden ? Math.min(SheetRow.MOST_COLUMNS, count) : 0);
                column += count;
            } else if (tag.equals("table-row") && !page.overflows()) {
                long count = XmlElements.count(xml, "number-rows-repeated", 1);
                Worksheet.hide(page.hiddenRows, row, hidden ? count : 0);
                column = 0;
                XmlElements.children(xml, (inner, cell) -> addCell(page, count, cell));
                row += count;
            } else if (tag.matches("table-(header-)?(row|column)(s|-group)")) {
                lines(page, xml);
            } else if (tag.equals("shapes")) {
                // They are fixed to the page, and not to a cell.
                page.comment(1, 0, OdsText.of(xml, sheets).comment());
            }
        });
    }

    private void addCell(Worksheet page, long rows, XMLStreamReader xml) throws XMLStreamException, SpreadsheetFault {
        long columns = XmlElements.count(xml, "number-columns-repeated", 1);
        long height = XmlElements.count(xml, "number-rows-spanned", 1);
        long width = XmlElements.count(xml, "number-columns-spanned", 1);
        boolean covered = !xml.getLocalName().equals("table-cell");
        Stored stored = Stored.of(xml);
        OdsText text = OdsText.of(xml, sheets);
        page.comment(row, column, text.comment());
        SheetRow.Cell cell = covered ? SheetRow.Cell.EMPTY : cell(stored, text);
        long across = Math.min(SheetRow.MOST_COLUMNS + 1, columns);
        long count = cell.text().isEmpty() ? 0 : Math.min(SheetRow.MOST_ROWS + 1, rows) * across;
        for (long i = 0; i < count; i++) {
            sheets.count(page.put(row + i / across, column + i % across, cell));
        }
        if (height > 1 || width > 1) {
            page.merge(row, column, height, width);
        }
        column += columns;
    }

    private static SheetRow.Cell cell(Stored stored, OdsText text) {
        String shown = text.shown();
        if (stored.is("error")
                || !stored.formula().isEmpty()
                        && stored.types().isEmpty()
                        && stored.value().isEmpty()
                        && !text.hasParagraph()) {
            return SheetRow.Cell.of(shown.isEmpty() ? stored.formula() : shown).doubted(SheetRow.Cell.NO_RESULT);
        }
        return cell(stored, shown);
    }

    private static SheetRow.Cell cell(Stored stored, String shown) {
        String value = stored.value();
        if (value.isEmpty()) {
            return SheetRow.Cell.typed(shown).doubted(stored.isDate() ? SheetRow.Cell.DATE : "");
        }
        if (stored.isDate()) {
            return SheetRow.Cell.of(shown.isEmpty() ? value : shown).doubted(SheetRow.Cell.DATE);
        }
        if (stored.is("boolean")) {
            return SheetRow.Cell.of(value);
        }
        if (stored.is("string")) {
            return text(value, shown);
        }
        BigDecimal number = BigDecimal.valueOf(Double.parseDouble(value));
        return stored.is("percentage") ? number(number.scaleByPowerOfTen(2), shown, "%") : number(number, shown, "");
    }

    /** A format may put a unit after the text, or hide it. If it shows other text, neither can be trusted. */
    private static SheetRow.Cell text(String value, String shown) {
        if (shown.isBlank()) {
            return SheetRow.Cell.typed(value);
        }
        return Pattern.compile("(?<![\\d.,])" + Pattern.quote(value.replaceAll("\\s", "")) + "(?![\\d])")
                        .matcher(shown.replaceAll("\\s", ""))
                        .find()
                ? SheetRow.Cell.typed(shown)
                : SheetRow.Cell.typed(shown).doubted("it holds '" + value + "' but shows other text; type it again");
    }

    private static SheetRow.Cell number(BigDecimal number, String shown, String unit) {
        Matcher parts = SHOWN.matcher(shown);
        if (!parts.matches()) {
            SheetRow.Cell plain = NumberFormats.shown(number, "", unit);
            return shown.isEmpty() || number.signum() == 0 ? plain : plain.doubted(NumberFormats.misleading(number));
        }
        return Stream.of(0, -3, -6)
                .map(number::scaleByPowerOfTen)
                .filter(scaled -> roundsTo(Math.abs(scaled.doubleValue()), parts.group(2)))
                .findFirst()
                .map(scaled -> NumberFormats.shown(scaled, parts.group(1), parts.group(3)))
                .orElseGet(() -> SheetRow.Cell.of(shown).doubted(NumberFormats.misleading(number)));
    }

    /** Tells whether a number rounds to these digits, with either a point or a comma as the decimal mark. */
    private static boolean roundsTo(double number, String digits) {
        Matcher fraction = FRACTION.matcher(digits);
        if (fraction.matches()) {
            double whole = fraction.group(1) == null ? 0 : Double.parseDouble(fraction.group(1));
            return Math.abs(whole
                            + Double.parseDouble(fraction.group(2)) / Double.parseDouble(fraction.group(3))
                            - number)
                    <= 0.5 / Double.parseDouble(fraction.group(3));
        }
        return !digits.contains("/")
                && Stream.of(
                                digits.replaceAll("[,'’\\h]", ""),
                                digits.replaceAll("[.'’\\h]", "").replace(',', '.'))
                        .filter(reading -> reading.indexOf('.') == reading.lastIndexOf('.'))
                        .map(BigDecimal::new)
                        .anyMatch(reading -> Math.abs(reading.doubleValue() - number)
                                <= 0.501 * reading.ulp().doubleValue() + 1e-14 * number);
    }
}
