package org.staybolt.locomotive.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.acceptance.Expect.assertClose;
import static org.staybolt.acceptance.Expect.assertContains;
import static org.staybolt.acceptance.TestMachines.messages;
import static org.staybolt.acceptance.TestMachines.value;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.evaluation.results.Verdict;

/** The sprung weight, through bogies and equalisers to each spring. */
class SpringLoadsTest {
    private static String wheelset(String name, double position, String more) {
        return "<part type='locomotive:Wheelset' name='%s' position='%s m' wheelDiameter='1 m' unsprungWeight='20 kN' %s/>"
                .formatted(
                        name, position, more.contains("springStiffness") ? more : more + " springStiffness='900 kN/m'");
    }

    private static String beam(String front, String rear, double frontArm, double rearArm) {
        return "<part type='locomotive:Equaliser' name='%1$s%2$s' front='%1$s' rear='%2$s' frontArm='%3$s m' rearArm='%4$s m'/>"
                .formatted(front, rear, frontArm, rearArm);
    }

    private static String bogie(double pivot, String wheelsets) {
        return "<part type='locomotive:Bogie' name='bogie' position='" + pivot + " m'>" + wheelsets + "</part>";
    }

    private static MachineResult engine(double centre, String... parts) {
        return TestMachines.check(
                "<part type='locomotive:Locomotive' name='e' material='iron' sprungWeight='400 kN' centreOfGravity='"
                        + centre + " m'>" + String.join("", parts) + "</part>");
    }

    private static double of(MachineResult result, String path, String name) {
        return value(result.part("e" + path).orElseThrow(), name);
    }

    /** On three points the loads follow from statics alone: the drivers' share acts at (9 × 3.6 + 11 × 6.2) / 20 = 5.03 m. */
    @Test
    void aFourFourZeroStandsOnThreePoints() {
        MachineResult result = engine(
                3,
                bogie(0, wheelset("a", -1, "") + wheelset("b", 1, "springStiffness='300 kN/m'")),
                wheelset("c", 3.6, ""),
                wheelset("d", 6.2, "packing='2 cm'"),
                beam("c", "d", 0.55, 0.45));
        double drivers = 200e3 * 3 / 5.03;
        assertClose(0.45 * drivers, of(result, ".c", "springLoad"), 1e-9);
        assertClose(0.55 * drivers, of(result, ".d", "springLoad"), 1e-9);
        assertClose((200e3 - drivers) / 2, of(result, ".bogie.a", "springLoad"), 1e-9);
        assertClose(400e3 - 2 * drivers, of(result, ".bogie", "pivotLoad"), 1e-9);
        assertClose(0.45 * drivers / 2 * 0.55, of(result, ".cd", "moment"), 1e-9);
    }

    @Test
    void aPonyTruckTakesItsLoadAtItsAxleAndBeamsChain() {
        MachineResult result = engine(
                3,
                bogie(1.5, wheelset("a", 0, "")),
                wheelset("b", 3, ""),
                wheelset("c", 4, ""),
                wheelset("d", 5, ""),
                beam("b", "c", 0.2, 0.2),
                beam("c", "d", 0.2, 0.2));
        assertClose(50e3, of(result, ".bogie.a", "springLoad"), 1e-9);
        Stream.of(".b", ".c", ".d").forEach(path -> assertClose(50e3, of(result, path, "springLoad"), 1e-9));
    }

    /** With the rear one lifted, the other two follow the lever rule. */
    @Test
    void aWheelsetThatLiftsHasNoLoadAndFailsTheEngine() {
        MachineResult result =
                engine(0.25, wheelset("a", 0, ""), wheelset("b", 1, ""), wheelset("c", 6, "packing='-20 cm'"));
        assertEquals(0, of(result, ".c", "springLoad"));
        assertClose(150e3, of(result, ".a", "springLoad"), 1e-6);
        assertClose(50e3, of(result, ".b", "springLoad"), 1e-6);
        assertEquals(Verdict.FAIL, result.verdict());
    }

    @Test
    void anEngineThatTipsFailsAndHasNoLoads() {
        for (MachineResult result : List.of(
                engine(-0.5, wheelset("a", 0, ""), wheelset("z", 4, "")),
                engine(2, bogie(-1.5, wheelset("a", -1, "") + wheelset("b", 1, "")), wheelset("z", 4, "")))) {
            assertEquals(Verdict.FAIL, result.verdict());
            assertContains(messages(result.parts().get(0)), "tips");
            assertTrue(result.part("e.z").orElseThrow().figure("springLoad").isEmpty());
        }
    }

    /** The middle spring of three is gone on one side, so the outer two there carry that half of the weight. */
    @Test
    void aBrokenSpringLoadsItsNeighbours() {
        MachineResult result =
                engine(2, wheelset("a", 0, ""), wheelset("b", 2, "brokenSpring='true'"), wheelset("c", 4, ""));
        assertClose(100e3, of(result, ".a", "springLoad"), 1e-6);
        assertClose(200e3 / 3 + 20e3, of(result, ".b", "railLoad"), 1e-6);
        assertClose(460e3, of(result, "", "totalWeight"), 1e-6);
    }

    /** Equilibrium, a plane body and no pull together have one solution, so they are the whole proof. */
    @Property(seed = "6", tries = 150)
    void springsThatCannotPullBalanceARigidBody(@ForAll long seed, @ForAll @IntRange(min = 2, max = 6) int count) {
        Random random = new Random(seed);
        double[] position = IntStream.range(0, count)
                .mapToDouble(i -> 2 * i - 3 + random.nextDouble())
                .toArray();
        double[] stiffness = random.doubles(count, 2e5, 9e5).toArray();
        double[] packing = random.doubles(count, -0.05, 0.05).toArray();
        double centre = position[0] + random.nextDouble(0.02, 0.98) * (position[count - 1] - position[0]);
        MachineResult result = engine(
                centre,
                IntStream.range(0, count)
                        .mapToObj(i -> wheelset(
                                "w" + i,
                                position[i],
                                "springStiffness='%s N/m' packing='%s m'".formatted(stiffness[i], packing[i])))
                        .toArray(String[]::new));
        double[] load = IntStream.range(0, count)
                .mapToDouble(i -> of(result, ".w" + i, "springLoad"))
                .toArray();
        assertClose(400e3, 2 * DoubleStream.of(load).sum(), 1e-6);
        assertEquals(
                400e3 * centre,
                IntStream.range(0, count)
                        .mapToDouble(i -> 2 * load[i] * position[i])
                        .sum(),
                1);
        double middle = IntStream.range(0, count)
                        .mapToDouble(i -> stiffness[i] * position[i])
                        .sum()
                / DoubleStream.of(stiffness).sum();
        for (int i = 0; i < count; i++) {
            double squeeze = of(result, "", "sinking") + of(result, "", "tilt") * (position[i] - middle) + packing[i];
            assertEquals(stiffness[i] * Math.max(0, squeeze), load[i], 0.1);
        }
        assertEquals(
                DoubleStream.of(load).min().orElseThrow() > 0 ? Verdict.INCOMPLETE : Verdict.FAIL, result.verdict());
    }

    @Property(seed = "14", tries = 60)
    void bogiesAndBeamsAreInEquilibrium(@ForAll long seed) {
        Random random = new Random(seed);
        double pivot = random.nextDouble(-0.5, 0.5);
        double[] arm = random.doubles(2, 0.3, 0.5).toArray();
        double centre = random.nextDouble(3.5, 4.5);
        double[] position = {-1, 1, 3, 5, 7};
        String[] sets = IntStream.range(0, 5)
                .mapToObj(i ->
                        wheelset("w" + i, position[i], "springStiffness='" + random.nextDouble(5e5, 9e5) + " N/m'"))
                .toArray(String[]::new);
        MachineResult result = engine(
                centre, bogie(pivot, sets[0] + sets[1]), sets[2], sets[3], sets[4], beam("w2", "w3", arm[0], arm[1]));
        double[] load = IntStream.range(0, 5)
                .mapToDouble(i -> of(result, (i < 2 ? ".bogie.w" : ".w") + i, "springLoad"))
                .toArray();
        assertClose(load[0] * (pivot + 1), load[1] * (1 - pivot), 1e-9);
        assertClose(load[2] * arm[0], load[3] * arm[1], 1e-9);
        assertClose(200e3, DoubleStream.of(load).sum(), 1e-9);
        assertClose(
                200e3 * centre,
                IntStream.range(0, 5).mapToDouble(i -> load[i] * position[i]).sum(),
                1e-9);
    }

    static Stream<Arguments> faults() {
        String two = wheelset("a", 0, "") + wheelset("b", 4, "");
        return Stream.of(
                Arguments.of(two + beam("a", "b", 1, 1), "e", "its suspension is a mechanism"),
                Arguments.of(bogie(2, two), "e", "its suspension is a mechanism"),
                Arguments.of(two + beam("a", "x", 1, 1), "e.ax", "rear=\"x\": there is no part 'x'"),
                Arguments.of(two + beam("a", "e", 1, 1), "e.ae", "is not of the type locomotive:Wheelset"),
                Arguments.of(two + beam("a", "a", 1, 1), "e.aa", "another wheelset than the front"),
                Arguments.of(
                        two + wheelset("c", 6, "") + beam("a", "b", 1, 1) + beam("b", "a", 1, 2),
                        "e.ba",
                        "join these two wheelsets already"),
                Arguments.of(wheelset("c", 6, "") + bogie(2, bogie(2, two)), "e.bogie.bogie", "inside another bogie"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultIsToldOnceAtItsPlace(String parts, String path, String words) {
        List<Problem> errors = engine(2, parts).problems().stream()
                .filter(problem -> problem.kind() == Problem.Kind.ERROR)
                .toList();
        assertEquals(List.of(path), errors.stream().map(Problem::path).toList());
        assertContains(errors.get(0).message(), words);
    }
}
