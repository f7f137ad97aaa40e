package org.staybolt.formats.dxf;

import static org.staybolt.formats.dxf.DxfDocument.pairs;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.staybolt.checks.Pen.Ink;
import org.staybolt.documents.layout.Fonts;
import org.staybolt.documents.layout.Surface;
import org.staybolt.documents.layout.UtilisationBand;
import org.staybolt.documents.layout.Viewport;
import org.staybolt.evaluation.sketches.Sketch;
import org.staybolt.formats.dxf.DxfDocument.Layer;

/** Writes a drawing in millimetres or inches. */
final class DxfWriter {
    private static final int BY_LAYER = 256;

    private final DxfDocument document = new DxfDocument();
    private final boolean inches;
    private final double unit;
    private final DoubleSummaryStatistics across = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics up = new DoubleSummaryStatistics();

    DxfWriter(boolean inches) {
        this.inches = inches;
        unit = inches ? 0.0254 : 0.001;
    }

    private String point(double x, double y) {
        across.accept(x / unit);
        up.accept(y / unit);
        return pairs(10, x / unit, 20, y / unit);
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
            document.add(
                    "CIRCLE",
                    layer,
                    colour,
                    pairs(100, "AcDbCircle") + point(points[0], points[1]) + pairs(30, 0, 40, shape.radius() / unit));
        } else {
            polyline(layer, colour, shape.closed(), points);
        }
    }

    private void polyline(Layer layer, int colour, boolean closed, double[] points) {
        StringBuilder line =
                new StringBuilder(pairs(100, "AcDbPolyline", 90, points.length / 2, 70, closed ? 129 : 128));
        for (int i = 0; i < points.length; i += 2) {
            line.append(point(points[i], points[i + 1]));
        }
        document.add("LWPOLYLINE", layer, colour, line.toString());
    }

    /** Returns a text as one line of Latin-1, in which nothing can be taken for a code of the format. */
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

    /** Returns a surface for dimensions and text, which are laid out in a view and written back in true size. */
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
                document.add(
                        "TEXT",
                        Layer.TEXT,
                        BY_LAYER,
                        pairs(100, "AcDbText")
                                + point(at[0], at[1])
                                + pairs(
                                        30,
                                        0,
                                        40,
                                        0.72 * face.size() / view.scale() / unit,
                                        1,
                                        plain(text),
                                        100,
                                        "AcDbText"));
            }

            @Override
            public double width(String text, Surface.Face face) {
                return Fonts.MEASURE.width(text, face);
            }
        };
    }

    byte[] finish() {
        return document.finish(inches, across, up);
    }
}
