package org.staybolt.formats.spreadsheet;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads the sheets of an XLSX workbook, with their formats, merged cells and what is hidden. */
final class XlsxReader {
    private static final Pattern ADDRESS = Pattern.compile("\\$?([A-Z]{1,3})\\$?([1-9]\\d{0,7})");
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private record Address(long row, long column) {
        static Address of(String text) {
            Matcher address = ADDRESS.matcher(text);
            if (!address.matches()) {
                throw new IllegalArgumentException(text);
            }
            return new Address(
                    Long.parseLong(address.group(2)),
                    address.group(1).chars().reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1) - 1L);
        }
    }

    private final Archive archive;
    private final List<String> strings = new ArrayList<>();
    private final List<String> formats = new ArrayList<>();
    private long row;
    private long column;

    private XlsxReader(Archive archive) {
        this.archive = archive;
    }

    static void read(Archive archive) throws IOException, XMLStreamException, ListError {
        XlsxReader reader = new XlsxReader(archive);
        Map<String, String> top = new HashMap<>();
        links(archive, "", new HashMap<>(), top);
        String book = Objects.requireNonNull(top.get("officeDocument"));
        Map<String, String> byId = new HashMap<>();
        Map<String, String> byKind = new HashMap<>();
        links(archive, book, byId, byKind);
        if (byKind.containsKey("sharedStrings")) {
            reader.readStrings(byKind.getOrDefault("sharedStrings", ""));
        }
        if (byKind.containsKey("styles")) {
            reader.readFormats(byKind.getOrDefault("styles", ""));
        }
        Map<String, Worksheet> sheets = new LinkedHashMap<>();
        archive.read(book, (tag, xml) -> {
            if (tag.equals("sheet")) {
                Worksheet page = archive.newPage(unescaped(Archive.attribute(xml, "name")));
                page.hidden =
                        Archive.attribute(xml, "state").toLowerCase(Locale.ROOT).endsWith("hidden");
                sheets.put(byId.getOrDefault(Archive.attribute(xml, "id"), ""), page);
            }
        });
        for (Map.Entry<String, Worksheet> sheet : sheets.entrySet()) {
            reader.row = 0;
            archive.read(sheet.getKey(), (tag, xml) -> reader.visit(sheet.getValue(), tag, xml));
        }
    }

    /** The files that one file refers to, by the link's id and by the last word of its type. */
    private static void links(Archive archive, String from, Map<String, String> byId, Map<String, String> byKind)
            throws IOException, XMLStreamException, ListError {
        String folder = from.substring(0, from.lastIndexOf('/') + 1);
        archive.read(folder + "_rels/" + from.substring(folder.length()) + ".rels", (tag, xml) -> {
            String target = Archive.attribute(xml, "Target");
            String kind = Archive.attribute(xml, "Type");
            String file = target.startsWith("/") ? target.substring(1) : folder + target;
            byId.put(Archive.attribute(xml, "Id"), file);
            byKind.put(kind.substring(kind.lastIndexOf('/') + 1), file);
        });
    }

    private void readStrings(String file) throws IOException, XMLStreamException, ListError {
        archive.read(file, (tag, xml) -> {
            if (tag.equals("si")) {
                strings.add(richText(xml));
            }
        });
    }

    private void readFormats(String file) throws IOException, XMLStreamException, ListError {
        Map<Long, String> codes = new HashMap<>();
        archive.read(file, (tag, xml) -> {
            if (tag.equals("numFmts")) {
                Archive.children(
                        xml,
                        (inner, format) -> codes.put(
                                Archive.count(format, "numFmtId", 0), Archive.attribute(format, "formatCode")));
            } else if (tag.equals("cellXfs")) {
                Archive.children(
                        xml,
                        (inner, style) -> formats.add(
                                codes.computeIfAbsent(Archive.count(style, "numFmtId", 0), XlsxReader::builtIn)));
            }
        });
    }

    /** Of the formats that a file need not spell out, only per cent and the dates change what a number means. */
    private static String builtIn(long id) {
        if (id == 9 || id == 10) {
            return "0%";
        }
        return Long.toString(id).matches("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]") ? "d" : "";
    }

    /** Its runs together, without the readings that stand over Japanese words. */
    private static String richText(XMLStreamReader xml) throws XMLStreamException, ListError {
        StringBuilder text = new StringBuilder();
        Archive.children(
                xml,
                (tag, inner) -> text.append(
                        tag.equals("t") ? unescaped(inner.getElementText()) : tag.equals("r") ? richText(inner) : ""));
        return text.toString();
    }

    private static String unescaped(String text) {
        return ESCAPE.matcher(text)
                .replaceAll(
                        escape -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
    }

    private static boolean isHidden(XMLStreamReader xml, String size) {
        return Archive.attribute(xml, "hidden").matches("1|true")
                || Archive.attribute(xml, size).matches("0(\\.0*)?");
    }

    private void visit(Worksheet page, String tag, XMLStreamReader xml) throws XMLStreamException, ListError {
        if (tag.equals("row")) {
            row = Archive.count(xml, "r", row + 1);
            column = 0;
            Worksheet.hide(page.hiddenRows, row, isHidden(xml, "ht") ? 1 : 0);
            Archive.children(xml, (inner, cell) -> {
                if (inner.equals("c")) {
                    addCell(page, cell);
                }
            });
        } else if (tag.equals("col") && isHidden(xml, "width")) {
            long first = Archive.count(xml, "min", 1) - 1;
            Worksheet.hide(
                    page.hiddenColumns,
                    first,
                    Math.min(Row.MOST_COLUMNS, Archive.count(xml, "max", first + 1) - first));
        } else if (tag.equals("mergeCell")) {
            String[] corners = Archive.attribute(xml, "ref").split(":");
            Address first = Address.of(corners[0]);
            Address last = Address.of(corners[corners.length - 1]);
            page.merge(first.row(), first.column(), last.row() - first.row() + 1, last.column() - first.column() + 1);
        }
    }

    private void addCell(Worksheet page, XMLStreamReader xml) throws XMLStreamException, ListError {
        String address = Archive.attribute(xml, "r");
        column = address.isEmpty() ? column : Address.of(address).column();
        String type = Archive.attribute(xml, "t");
        int style = (int) Archive.count(xml, "s", 0);
        Map<String, String> parts = new HashMap<>();
        Archive.children(xml, (tag, inner) -> {
            if (tag.equals("is")) {
                parts.put("v", richText(inner));
            } else if (tag.equals("v") || tag.equals("f")) {
                parts.put(tag, inner.getElementText());
            }
        });
        archive.count(
                page.put(row, column++, cell(type, parts, style == 0 && formats.isEmpty() ? "" : formats.get(style))));
    }

    /** @param parts its value under v, and its formula under f */
    private Row.Cell cell(String type, Map<String, String> parts, String format) {
        String value = parts.getOrDefault("v", "");
        if (!value.isEmpty()) {
            return cell(type, value, format);
        }
        return parts.containsKey("f") && !(type.equals("str") && parts.containsKey("v"))
                ? Row.Cell.of("=" + parts.get("f")).doubted(Row.Cell.NO_RESULT)
                : Row.Cell.EMPTY;
    }

    private Row.Cell cell(String type, String value, String format) {
        return switch (type) {
            case "s" -> NumberFormats.text(strings.get(Integer.parseInt(value.strip())), format);
            case "inlineStr" -> NumberFormats.text(value, format);
            case "str" -> NumberFormats.text(unescaped(value), format);
            case "b" -> Row.Cell.of(Boolean.toString(value.strip().matches("1|true")));
            case "e" -> Row.Cell.of(value).doubted(Row.Cell.NO_RESULT);
            case "d" -> Row.Cell.of(value.replace("T00:00:00", "")).doubted(Row.Cell.DATE);
            default -> NumberFormats.number(BigDecimal.valueOf(Double.parseDouble(value)), format);
        };
    }
}
