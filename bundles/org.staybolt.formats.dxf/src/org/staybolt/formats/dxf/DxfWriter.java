package org.staybolt.formats.dxf;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.staybolt.checks.Pen.Ink;
import org.staybolt.layout.Fonts;
import org.staybolt.layout.Surface;
import org.staybolt.layout.UtilisationBand;
import org.staybolt.layout.Viewport;
import org.staybolt.sketches.Sketch;

/** Writes a drawing in release 12 of DXF, which every CAD program reads, in millimetres or inches. */
final class DxfWriter {
    /** With the number of its colour and its type of line. */
    private enum Layer {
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

    private static final int BY_LAYER = 256;

    private final StringBuilder entities = new StringBuilder();
    private final boolean inches;
    private final double unit;
    private final DoubleSummaryStatistics across = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics up = new DoubleSummaryStatistics();

    DxfWriter(boolean inches) {
        this.inches = inches;
        unit = inches ? 0.0254 : 0.001;
    }

    /** Codes and values by turns. */
    private static String pairs(Object... pairs) {
        return Stream.of(pairs)
                .map(item -> item instanceof Double number
                        ? BigDecimal.valueOf(number)
                                .round(new MathContext(12))
                                .stripTrailingZeros()
                                .toPlainString()
                        : item.toString())
                .collect(Collectors.joining("\r\n", "", "\r\n"));
    }

    private String point(int code, double x, double y) {
        across.accept(x / unit);
        up.accept(y / unit);
        return pairs(code, x / unit, code + 10, y / unit, code + 20, 0);
    }

    /** A coloured field is no geometry, and is left out. A part that fails is red. */
    void shape(Sketch.Shape shape, double shift, UtilisationBand band) {
        if (shape.ink() == Ink.FIELD) {
            return;
        }
        Layer layer = !shape.toScale()
                ? Layer.NOT_TO_SCALE
                : switch (shape.ink()) {
                    case BODY, HOLE -> shape.suggested() ? Layer.SUGGESTED : Layer.PARTS;
                    case OUTLINE -> Layer.OUTLINES;
                    case SCENERY -> Layer.SUGGESTED;
                    case PLOT, FIELD -> Layer.DIAGRAMS;
                    case THIN -> Layer.THIN;
                    case HIDDEN -> Layer.HIDDEN;
                    case CENTRE -> Layer.CENTRE;
                };
        int colour = shape.ink() == Ink.BODY && band == UtilisationBand.OVER ? 1 : BY_LAYER;
        entity(shape, layer, colour, shift);
        shape.holes().forEach(hole -> entity(hole, layer, colour, shift));
    }

    private void entity(Sketch.Shape shape, Layer layer, int colour, double shift) {
        double[] points = shape.points().clone();
        Arrays.setAll(points, i -> points[i] + (i % 2 == 0 ? shift : 0));
        if (shape.radius() > 0) {
            entities.append(pairs(0, "CIRCLE", 8, layer, 62, colour))
                    .append(point(10, points[0], points[1]))
                    .append(pairs(40, shape.radius() / unit));
        } else {
            polyline(layer, colour, shape.closed(), points);
        }
    }

    private void polyline(Layer layer, int colour, boolean closed, double[] points) {
        entities.append(pairs(0, "POLYLINE", 8, layer, 62, colour, 66, 1, 10, 0, 20, 0, 30, 0, 70, closed ? 129 : 128));
        for (int i = 0; i < points.length; i += 2) {
            entities.append(pairs(0, "VERTEX", 8, layer)).append(point(10, points[i], points[i + 1]));
        }
        entities.append(pairs(0, "SEQEND", 8, layer));
    }

    /** One line of Latin-1, in which nothing can be taken for a code of the format. */
    private static String plain(String text) {
        StringBuilder plain = new StringBuilder();
        String worded = text.replace("↑", "up")
                .replace("↓", "down")
                .replace("←", "<-")
                .replace("→", "->")
                .replaceAll("^[✓✕–] ", "")
                .replace("↻", "clockwise")
                .replace("↺", "anticlockwise")
                .replace('⌀', 'Ø')
                .replace('−', '-');
        for (char letter : worded.substring(0, Math.min(worded.length(), 200)).toCharArray()) {
            if (letter > '~' && (letter < 0xA0 || letter > 0xFF)
                    || letter == '\\'
                    || letter == '^'
                    || letter == '%' && plain.toString().endsWith("%")) {
                plain.append("\\U+").append(HexFormat.of().withUpperCase().toHexDigits(letter));
            } else {
                plain.append(letter < ' ' ? ' ' : letter);
            }
        }
        return plain.toString();
    }

    /** A surface for dimensions and text, which are laid out in a view and written back in true size. */
    Surface notes(Viewport view, double shift) {
        return new Surface() {
            private double[] metres(double... points) {
                return IntStream.range(0, points.length)
                        .mapToDouble(i -> i % 2 == 0
                                ? (points[i] - view.x()) / view.scale() + shift
                                : (view.y() - points[i]) / view.scale())
                        .toArray();
            }

            @Override
            public void fill(double[] points, int colour) {
                line(Surface.Stroke.solid(colour, 1), true, points);
            }

            @Override
            public void line(Surface.Stroke stroke, boolean closed, double... points) {
                polyline(Layer.DIMENSIONS, BY_LAYER, closed, metres(points));
            }

            @Override
            public void text(String text, double x, double baseline, Surface.Face face, int colour) {
                double[] at = metres(x, baseline);
                // The height of text in DXF is that of its capitals.
                entities.append(pairs(0, "TEXT", 8, Layer.TEXT))
                        .append(point(10, at[0], at[1]))
                        .append(pairs(40, 0.72 * face.size() / view.scale() / unit, 1, plain(text)));
            }

            @Override
            public double width(String text, Surface.Face face) {
                return Fonts.MEASURE.width(text, face);
            }
        };
    }

    byte[] finish() {
        double dash = Math.max(across.getMax() - across.getMin(), up.getMax() - up.getMin()) / 150;
        StringBuilder file = new StringBuilder(pairs(
                0,
                "SECTION",
                2,
                "HEADER",
                9,
                "$ACADVER",
                1,
                "AC1009",
                9,
                "$DWGCODEPAGE",
                3,
                "ANSI_1252",
                9,
                "$INSUNITS",
                70,
                inches ? 1 : 4,
                9,
                "$MEASUREMENT",
                70,
                inches ? 0 : 1));
        file.append(pairs(
                9,
                "$EXTMIN",
                10,
                across.getMin(),
                20,
                up.getMin(),
                30,
                0,
                9,
                "$EXTMAX",
                10,
                across.getMax(),
                20,
                up.getMax(),
                30,
                0,
                9,
                "$LTSCALE",
                40,
                dash,
                0,
                "ENDSEC"));
        file.append(pairs(0, "SECTION", 2, "TABLES", 0, "TABLE", 2, "LTYPE", 70, 3));
        file.append(pairs(0, "LTYPE", 2, "CONTINUOUS", 70, 0, 3, "Solid", 72, 65, 73, 0, 40, 0));
        file.append(pairs(0, "LTYPE", 2, "DASHED", 70, 0, 3, "Dashed", 72, 65, 73, 2, 40, 1.5, 49, 1, 49, -0.5));
        file.append(pairs(
                0, "LTYPE", 2, "CENTER", 70, 0, 3, "Chain", 72, 65, 73, 4, 40, 3.5, 49, 2, 49, -0.5, 49, 0.5, 49,
                -0.5));
        file.append(pairs(0, "ENDTAB", 0, "TABLE", 2, "LAYER", 70, Layer.values().length));
        Stream.of(Layer.values())
                .forEach(layer -> file.append(pairs(0, "LAYER", 2, layer, 70, 0, 62, layer.colour, 6, layer.lineType)));
        file.append(pairs(0, "ENDTAB", 0, "ENDSEC", 0, "SECTION", 2, "ENTITIES"))
                .append(entities)
                .append(pairs(0, "ENDSEC", 0, "EOF"));
        return file.toString().getBytes(StandardCharsets.ISO_8859_1);
    }
}
