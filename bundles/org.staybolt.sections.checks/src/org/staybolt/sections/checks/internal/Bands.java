package org.staybolt.sections.checks.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.staybolt.checks.Pen;
import org.staybolt.mechanics.geometry.Point;

/** Paints a field in bands of colour, taking it to be linear along the edges of each tile. */
final class Bands {
    static final int COUNT = 10;

    private Bands() {}

    static double shade(int band) {
        return band / (COUNT - 1.0);
    }

    /**
     * Paints the tiles.
     *
     * @param share the field at a point, as a share of its peak
     */
    static void paint(Pen pen, List<List<Point>> tiles, Point shift, ToDoubleFunction<Point> share) {
        List<double[]> values = tiles.stream()
                .map(tile -> tile.stream()
                        .mapToDouble(at -> Math.max(0, COUNT * share.applyAsDouble(at)))
                        .toArray())
                .toList();
        for (int band = 0; band < COUNT; band++) {
            for (int i = 0; i < tiles.size(); i++) {
                double[] own = values.get(i);
                // A tile that the next band covers whole need not be painted.
                if (band == COUNT - 1 || Arrays.stream(own).min().orElseThrow() < band + 1) {
                    double[] points = above(tiles.get(i), own, band, shift);
                    if (points.length >= 6) {
                        pen.tint(shade(band), points);
                    }
                }
            }
        }
    }

    private static double[] above(List<Point> tile, double[] values, int level, Point shift) {
        DoubleStream.Builder points = DoubleStream.builder();
        for (int i = 0; i < values.length; i++) {
            int next = (i + 1) % values.length;
            Point corner = tile.get(i).plus(shift);
            if (values[i] >= level) {
                points.add(corner.x()).add(corner.y());
            }
            if (values[i] >= level != values[next] >= level) {
                Point crossing = corner.plus(
                        tile.get(next).minus(tile.get(i)).times((level - values[i]) / (values[next] - values[i])));
                points.add(crossing.x()).add(crossing.y());
            }
        }
        return points.build().toArray();
    }
}
