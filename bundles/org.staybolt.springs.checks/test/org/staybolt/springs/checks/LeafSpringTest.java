package org.staybolt.springs.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.acceptance.Expect.assertClose;
import static org.staybolt.acceptance.Expect.assertContains;
import static org.staybolt.acceptance.Expect.si;
import static org.staybolt.acceptance.TestMachines.messages;
import static org.staybolt.acceptance.TestMachines.partIn;
import static org.staybolt.acceptance.TestMachines.value;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Verdict;

class LeafSpringTest {
    private static final double MODULUS = 2e6;

    /** Half lengths and thicknesses in cm. The pack is 9 cm wide and carries 1000 kgf at each end. */
    private static PartResult pack(double[] half, double[] thickness, String attributes) {
        String leaves = IntStream.range(0, half.length)
                .mapToObj(k -> "<leaf length='%s cm' thickness='%s cm'/>".formatted(2 * half[k], thickness[k]))
                .collect(Collectors.joining());
        return partIn(
                "limits='books'",
                "springs:LeafSpring",
                "material='spring-steel' width='9 cm' load='2000 kgf' " + attributes,
                leaves);
    }

    private static double[] designed(int count, double gamma) {
        return IntStream.range(0, count)
                .mapToDouble(k -> 48 * (1 - (double) k / count) / (1 - k / (count * gamma)))
                .toArray();
    }

    private static double[] even(int count) {
        return DoubleStream.generate(() -> 1).limit(count).toArray();
    }

    /** Redtenbacher's eq. (13) and (14) for new packs. */
    @ParameterizedTest
    @CsvSource({"10, 1e300", "10, 1.5", "7, 3", "5, 1", "1, 2", "150, 1.5"})
    void hisTaperedPackHasOneStressInEveryLeaf(int count, double gamma) {
        PartResult spring = pack(
                designed(count, gamma), even(count), "ends='tapered'" + (gamma < 1e9 ? " gamma='" + gamma + "'" : ""));
        double stress = 6 * 1000 * 48 / (count * 9.0);
        for (int k = 1; k <= count; k++) {
            assertClose(stress * si("1 at"), value(spring, "leaf" + k + ".stress"), 1e-7);
        }
        assertClose(stress * 48 * 48 / MODULUS * (1 - 1 / (3 * gamma)) / 100, value(spring, "deflection"), 1e-7);
    }

    @Test
    void equalLeavesShareAlike() {
        PartResult spring = pack(designed(10, 1), even(10), "");
        assertClose(si("3200 at"), value(spring, "maxStress"), 1e-9);
        assertClose(si("3200 at"), value(spring, "stressRedtenbacher"), 1e-9);
        assertClose(si("100 kgf"), value(spring, "leaf10.tipForce"), 1e-9);
        assertClose(2.0 / 3 * 3200 * 48 * 48 / MODULUS / 100, value(spring, "deflection"), 1e-9);
    }

    @Test
    void warnsOfHisFormulaWhenSteppedLeavesHaveSquareEnds() {
        PartResult spring = pack(designed(10, 1e300), even(10), "contact='tips'");
        assertEquals(1.54, value(spring, "leaf10.stress") / value(spring, "stressRedtenbacher"), 0.005);
        assertEquals(Verdict.FAIL, spring.verdict());
        assertContains(messages(spring), "Redtenbacher's rule is unsafe", "taper");
    }

    /** Bends each leaf under the reported forces by numerical integration: the tips must touch, and the stresses agree. */
    @Property(seed = "5", tries = 40)
    void anyPackTouchesAtItsTips(@ForAll long seed, @ForAll boolean tapered) {
        Random random = new Random(seed);
        int count = 2 + random.nextInt(7);
        double[] half =
                random.doubles(count, -60, -8).sorted().map(length -> -length).toArray();
        double[] thickness = random.doubles(count, 0.7, 1.5).toArray();
        PartResult spring = pack(half, thickness, "contact='tips'" + (tapered ? " ends='tapered' gamma='2'" : ""));
        List<Bent> leaves = IntStream.range(0, count)
                .mapToObj(k -> bent(spring, half, thickness, k, tapered))
                .toList();
        for (int k = 0; k < count; k++) {
            assertClose(
                    leaves.get(k).peakStress(half[k]) * si("1 at"), value(spring, "leaf" + (k + 1) + ".stress"), 2e-3);
            if (k > 0) {
                assertClose(leaves.get(k - 1).sag(half[k]), leaves.get(k).sag(half[k]), 1e-3);
            }
        }
        assertClose(leaves.get(0).sag(half[0]) / 100, value(spring, "deflection"), 1e-3);
    }

    private static Bent bent(PartResult spring, double[] half, double[] thickness, int k, boolean tapered) {
        boolean last = k == half.length - 1;
        double own = value(spring, "leaf" + (k + 1) + ".tipForce") / si("1 kgf");
        double below = last ? 0 : value(spring, "leaf" + (k + 2) + ".tipForce") / si("1 kgf");
        double next = last ? 0 : half[k + 1];
        return new Bent(
                x -> own * (half[k] - x) - below * Math.max(0, next - x),
                x -> thickness[k]
                        * (tapered && x > next
                                ? Math.min(1, Math.cbrt((half.length - k / 2.0) * (half[k] - x) / (half[0] - x / 2)))
                                : 1));
    }

    private record Bent(DoubleUnaryOperator moment, DoubleUnaryOperator thickness) {
        private static final int STEPS = 40_000;

        private static DoubleStream upTo(double end) {
            return IntStream.range(0, STEPS).mapToDouble(i -> (i + 0.5) * end / STEPS);
        }

        double sag(double at) {
            return upTo(at).map(x -> moment.applyAsDouble(x)
                                    * (at - x)
                                    * 12
                                    / (MODULUS * 9 * Math.pow(thickness.applyAsDouble(x), 3)))
                            .sum()
                    * at
                    / STEPS;
        }

        double peakStress(double length) {
            return upTo(length)
                    .map(x -> 6 * Math.abs(moment.applyAsDouble(x)) / (9 * Math.pow(thickness.applyAsDouble(x), 2)))
                    .max()
                    .orElseThrow();
        }
    }

    /** Three equal leaves act as one cantilever from each edge of the buckle, 40 cm long. */
    @ParameterizedTest
    @ValueSource(strings = {"anywhere", "tips"})
    void leavesAreBuiltInAtTheEdgesOfTheBuckle(String contact) {
        PartResult spring = pack(new double[] {45, 45, 45}, even(3), "buckleWidth='10 cm' contact='" + contact + "'");
        assertClose(6 * 1000 * 40 / 27.0 * si("1 at"), value(spring, "maxStress"), 1e-9);
        assertClose(1000 * 64000 / (3 * MODULUS * 27 / 12) / 100, value(spring, "deflection"), 1e-9);
    }

    /** Two full leaves that lie on each other all along must bend alike, which the strict test does not let them. */
    @Test
    void leavesTouchAnywhereUnlessToldOtherwise() {
        double[] half = {50, 50, 40, 30, 20, 10};
        PartResult anywhere = pack(half, even(6), "");
        PartResult tips = pack(half, even(6), "contact='tips'");
        assertClose(value(anywhere, "leaf1.buckleStress"), value(anywhere, "leaf2.buckleStress"), 2e-3);
        assertTrue(value(tips, "leaf1.buckleStress") > 1.05 * value(tips, "leaf2.buckleStress"));
    }
}
