package org.staybolt.formats.spreadsheet;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads the sheets of an ODS workbook. Each cell has its value and the text that it shows, so no format is worked out. */
final class OdsReader {
    private static final Pattern SHOWN =
            Pattern.compile("(?s)(\\D*?)([.,]?\\d(?:[\\d.,'’/\\h]{0,60}\\d)?(?:[eE][-+]?\\d{1,3})?)(.*)");

    private static final Pattern FRACTION = Pattern.compile("(?:(\\d++)\\h++)?(\\d++)/(\\d++)");

    private final Archive archive;
    private final Set<String> hiddenStyles = new HashSet<>();
    private String style = "";
    private long row;
    private long column;

    private OdsReader(Archive archive) {
        this.archive = archive;
    }

    static void read(Archive archive) throws IOException, XMLStreamException, ListError {
        archive.read("content.xml", new OdsReader(archive)::visit);
    }

    private void visit(String tag, XMLStreamReader xml) throws XMLStreamException, ListError {
        if (tag.equals("style")) {
            style = Archive.attribute(xml, "name");
        } else if (tag.equals("table-properties")
                && Archive.attribute(xml, "display").equals("false")) {
            hiddenStyles.add(style);
        } else if (tag.equals("table")) {
            Worksheet page = archive.newPage(Archive.attribute(xml, "name"));
            page.hidden = hiddenStyles.contains(Archive.attribute(xml, "style-name"));
            row = 1;
            column = 0;
            lines(page, xml);
        }
    }

    /** The columns and rows of a table, or of a group in it. */
    private void lines(Worksheet page, XMLStreamReader group) throws XMLStreamException, ListError {
        Archive.children(group, (tag, xml) -> {
            boolean hidden = Archive.attribute(xml, "visibility").matches("collapse|filter");
            if (tag.equals("table-column")) {
                long count = Archive.count(xml, "number-columns-repeated", 1);
                Worksheet.hide(page.hiddenColumns, column, hidden ? Math.min(Row.MOST_COLUMNS, count) : 0);
                column += count;
            } else if (tag.equals("table-row")) {
                long count = Archive.count(xml, "number-rows-repeated", 1);
                Worksheet.hide(page.hiddenRows, row, hidden ? count : 0);
                column = 0;
                Archive.children(xml, (inner, cell) -> addCell(page, count, cell));
                row += count;
            } else if (tag.matches("table-(header-)?(row|column)(s|-group)")) {
                lines(page, xml);
            }
        });
    }

    private void addCell(Worksheet page, long rows, XMLStreamReader xml) throws XMLStreamException, ListError {
        long columns = Archive.count(xml, "number-columns-repeated", 1);
        long height = Archive.count(xml, "number-rows-spanned", 1);
        long width = Archive.count(xml, "number-columns-spanned", 1);
        Row.Cell cell = xml.getLocalName().equals("table-cell") ? cell(xml) : Row.Cell.EMPTY;
        long across = Math.min(Row.MOST_COLUMNS + 1, columns);
        long count = cell.text().isEmpty() ? 0 : Math.min(Row.MOST_ROWS + 1, rows) * across;
        for (long i = 0; i < count; i++) {
            archive.count(page.put(row + i / across, column + i % across, cell));
        }
        if (height > 1 || width > 1) {
            page.merge(row, column, height, width);
        }
        column += columns;
    }

    private Row.Cell cell(XMLStreamReader xml) throws XMLStreamException, ListError {
        // LibreOffice gives a second type, which tells an error from text.
        Set<String> types = IntStream.range(0, xml.getAttributeCount())
                .filter(i -> xml.getAttributeLocalName(i).equals("value-type"))
                .mapToObj(xml::getAttributeValue)
                .collect(Collectors.toSet());
        String value = Archive.attribute(xml, types.contains("boolean") ? "boolean-value" : "value");
        String formula = Archive.attribute(xml, "formula").replaceFirst("^\\w+:", "");
        List<String> paragraphs = new ArrayList<>();
        Archive.children(xml, (tag, inner) -> {
            if (tag.equals("p")) {
                paragraphs.add(text(inner));
            }
        });
        String shown = String.join("\n", paragraphs);
        if (types.contains("error") || !formula.isEmpty() && types.isEmpty() && paragraphs.isEmpty()) {
            return Row.Cell.of(shown.isEmpty() ? formula : shown).doubted(Row.Cell.NO_RESULT);
        }
        return cell(types, value, shown);
    }

    private static Row.Cell cell(Set<String> types, String value, String shown) {
        if (types.contains("date") || types.contains("time")) {
            return Row.Cell.of(shown.isEmpty() ? "a date" : shown).doubted(Row.Cell.DATE);
        }
        if (types.contains("boolean")) {
            return Row.Cell.of(value);
        }
        if (value.isEmpty() || types.contains("string")) {
            return Row.Cell.typed(shown);
        }
        BigDecimal number = BigDecimal.valueOf(Double.parseDouble(value));
        return types.contains("percentage")
                ? number(number.scaleByPowerOfTen(2), shown, "%")
                : number(number, shown, "");
    }

    private static Row.Cell number(BigDecimal number, String shown, String unit) {
        Matcher parts = SHOWN.matcher(shown);
        if (!parts.matches()) {
            Row.Cell plain = NumberFormats.shown(number, "", unit);
            return shown.isEmpty() || number.signum() == 0 ? plain : plain.doubted(NumberFormats.misleading(number));
        }
        return Stream.of(0, -3, -6)
                .map(number::scaleByPowerOfTen)
                .filter(scaled -> roundsTo(Math.abs(scaled.doubleValue()), parts.group(2)))
                .findFirst()
                .map(scaled -> NumberFormats.shown(scaled, parts.group(1), parts.group(3)))
                .orElseGet(() -> Row.Cell.of(shown).doubted(NumberFormats.misleading(number)));
    }

    /** With either a point or a comma as the decimal mark. */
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

    private String text(XMLStreamReader xml) throws XMLStreamException, ListError {
        StringBuilder text = new StringBuilder();
        while (xml.next() != XMLStreamConstants.END_ELEMENT) {
            if (xml.isCharacters()) {
                text.append(xml.getText());
            } else if (xml.isStartElement()) {
                long spaces = xml.getLocalName().equals("s") ? Archive.count(xml, "c", 1) : 0;
                archive.count(spaces);
                text.append(
                                switch (xml.getLocalName()) {
                                    case "tab" -> "\t";
                                    case "line-break" -> "\n";
                                    default -> " ".repeat((int) spaces);
                                })
                        .append(text(xml));
            }
        }
        return text.toString();
    }
}
