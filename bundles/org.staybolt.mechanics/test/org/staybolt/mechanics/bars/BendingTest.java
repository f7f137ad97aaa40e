package org.staybolt.mechanics.bars;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.staybolt.mechanics.Gauss;
import org.staybolt.mechanics.ImpossibleInput;
import org.staybolt.mechanics.bars.Bending.Line;
import org.staybolt.mechanics.bars.Girder.Action;
import org.staybolt.mechanics.bars.Girder.Bearing;
import org.staybolt.mechanics.bars.Girder.Force;
import org.staybolt.mechanics.bars.Girder.Moment;
import org.staybolt.mechanics.bars.Girder.Spread;
import org.staybolt.mechanics.bars.Girder.Stretch;

/** Against the closed forms of any table of beams, and against the unit-load method. */
class BendingTest {
    private static final double RIGIDITY = 16.8e6;
    private static final List<Bearing> PINS = List.of(Bearing.pin(0), Bearing.pin(5));
    private static final List<Bearing> WALLS = List.of(Bearing.fixed(0), Bearing.fixed(5));

    private static Girder girder(List<Bearing> bearings, double axialForce, Action... actions) {
        return new Girder(5, List.of(new Stretch(0, RIGIDITY)), bearings, List.of(actions), axialForce);
    }

    private static void assertNear(double expected, double actual) {
        assertEquals(expected, actual, 1e-8 * Math.abs(expected));
    }

    @Test
    void threeSpansMeetAnIndependentProgram() {
        Bending beam = new Bending(new Girder(
                13,
                List.of(new Stretch(0, RIGIDITY)),
                Stream.of(0, 4, 9, 13).map(Bearing::pin).toList(),
                IntStream.range(0, 10)
                        .<Action>mapToObj(i -> new Force(0.65 + 1.3 * i, 1e3 * (10 + i)))
                        .toList(),
                0));
        assertArrayEquals(
                new double[] {11218.7, 48039.1, 64263.5, 21478.6},
                IntStream.range(0, 4).mapToDouble(beam::reaction).toArray(),
                0.06);
        assertEquals(27385.7, beam.extremes(Line.MOMENT).magnitude(), 0.06);
        assertEquals(1.2713e-3, beam.extremes(Line.DEFLECTION).magnitude(), 2e-7);
    }

    @Test
    void aTriangularLoadHasItsExtremesBetweenTheJoints() {
        Bending beam = new Bending(girder(PINS, 0, new Spread(0, 5, 0, 900)));
        assertNear(900 * 25 / (9 * Math.sqrt(3)), beam.extremes(Line.MOMENT).magnitude());
        assertNear(5 / Math.sqrt(3), beam.extremes(Line.MOMENT).largest().at());
        assertNear(
                5 * Math.sqrt(1 - Math.sqrt(8.0 / 15)),
                beam.extremes(Line.DEFLECTION).largest().at());
    }

    @Test
    void aSunkWallBendsAnUnloadedBeam() {
        Bending beam =
                new Bending(girder(List.of(Bearing.fixed(0), new Bearing(5, Double.POSITIVE_INFINITY, true, 0.01)), 0));
        assertNear(12 * RIGIDITY * 0.01 / 125, beam.reaction(0));
        assertNear(-6 * RIGIDITY * 0.01 / 25, beam.clamping(0));
        assertEquals(
                0,
                new Bending(girder(List.of(Bearing.pin(0), new Bearing(5, 1e5, false, 0.01)), 0))
                        .extremes(Line.MOMENT)
                        .magnitude());
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 0.3, 1.5, 40, 900})
    void anAxialForceFollowsTimoshenko(double u) {
        double force = RIGIDITY * Math.pow(2 * u / 5, 2);
        assertNear(
                1e3 * 5 / 4 * Math.tanh(u) / u,
                new Bending(girder(PINS, force, new Force(2.5, 1e3)))
                        .extremes(Line.MOMENT)
                        .magnitude());
        if (u > 0.1 && u < 2) {
            assertNear(
                    1e3 * 25 / 4 * (1 / Math.cos(u) - 1) / (u * u),
                    new Bending(girder(PINS, -force, new Spread(0, 5, 1e3, 1e3)))
                            .extremes(Line.MOMENT)
                            .magnitude());
            assertNear(
                    1e3 * 25 / 4 * (Math.tan(u) - u) / (u * u * Math.tan(u)),
                    new Bending(girder(WALLS, -force, new Spread(0, 5, 1e3, 1e3)))
                            .extremes(Line.MOMENT)
                            .magnitude());
        }
    }

    @Test
    void bucklingLoadsAreEulers() {
        double euler = Math.PI * Math.PI * RIGIDITY / 25;
        Map.of(
                        1.0,
                        PINS,
                        4.0,
                        WALLS,
                        0.25,
                        List.of(Bearing.fixed(0)),
                        Math.pow(4.493409457909 / Math.PI, 2),
                        List.of(Bearing.fixed(0), Bearing.pin(5)),
                        16.0,
                        List.of(Bearing.fixed(0), Bearing.fixed(2.5), Bearing.fixed(5)),
                        100 * 5 / euler,
                        List.of(Bearing.pin(0), new Bearing(5, 100, false, 0)))
                .forEach((factor, bearings) -> {
                    assertNear(factor * euler, new Buckling(girder(bearings, 0)).load());
                    for (double past : new double[] {1.001, 2.5, 4.2, 9.5}) {
                        assertThrows(
                                ImpossibleInput.class, () -> new Bending(girder(bearings, -past * factor * euler)));
                    }
                });
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-12, 1e-8, 1e-5})
    void loadsSideBySideLoseNoDigits(double gap) {
        Bending beam = new Bending(girder(WALLS, 0, new Force(2.5 - gap, 500), new Force(2.5 + gap, 500)));
        assertNear(1e3 * 125 / (192 * RIGIDITY), beam.extremes(Line.DEFLECTION).magnitude());
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e2, 1e6, 1e20})
    void aSpringTakesItsShareAtAnyStiffness(double stiffness) {
        Bending beam = new Bending(
                girder(List.of(Bearing.fixed(0), new Bearing(5, stiffness, false, 0)), 0, new Force(5, 1e3)));
        assertNear(1e3 * stiffness / (stiffness + 3 * RIGIDITY / 125), beam.reaction(1));
    }

    /** The moment follows from the reactions by statics, and the deflection from the moment by integrating it. */
    @Test
    void randomBeamsAreInEquilibriumAndCompatible() {
        Random random = new Random(11);
        for (int run = 0; run < 60; run++) {
            List<Bearing> bearings = List.of(
                    Bearing.fixed(0),
                    new Bearing(random.nextDouble(1, 3), Double.POSITIVE_INFINITY, false, random.nextDouble(1e-4)),
                    new Bearing(random.nextDouble(3.5, 5), 2e6, false, random.nextDouble(1e-4)));
            Force force = new Force(random.nextDouble(5), random.nextDouble(-1e4, 1e4));
            Moment couple = new Moment(random.nextDouble(5), random.nextDouble(-1e4, 1e4));
            Spread spread = new Spread(
                    random.nextDouble(2), random.nextDouble(3, 5), random.nextDouble(1e4), random.nextDouble(1e4));
            Stretch step = new Stretch(random.nextDouble(5), RIGIDITY * random.nextDouble(0.1, 3));
            Bending beam = new Bending(new Girder(
                    5, List.of(new Stretch(0, RIGIDITY), step), bearings, List.of(force, couple, spread), 0));
            DoubleUnaryOperator moment = x -> IntStream.range(0, 3)
                            .mapToDouble(i -> beam.reaction(i)
                                    * Math.max(0, bearings.get(i).at() - x))
                            .sum()
                    - force.force() * Math.max(0, force.at() - x)
                    - (couple.at() > x ? couple.moment() : 0)
                    - Gauss.FINE.integral(
                            s -> (spread.first() + spread.rise() * (s - spread.from())) * (s - x),
                            Math.min(spread.to(), Math.max(x, spread.from())),
                            spread.to());
            double[] joints = DoubleStream.of(
                            0,
                            5,
                            force.at(),
                            couple.at(),
                            spread.from(),
                            spread.to(),
                            step.from(),
                            bearings.get(1).at(),
                            bearings.get(2).at())
                    .sorted()
                    .toArray();
            for (int i = 1; i < 3; i++) {
                Bearing bearing = bearings.get(i);
                double sunk = IntStream.range(1, joints.length)
                        .mapToDouble(k -> Gauss.FINE.integral(
                                x -> -moment.applyAsDouble(x)
                                        * Math.max(0, bearing.at() - x)
                                        / (x < step.from() ? RIGIDITY : step.rigidity()),
                                joints[k - 1],
                                joints[k]))
                        .sum();
                assertEquals(bearing.settlement() + beam.reaction(i) / bearing.stiffness(), sunk, 1e-11);
                assertEquals(sunk, beam.deflection(bearing.at()), 1e-11);
            }
            double sampled = DoubleStream.concat(
                            IntStream.range(0, 5000).mapToDouble(i -> i / 1e3),
                            Arrays.stream(joints, 1, joints.length).flatMap(x -> DoubleStream.of(x - 1e-9, x + 1e-9)))
                    .map(moment)
                    .map(Math::abs)
                    .max()
                    .orElseThrow();
            assertEquals(sampled, beam.extremes(Line.MOMENT).magnitude(), 1e-5 * sampled);
        }
    }
}
