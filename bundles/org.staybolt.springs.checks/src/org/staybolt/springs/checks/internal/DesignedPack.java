package org.staybolt.springs.checks.internal;

import static org.staybolt.springs.checks.internal.LeafDesignValues.HALF_LENGTH;
import static org.staybolt.springs.checks.internal.LeafDesignValues.INVERSE_GAMMA;
import static org.staybolt.springs.checks.internal.LeafDesignValues.LEAF_COUNT;
import static org.staybolt.springs.checks.internal.LeafDesignValues.THICKNESS;
import static org.staybolt.units.Measure.LENGTH;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.staybolt.checks.Pen;
import org.staybolt.checks.Pen.Ink;
import org.staybolt.checks.Pen.Side;
import org.staybolt.checks.Subject;

/**
 * Holds the outline of a designed pack, laid flat. Leaves count from 1.
 *
 * @param y the inverse of Redtenbacher's γ
 */
record DesignedPack(double half, double thickness, int count, double y) {
    private static final int STEPS = 48;
    private static final int MOST_LABELS = 24;

    static DesignedPack of(Subject design) {
        return new DesignedPack(
                design.number(HALF_LENGTH),
                design.number(THICKNESS),
                (int) design.number(LEAF_COUNT),
                design.number(INVERSE_GAMMA));
    }

    private double reach(int leaf) {
        return y == 1 ? half : half * (count - leaf + 1) / (count - (leaf - 1) * y);
    }

    /** Returns a leaf's underside from the tip inward, as pairs of distance from the middle and thickness. */
    private double[] end(int leaf) {
        double tip = reach(leaf);
        double taper = tip - reach(leaf + 1);
        return IntStream.rangeClosed(0, STEPS)
                .mapToDouble(i -> taper * Math.pow((double) i / STEPS, 3))
                .flatMap(back -> DoubleStream.of(
                        tip - back,
                        taper == 0
                                ? thickness
                                : thickness * Math.cbrt((count - (leaf - 1) * y) * back / (half - (tip - back) * y))))
                .toArray();
    }

    List<LeafShape> leaves() {
        return IntStream.rangeClosed(1, count)
                .mapToObj(leaf -> new LeafShape(
                        2 * reach(leaf),
                        thickness,
                        reach(leaf),
                        reach(leaf) - reach(leaf + 1),
                        count - (leaf - 1) * y,
                        half - reach(leaf) * y,
                        y))
                .toList();
    }

    /** Returns the area of all leaves, seen from the side. */
    double sideArea() {
        double area = 0;
        for (int leaf = 1; leaf <= count; leaf++) {
            double[] end = end(leaf);
            area += 2 * thickness * end[end.length - 2];
            for (int i = 2; i < end.length; i += 2) {
                area += (end[i - 2] - end[i]) * (end[i - 1] + end[i + 1]);
            }
        }
        return area;
    }

    /** The leaves are drawn apart, so that each has room for its length. */
    static void draw(Subject design, Pen pen) {
        DesignedPack pack = of(design);
        boolean labelled = pack.count <= MOST_LABELS;
        double pitch = labelled ? Math.max(1.3 * pack.thickness, 0.1 * pack.half) : pack.thickness;
        for (int leaf = 1; leaf <= pack.count; leaf++) {
            double top = (1 - leaf) * pitch;
            double[] end = pack.end(leaf);
            pen.polygon(
                    Ink.BODY,
                    Stream.of(
                                    DoubleStream.of(-end[0], top, end[0], top),
                                    IntStream.rangeClosed(0, STEPS)
                                            .boxed()
                                            .flatMapToDouble(i -> DoubleStream.of(end[2 * i], top - end[2 * i + 1])),
                                    IntStream.rangeClosed(0, STEPS)
                                            .mapToObj(i -> STEPS - i)
                                            .flatMapToDouble(i -> DoubleStream.of(-end[2 * i], top - end[2 * i + 1])))
                            .flatMapToDouble(points -> points)
                            .toArray());
            if (labelled) {
                pen.label(1.04 * pack.half, top - pack.thickness / 2, Side.RIGHT, leaf + ":", 2 * end[0], LENGTH);
            }
        }
        pen.dimension(-pack.half, 0, pack.half, 0, 1, "length");
        pen.label(
                0,
                (1 - pack.count) * pitch - pack.thickness,
                Side.BELOW,
                pack.count + " leaves of",
                pack.thickness,
                LENGTH);
    }
}
