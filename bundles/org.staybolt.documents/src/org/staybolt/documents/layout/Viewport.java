package org.staybolt.documents.layout;

import java.util.Arrays;
import org.staybolt.evaluation.sketches.Sketch;

/** The place of a sketch's origin on a surface, and its scale in points to a metre. */
public record Viewport(double x, double y, double scale) {
    static final int FEWEST_CHORDS = 10;
    private static final int MOST_CHORDS = 180;

    double across(double metres) {
        return x + metres * scale;
    }

    double down(double metres) {
        return y - metres * scale;
    }

    /** Returns a larger or smaller view, in which one point of the surface stays where it is. */
    public Viewport zoomed(double factor, double fixedX, double fixedY) {
        return new Viewport(fixedX + (x - fixedX) * factor, fixedY + (y - fixedY) * factor, scale * factor);
    }

    public Viewport moved(double right, double downward) {
        return new Viewport(x + right, y + downward, scale);
    }

    /** Returns the corners of a shape on the surface. A circle gets more of them the larger it is there. */
    double[] points(Sketch.Shape shape) {
        double[] metres = shape.points();
        double radius = shape.radius();
        int count = radius > 0 ? (int) Math.min(MOST_CHORDS, FEWEST_CHORDS + radius * scale) : metres.length / 2;
        double[] points = new double[2 * count];
        for (int i = 0; i < count; i++) {
            double angle = 2 * Math.PI * i / count;
            points[2 * i] = across(radius > 0 ? metres[0] + radius * Math.cos(angle) : metres[2 * i]);
            points[2 * i + 1] = down(radius > 0 ? metres[1] + radius * Math.sin(angle) : metres[2 * i + 1]);
        }
        return points;
    }

    /** Returns one polygon that goes round a shape and back round each of its holes, so that filling it leaves them open. */
    double[] area(Sketch.Shape shape) {
        double[] all = points(shape);
        for (Sketch.Shape hole : shape.holes()) {
            double[] inner = points(hole);
            int count = inner.length / 2;
            int start = all.length;
            all = Arrays.copyOf(all, start + 2 * (count + 3));
            System.arraycopy(all, 0, all, start, 2);
            for (int i = 0; i <= count; i++) {
                System.arraycopy(inner, 2 * ((hole.radius() > 0 ? count - i : i) % count), all, start + 2 * (i + 1), 2);
            }
            System.arraycopy(all, 0, all, all.length - 2, 2);
        }
        return all;
    }
}
