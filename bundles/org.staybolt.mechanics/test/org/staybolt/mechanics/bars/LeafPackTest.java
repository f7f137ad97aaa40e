package org.staybolt.mechanics.bars;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;

class LeafPackTest {
    private static final int NODES = 24;

    private static List<HalfLeaf> randomPack(Random random) {
        int[] lengths = IntStream.concat(IntStream.of(NODES), random.ints(1 + random.nextInt(3), 6, NODES + 1))
                .map(length -> -length)
                .sorted()
                .toArray();
        return IntStream.of(lengths)
                .mapToObj(length -> {
                    double thickness = 0.8 + 0.4 * random.nextDouble();
                    return HalfLeaf.square(-length, Math.pow(thickness, 3), thickness * thickness);
                })
                .toList();
    }

    /** The independent method: beam elements of length 1, with stiff springs at the nodes where leaves overlap. */
    private static double[] byElements(List<HalfLeaf> leaves) {
        int size = 2 * NODES * leaves.size();
        double[][] element = {{12, 6, -12, 6}, {6, 4, -6, 2}, {-12, -6, 12, -6}, {6, 2, -6, 4}};
        DMatrixRMaj free = new DMatrixRMaj(size, size);
        for (int k = 0; k < leaves.size(); k++) {
            for (int i = 0; i < 16 * NODES; i++) {
                int first = 2 * (i / 16) - 2;
                int row = first + i / 4 % 4;
                int column = first + i % 4;
                if (i / 16 < leaves.get(k).length() && row >= 0 && column >= 0) {
                    free.add(
                            2 * NODES * k + row,
                            2 * NODES * k + column,
                            leaves.get(k).rigidity() * element[i / 4 % 4][i % 4]);
                }
            }
        }
        IntStream.range(0, size).filter(i -> free.get(i, i) == 0).forEach(i -> free.set(i, i, 1));
        DMatrixRMaj load = new DMatrixRMaj(size, 1);
        load.set(2 * NODES - 2, 1);
        DMatrixRMaj moved = new DMatrixRMaj(size, 1);
        for (int round = 0; round < 90; round++) {
            CommonOps_DDRM.solve(withSprings(free, leaves, moved, Math.pow(10, round / 10 - 5)), load, moved);
        }
        return moved.data;
    }

    private static DMatrixRMaj withSprings(DMatrixRMaj free, List<HalfLeaf> leaves, DMatrixRMaj moved, double spring) {
        DMatrixRMaj matrix = free.copy();
        for (int k = 1; k < leaves.size(); k++) {
            for (int node = 0; node < leaves.get(k).length(); node++) {
                int lower = 2 * (NODES * k + node);
                int upper = lower - 2 * NODES;
                if (moved.get(upper) >= moved.get(lower)) {
                    matrix.add(upper, upper, spring);
                    matrix.add(lower, lower, spring);
                    matrix.add(upper, lower, -spring);
                    matrix.add(lower, upper, -spring);
                }
            }
        }
        return matrix;
    }

    @Property(seed = "11", tries = 10)
    void agreesWithFiniteElements(@ForAll long seed) {
        List<HalfLeaf> leaves = randomPack(new Random(seed));
        LeafPack pack = new LeafPack(leaves);
        double[] moved = byElements(leaves);
        assertEquals(moved[2 * NODES - 2], pack.give(), 1e-3 * pack.give());
        for (int k = 0; k < leaves.size(); k++) {
            HalfLeaf leaf = leaves.get(k);
            double peak = 0;
            for (int node = 0; node < leaf.length(); node++) {
                int end = 2 * (NODES * k + node);
                double start = node == 0 ? 0 : 6 * moved[end - 2] + 4 * moved[end - 1];
                peak = Math.max(
                        peak, Math.abs(6 * moved[end] - 2 * moved[end + 1] - start) * leaf.rigidity() / leaf.modulus());
            }
            assertEquals(peak, pack.peakStress(k), 0.01 * peak);
        }
    }

    @Property(seed = "12", tries = 60)
    void noLeafPassesThroughAnotherAndTheBuckleHoldsTheWholeMoment(@ForAll long seed, @ForAll boolean tapered) {
        Random random = new Random(seed);
        double[] lengths = random.doubles(2 + random.nextInt(18), -1, -0.1)
                .sorted()
                .map(length -> -length)
                .toArray();
        List<HalfLeaf> leaves = IntStream.range(0, lengths.length)
                .mapToObj(k -> {
                    double thickness = 0.7 + 0.6 * random.nextDouble();
                    double end = tapered ? lengths[k] - (k + 1 < lengths.length ? lengths[k + 1] : 0) : 0;
                    return new HalfLeaf(lengths[k], Math.pow(thickness, 3), thickness * thickness, end, 1, end, 0);
                })
                .toList();
        LeafPack pack = new LeafPack(leaves);
        assertEquals(
                lengths[0],
                IntStream.range(0, lengths.length)
                        .mapToDouble(k -> pack.stress(k, 0) * leaves.get(k).modulus())
                        .sum(),
                1e-9);
        for (int k = 1; k < lengths.length; k++) {
            double place = lengths[k] * random.nextDouble();
            assertTrue(pack.sinking(k - 1, place) - pack.sinking(k, place) < 1e-4 * pack.give());
        }
    }

    /** With the cube of its thickness falling evenly to the tip, a cantilever bends to a circle and sinks by l³/(2·E·I). */
    @Test
    void aLeafTaperedAllAlongBendsToACircle() {
        HalfLeaf leaf = new HalfLeaf(2, 5, 1, 2, 1, 2, 0);
        assertEquals(8.0 / 10, leaf.give(2, 2), 1e-12);
        assertEquals(0.75 * 0.75 * 8 / 10, leaf.give(1.5, 2), 1e-12);
    }
}
