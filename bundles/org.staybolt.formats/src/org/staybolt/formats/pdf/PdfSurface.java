package org.staybolt.formats.pdf;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Function;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceRGB;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.util.Matrix;
import org.staybolt.documents.layout.Fonts;
import org.staybolt.documents.layout.Picture;
import org.staybolt.documents.layout.Surface;

/** Paints on one page of a PDF file. */
final class PdfSurface implements Surface {
    private interface Operation {
        void run() throws IOException;
    }

    private final PDPageContentStream content;
    private final PDDocument document;
    private final DeflatedStreams streams;
    private final Function<Face, PDFont> fonts;

    /** The stream's y must already run downward. */
    PdfSurface(
            PDDocument document, PDPageContentStream content, Function<Face, PDFont> fonts, DeflatedStreams streams) {
        this.streams = streams;
        this.document = document;
        this.content = content;
        this.fonts = fonts;
    }

    private static void write(Operation operation) {
        try {
            operation.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static float share(int colour, int shift) {
        return (colour >> shift & 0xFF) / 255f;
    }

    private void path(double[] points) throws IOException {
        content.moveTo((float) points[0], (float) points[1]);
        for (int i = 2; i < points.length; i += 2) {
            content.lineTo((float) points[i], (float) points[i + 1]);
        }
    }

    @Override
    public void fill(double[] points, int colour) {
        write(() -> {
            content.setNonStrokingColor(share(colour, 16), share(colour, 8), share(colour, 0));
            path(points);
            content.fill();
        });
    }

    @Override
    public void line(Stroke stroke, boolean closed, double... points) {
        float[] dashes = switch (stroke.dash()) {
            case SOLID -> new float[0];
            case DASHED -> new float[] {4, 2.5f};
            case CHAIN -> new float[] {8, 2.5f, 1.5f, 2.5f};
        };
        write(() -> {
            content.setStrokingColor(share(stroke.colour(), 16), share(stroke.colour(), 8), share(stroke.colour(), 0));
            content.setLineWidth((float) stroke.width());
            content.setLineDashPattern(dashes, 0);
            path(points);
            if (closed) {
                content.closePath();
            }
            content.stroke();
        });
    }

    @Override
    public void text(String text, double x, double baseline, Face face, int colour) {
        write(() -> {
            content.setNonStrokingColor(share(colour, 16), share(colour, 8), share(colour, 0));
            content.beginText();
            content.setFont(fonts.apply(face), (float) face.size());
            content.setTextMatrix(new Matrix(1, 0, 0, -1, (float) x, (float) baseline));
            content.showText(Fonts.MEASURE.settable(text, face));
            content.endText();
        });
    }

    @Override
    public double width(String text, Face face) {
        return Fonts.MEASURE.width(text, face);
    }

    @Override
    public void picture(Picture picture, double x, double y, double width, double height) {
        write(() -> content.drawImage(
                image(picture), new Matrix((float) width, 0, 0, (float) -height, (float) x, (float) (y + height))));
    }

    private PDImageXObject image(Picture picture) throws IOException {
        PDImageXObject image = new PDImageXObject(document);
        image.setWidth(picture.width());
        image.setHeight(picture.height());
        image.setBitsPerComponent(8);
        image.setColorSpace(PDDeviceRGB.INSTANCE);
        streams.fill(image.getCOSObject(), () -> redGreenBlue(picture.pixels()));
        return image;
    }

    private static byte[] redGreenBlue(int[] pixels) {
        byte[] bytes = new byte[3 * pixels.length];
        for (int i = 0; i < pixels.length; i++) {
            bytes[3 * i] = (byte) (pixels[i] >> 16);
            bytes[3 * i + 1] = (byte) (pixels[i] >> 8);
            bytes[3 * i + 2] = (byte) pixels[i];
        }
        return bytes;
    }
}
