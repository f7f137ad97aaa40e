package org.staybolt.formats.png;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import org.staybolt.documents.layout.Fonts;
import org.staybolt.documents.layout.Picture;
import org.staybolt.documents.layout.Surface;

/** Paints on an image in memory, a pixel to a point. Letters are drawn from Staybolt's own font. */
final class ImageSurface implements Surface {
    private final Graphics2D graphics;

    ImageSurface(BufferedImage image) {
        graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    }

    private static Path2D path(double[] points, boolean closed) {
        Path2D path = new Path2D.Double();
        path.moveTo(points[0], points[1]);
        for (int i = 2; i < points.length; i += 2) {
            path.lineTo(points[i], points[i + 1]);
        }
        if (closed) {
            path.closePath();
        }
        return path;
    }

    @Override
    public void fill(double[] points, int colour) {
        graphics.setColor(new Color(colour));
        graphics.fill(path(points, true));
    }

    /** A picture's frame has solid lines only. */
    @Override
    public void line(Stroke stroke, boolean closed, double... points) {
        graphics.setColor(new Color(stroke.colour()));
        graphics.setStroke(new BasicStroke((float) stroke.width()));
        graphics.draw(path(points, closed));
    }

    @Override
    public void text(String text, double x, double baseline, Face face, int colour) {
        graphics.setColor(new Color(colour));
        graphics.fill(Fonts.MEASURE
                .outline(text, face)
                .createTransformedShape(AffineTransform.getTranslateInstance(x, baseline)));
    }

    @Override
    public double width(String text, Face face) {
        return Fonts.MEASURE.width(text, face);
    }

    @Override
    public void picture(Picture picture, double x, double y, double width, double height) {
        graphics.drawImage(picture.image(), (int) x, (int) y, (int) width, (int) height, null);
    }
}
