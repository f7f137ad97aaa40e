package org.staybolt.documents.layout;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.staybolt.evaluation.sketches.Sketch;

/** Where a sketch lies on a surface: the place of its origin, and the points to a metre. */
public record Viewport(double x, double y, double scale) {
    double across(double metres) {
        return x + metres * scale;
    }

    double down(double metres) {
        return y - metres * scale;
    }

    /** Larger or smaller, with one point of the surface staying where it is. */
    public Viewport zoomed(double factor, double fixedX, double fixedY) {
        return new Viewport(fixedX + (x - fixedX) * factor, fixedY + (y - fixedY) * factor, scale * factor);
    }

    public Viewport moved(double right, double downward) {
        return new Viewport(x + right, y + downward, scale);
    }

    double[] points(Sketch.Shape shape) {
        double[] metres = shape.points();
        if (shape.radius() > 0) {
            int steps = (int) Math.min(180, 10 + shape.radius() * scale);
            metres = IntStream.range(0, steps)
                    .mapToDouble(i -> 2 * Math.PI * i / steps)
                    .flatMap(angle -> DoubleStream.of(
                            shape.points()[0] + shape.radius() * Math.cos(angle),
                            shape.points()[1] + shape.radius() * Math.sin(angle)))
                    .toArray();
        }
        double[] points = new double[metres.length];
        for (int i = 0; i < points.length; i += 2) {
            points[i] = across(metres[i]);
            points[i + 1] = down(metres[i + 1]);
        }
        return points;
    }

    /** One polygon that goes round a shape and back round each of its holes, so that filling it leaves them open. */
    double[] area(Sketch.Shape shape) {
        double[] outline = points(shape);
        DoubleStream.Builder all = DoubleStream.builder();
        DoubleStream.of(outline).forEach(all);
        for (Sketch.Shape hole : shape.holes()) {
            double[] inner = points(hole);
            int count = inner.length / 2;
            all.add(outline[0]).add(outline[1]);
            IntStream.rangeClosed(0, count)
                    .map(i -> (hole.radius() > 0 ? count - i : i) % count)
                    .forEach(i -> all.add(inner[2 * i]).add(inner[2 * i + 1]));
            all.add(outline[0]).add(outline[1]);
        }
        return all.build().toArray();
    }
}
