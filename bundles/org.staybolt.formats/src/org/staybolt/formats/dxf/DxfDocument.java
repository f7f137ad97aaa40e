package org.staybolt.formats.dxf;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The frame of a DXF file of release 2000, the first that carries its unit. That release wants a handle and an owner on everything, and
 * the standard entries of each table, even if nothing uses them.
 */
final class DxfDocument {
    /** A layer, with the number of its colour and its type of line. */
    enum Layer {
        PARTS(7, "CONTINUOUS"),
        OUTLINES(7, "CONTINUOUS"),
        SUGGESTED(8, "CONTINUOUS"),
        THIN(8, "CONTINUOUS"),
        HIDDEN(8, "DASHED"),
        CENTRE(4, "CENTER"),
        DIAGRAMS(5, "CONTINUOUS"),
        NOT_TO_SCALE(6, "CONTINUOUS"),
        DIMENSIONS(3, "CONTINUOUS"),
        TEXT(7, "CONTINUOUS");

        private final int colour;
        private final String lineType;

        Layer(int colour, String lineType) {
            this.colour = colour;
            this.lineType = lineType;
        }
    }

    /** An entry of a table, with its handle and what follows its name. */
    private record Row(String handle, String name, String rest) {}

    private int handles;
    private final String modelSpace = handle();
    private final String paperSpace = handle();
    private final String plotStyle = handle();
    private final StringBuilder entities = new StringBuilder();

    /** Codes and values by turns. */
    static String pairs(Object... pairs) {
        return Stream.of(pairs)
                .map(item -> item instanceof Double number
                        ? BigDecimal.valueOf(number)
                                .round(new MathContext(12))
                                .stripTrailingZeros()
                                .toPlainString()
                        : item.toString())
                .collect(Collectors.joining("\r\n", "", "\r\n"));
    }

    /** Makes the same pairs from one text, in which spaces separate them. */
    private static String words(String format, Object... values) {
        return pairs((Object[]) format.formatted(values).split(" "));
    }

    private String handle() {
        return Integer.toHexString(++handles).toUpperCase(Locale.ROOT);
    }

    private String entity(String type, String owner, String layer) {
        return words("0 %s 5 %s 330 %s 100 AcDbEntity 8 %s", type, handle(), owner, layer);
    }

    void add(String type, Layer layer, int colour, String pairs) {
        entities.append(entity(type, modelSpace, layer.name()))
                .append(pairs(62, colour))
                .append(pairs);
    }

    /** @param across the drawing's extent in x, and likewise up */
    byte[] finish(boolean inches, DoubleSummaryStatistics across, DoubleSummaryStatistics up) {
        // The header comes first, but tells how many handles the rest has taken.
        String rest = section(
                        "CLASSES",
                        objectClass("AcDbDictionaryWithDefault", "ACDBDICTIONARYWDFLT")
                                + objectClass("AcDbPlaceHolder", "ACDBPLACEHOLDER"))
                + section("TABLES", tables(across, up))
                + section("BLOCKS", block("*Model_Space", modelSpace) + block("*Paper_Space", paperSpace))
                + section("ENTITIES", entities)
                + section("OBJECTS", objects());
        String header = words("9 $ACADVER 1 AC1015 9 $DWGCODEPAGE 3 ANSI_1252 9 $HANDSEED 5 %s", handle())
                + words("9 $INSUNITS 70 %s 9 $MEASUREMENT 70 %s", inches ? 1 : 4, inches ? 0 : 1)
                + pairs(9, "$EXTMIN", 10, across.getMin(), 20, up.getMin(), 30, 0)
                + pairs(9, "$EXTMAX", 10, across.getMax(), 20, up.getMax(), 30, 0)
                + pairs(9, "$LTSCALE", 40, size(across, up) / 150);
        return (section("HEADER", header) + rest + pairs(0, "EOF")).getBytes(StandardCharsets.ISO_8859_1);
    }

    private static double size(DoubleSummaryStatistics across, DoubleSummaryStatistics up) {
        return Math.max(across.getMax() - across.getMin(), up.getMax() - up.getMin());
    }

    private static String section(String name, CharSequence content) {
        return pairs(0, "SECTION", 2, name) + content + pairs(0, "ENDSEC");
    }

    private static String objectClass(String name, String type) {
        return pairs(0, "CLASS", 1, type, 2, name, 3, "ObjectDBX Classes") + words("90 0 280 0 281 0");
    }

    private String tables(DoubleSummaryStatistics across, DoubleSummaryStatistics up) {
        String view = words("10 0 20 0 11 1 21 1")
                + pairs(12, (across.getMin() + across.getMax()) / 2, 22, (up.getMin() + up.getMax()) / 2)
                + words("16 0 26 0 36 1 17 0 27 0 37 0")
                + pairs(40, size(across, up), 41, 1);
        List<Row> layers = new ArrayList<>(List.of(layer("0", 7, "CONTINUOUS")));
        Stream.of(Layer.values()).forEach(layer -> layers.add(layer(layer.name(), layer.colour, layer.lineType)));
        return table("VPORT", "Viewport", List.of(row("*Active", view)))
                + table(
                        "LTYPE",
                        "Linetype",
                        List.of(
                                lineType("ByBlock"),
                                lineType("ByLayer"),
                                lineType("CONTINUOUS"),
                                lineType("DASHED", 1, -0.5),
                                lineType("CENTER", 2, -0.5, 0.5, -0.5)))
                + table("LAYER", "Layer", layers)
                + table(
                        "STYLE",
                        "TextStyle",
                        List.of(row("Standard", words("40 0 41 1 50 0 71 0 42 2.5 3 txt") + pairs(4, ""))))
                + table("VIEW", "View", List.of())
                + table("UCS", "UCS", List.of())
                + table("APPID", "RegApp", List.of(row("ACAD", "")))
                + table("DIMSTYLE", "DimStyle", List.of(row("Standard", "")))
                + table(
                        "BLOCK_RECORD",
                        "Block",
                        List.of(new Row(modelSpace, "*Model_Space", ""), new Row(paperSpace, "*Paper_Space", "")));
    }

    private Row row(String name, String rest) {
        return new Row(handle(), name, pairs(70, 0) + rest);
    }

    private Row layer(String name, int colour, String lineType) {
        return row(name, pairs(62, colour, 6, lineType, 390, plotStyle));
    }

    /** @param dashes their lengths; a gap is negative */
    private Row lineType(String name, double... dashes) {
        return row(
                name,
                pairs(
                                3,
                                "",
                                72,
                                65,
                                73,
                                dashes.length,
                                40,
                                DoubleStream.of(dashes).map(Math::abs).sum())
                        + DoubleStream.of(dashes)
                                .mapToObj(dash -> pairs(49, dash, 74, 0))
                                .collect(Collectors.joining()));
    }

    /** The table of dimension styles alone has a class of its own, and another code for its entries' handles. */
    private String table(String type, String kind, List<Row> rows) {
        boolean dimensions = type.equals("DIMSTYLE");
        String owner = handle();
        return words("0 TABLE 2 %s 5 %s 330 0 100 AcDbSymbolTable 70 %s", type, owner, rows.size())
                + (dimensions ? pairs(100, "AcDbDimStyleTable") : "")
                + rows.stream()
                        .map(row -> words(
                                        "0 %s %s %s 330 %s 100 AcDbSymbolTableRecord 100 AcDb%sTableRecord 2 %s",
                                        type, dimensions ? 105 : 5, row.handle(), owner, kind, row.name())
                                + row.rest())
                        .collect(Collectors.joining())
                + pairs(0, "ENDTAB");
    }

    private String block(String name, String owner) {
        return entity("BLOCK", owner, "0")
                + words("100 AcDbBlockBegin 2 %s 70 0 10 0 20 0 30 0 3 %s", name, name)
                + pairs(1, "")
                + entity("ENDBLK", owner, "0")
                + pairs(100, "AcDbBlockEnd");
    }

    private String objects() {
        String root = handle();
        String groups = handle();
        String styles = handle();
        return words(
                        "0 DICTIONARY 5 %s 330 0 100 AcDbDictionary 281 1 3 ACAD_GROUP 350 %s 3 ACAD_PLOTSTYLENAME 350 %s",
                        root, groups, styles)
                + words("0 DICTIONARY 5 %s 330 %s 100 AcDbDictionary 281 1", groups, root)
                + words(
                        "0 ACDBDICTIONARYWDFLT 5 %s 330 %s 100 AcDbDictionary 281 1 3 Normal 350 %s",
                        styles, root, plotStyle)
                + pairs(100, "AcDbDictionaryWithDefault", 340, plotStyle)
                + words("0 ACDBPLACEHOLDER 5 %s 330 %s", plotStyle, styles);
    }
}
