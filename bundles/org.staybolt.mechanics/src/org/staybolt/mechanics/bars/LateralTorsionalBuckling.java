package org.staybolt.mechanics.bars;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.staybolt.mechanics.Gauss;

/**
 * Finds the factor on a beam's moments at which it buckles sideways and twists. With the twist φ, that is where ∫ (G·J + λ·M·β)·φ′² + E·C·φ″²
 * − λ²·M²·φ²/(E·I) first stops being positive, as in Timoshenko and Gere, Theory of Elastic Stability, chapter 6. The loads act at the
 * centroid. A hold keeps the beam from twisting, but lets it turn in plan and warp, which is on the safe side. Cubic elements give the factor
 * to about 0.5 %.
 */
public final class LateralTorsionalBuckling {
    /**
     * Says how a section resists.      *
     *
     * @param lateral is E·I for sideways bending; infinite if it is bent about its weak axis, and cannot buckle sideways
     * @param torsion is G·J
     * @param warping is E·C
     * @param monosymmetry Wagner's β, positive if the larger flange is on top. It counts only where it weakens the beam.
     */
    public record Stiffness(double lateral, double torsion, double warping, double monosymmetry) {}

    private static final Gauss RULE = new Gauss(4);
    private static final int ELEMENTS_A_BAY = 10;

    /** Places closer than this share of the length count as one, so that the matrix keeps its digits. */
    private static final double APART = 2e-4;

    /** The shortest element has this share of the usual length. The twist has a kink at a hold or a step, which so short an element lets it make. */
    private static final double SLIVER = 0.04;

    private static final double ACCURACY = 1e-10;

    private final BandMatrix elastic;
    private final BandMatrix wagner;
    private final BandMatrix overturning;
    private final int size;

    /**
     * @param holds are the places where it cannot twist; there is at least one
     * @param joints are the places where the section or the run of the moment changes
     */
    public LateralTorsionalBuckling(
            double length,
            double[] holds,
            double[] joints,
            DoubleFunction<Stiffness> sections,
            DoubleUnaryOperator moments) {
        double[] places = mesh(length, holds, joints);
        size = 2 * places.length;
        elastic = new BandMatrix(size, 3);
        wagner = new BandMatrix(size, 3);
        overturning = new BandMatrix(size, 3);
        boolean[] held = new boolean[size];
        for (double hold : holds) {
            held[2 * SpanLayout.nearest(places, hold)] = true;
        }
        for (int i = 0; i + 1 < places.length; i++) {
            addElement(
                    2 * i,
                    places[i],
                    places[i + 1] - places[i],
                    sections.apply((places[i] + places[i + 1]) / 2),
                    moments,
                    held);
        }
        for (int i = 0; i < size; i++) {
            elastic.add(i, i, held[i] ? 1 : 0);
        }
    }

    private static double[] mesh(double length, double[] holds, double[] joints) {
        double[] bays = apart(length, DoubleStream.of(holds));
        double[] fixed = apart(length, DoubleStream.concat(DoubleStream.of(holds), DoubleStream.of(joints)));
        DoubleStream.Builder places = DoubleStream.builder();
        int bay = 1;
        for (int i = 1; i < fixed.length; i++) {
            double gap = fixed[i] - fixed[i - 1];
            while (bays[bay] < fixed[i] - gap / 2) {
                bay++;
            }
            int count = (int) Math.max(2, Math.ceil(ELEMENTS_A_BAY * gap / (bays[bay] - bays[bay - 1]) - 1e-6));
            double sliver = Math.max(SLIVER * gap / count, 1.5 * APART * length);
            for (int k = 1; k <= count; k++) {
                places.add(k == count ? fixed[i] : fixed[i - 1] + gap * k / count);
            }
            if (4 * sliver < gap / count) {
                places.add(fixed[i - 1] + sliver).add(fixed[i] - sliver);
            }
        }
        return DoubleStream.concat(DoubleStream.of(0), places.build()).sorted().toArray();
    }

    /** Returns both ends, and the places between them that are not too near another. */
    private static double[] apart(double length, DoubleStream places) {
        DoubleStream.Builder kept = DoubleStream.builder().add(0);
        double last = 0;
        for (double place : places.sorted().toArray()) {
            if (place - last > APART * length && length - place > APART * length) {
                kept.add(place);
                last = place;
            }
        }
        return kept.add(length).build().toArray();
    }

    private void addElement(
            int first, double from, double length, Stiffness section, DoubleUnaryOperator moments, boolean[] held) {
        for (int point = 0; point < RULE.size(); point++) {
            double t = (1 + RULE.node(point)) / 2;
            double weight = RULE.weight(point) * length / 2;
            double moment = moments.applyAsDouble(from + t * length);
            double[] twist = {
                1 - t * t * (3 - 2 * t), length * t * (1 - t) * (1 - t), t * t * (3 - 2 * t), length * t * t * (t - 1)
            };
            double[] rate = {6 * t * (t - 1) / length, (1 - t) * (1 - 3 * t), 6 * t * (1 - t) / length, t * (3 * t - 2)
            };
            double[] change = {
                (12 * t - 6) / length / length,
                (6 * t - 4) / length,
                (6 - 12 * t) / length / length,
                (6 * t - 2) / length
            };
            for (int row = 0; row < 4; row++) {
                for (int column = 0; column <= row; column++) {
                    if (!held[first + row] && !held[first + column]) {
                        double rates = weight * rate[row] * rate[column];
                        elastic.add(
                                first + row,
                                first + column,
                                section.torsion() * rates + weight * section.warping() * change[row] * change[column]);
                        wagner.add(first + row, first + column, Math.max(0, -moment * section.monosymmetry()) * rates);
                        overturning.add(
                                first + row,
                                first + column,
                                weight * moment * moment / section.lateral() * twist[row] * twist[column]);
                    }
                }
            }
        }
    }

    /** Returns the factor, which is infinite if the beam cannot buckle sideways. */
    public double factor() {
        double high = IntStream.range(0, size)
                .mapToDouble(i -> Math.sqrt(elastic.diagonal(i) / overturning.diagonal(i)))
                .min()
                .orElseThrow();
        BandMatrix trial = new BandMatrix(size, 3);
        double low = 0;
        for (int step = 0; step < 200 && high - low > ACCURACY * high; step++) {
            double middle = (low + high) / 2;
            for (int i = 0; i < trial.entries.length; i++) {
                trial.entries[i] = elastic.entries[i] - middle * (wagner.entries[i] + middle * overturning.entries[i]);
            }
            if (trial.factor()) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return Double.isInfinite(high) ? high : low;
    }
}
