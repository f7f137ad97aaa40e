package org.staybolt.locomotive.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.acceptance.Expect.assertClose;
import static org.staybolt.acceptance.Expect.assertContains;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.staybolt.acceptance.Checkout;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.acceptance.Weighed;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.solids.Vector;
import org.staybolt.solids.internal.Instance;
import org.staybolt.solids.internal.Pieces;

class SprungWeightTest {
    private static final double G = 9.80665;
    private static final String WATER = "<part type='sb:Mass' name='water' mass='5 t' x='1 m' z='2 m'/>";
    private static final String BOILER =
            "<part type='boilers:Boiler' name='boiler' pressure='5 bar' front='0 m' axisHeight='1.5 m'>"
                    + "<part type='boilers:Barrel' name='barrel' diameter='1 m' thickness='1 cm' length='3 m'/></part>";

    /** A tube of 1 m bore, 3 m long. */
    private static double barrel(double thickness) {
        return 7700 * Math.PI * (1 + thickness) * thickness * 3;
    }

    private static String engine(String attributes, String parts) {
        String wheelset =
                "<part type='locomotive:Wheelset' name='%s' position='%s m' wheelDiameter='1 m' unsprungWeight='1 t' springStiffness='1 kN/mm'>%s</part>";
        return "<part type='locomotive:Locomotive' name='e' material='iron' " + attributes + ">" + parts
                + wheelset.formatted("front", 0, "<part type='sb:Mass' name='box' mass='90 kg'/>")
                + wheelset.formatted("rear", 3, "") + "</part>";
    }

    private static List<String> weightGaps(Weighed machine) {
        return machine.gaps().stream()
                .filter(gap -> gap.matches("e\\..* mass|e fittings"))
                .toList();
    }

    @Test
    void theWeightAndItsCentreComeFromThePartsOutsideTheWheelsets() {
        Weighed machine = Weighed.of(engine("", BOILER + WATER));
        double mass = barrel(0.01) + 5000;
        assertClose(mass * G, machine.value("e", "sprungWeight"), 1e-12);
        assertClose((barrel(0.01) * 1.5 + 5000) / mass, machine.value("e", "centreOfGravity"), 1e-12);
        assertClose((barrel(0.01) * 1.5 + 10_000) / mass, machine.value("e", "centreHeight"), 1e-12);
        assertClose((barrel(0.01) / 2 + 5000 / 3.0) * G / 2, machine.value("e.rear", "springLoad"), 1e-9);
        assertEquals(List.of(), weightGaps(machine));
    }

    @Test
    void aThickerPlateLoadsTheSprings() {
        double thin = Weighed.of(engine("", BOILER + WATER)).value("e.rear", "springLoad");
        double thick = Weighed.of(engine("", BOILER.replace("'1 cm'", "'2 cm'") + WATER))
                .value("e.rear", "springLoad");
        assertClose((barrel(0.02) - barrel(0.01)) * G / 4, thick - thin, 1e-9);
    }

    @Test
    void aLoadCaseMayFillTheTanks() {
        MachineResult result = TestMachines.check(
                engine("", BOILER + WATER) + "<case name='full'><set path='e.water.mass' value='8 t'/></case>");
        assertClose(
                (barrel(0.01) + 8000 + 2000) * G,
                TestMachines.value(result.cases().get(1).root().parts().get(0), "totalWeight"),
                1e-9);
    }

    @Test
    void aPartWithNoMassIsAGapAndSoAreTheMissingFittings() {
        String shorn = BOILER.replace(" length='3 m'", "");
        assertEquals(List.of("e.boiler.barrel mass"), weightGaps(Weighed.of(engine("", shorn + WATER))));
        assertEquals(List.of("e fittings"), weightGaps(Weighed.of(engine("", BOILER))));
        assertEquals(List.of(), weightGaps(Weighed.of(engine("sprungWeight='9 t' centreOfGravity='1 m'", shorn))));
    }

    @Test
    void aCentreThatWouldRestOnAGuessIsAnError() {
        assertContains(
                TestMachines.check(engine("", BOILER.replace("front='0 m'", "") + WATER))
                        .problems()
                        .toString(),
                "centreOfGravity",
                "e.boiler.front is not given");
        assertContains(
                TestMachines.check(engine("", BOILER + WATER.replace("x='1 m'", "")))
                        .problems()
                        .toString(),
                "centreOfGravity",
                "e.water.x is not given");
        Weighed low = Weighed.of(engine("", BOILER + WATER.replace("z='2 m'", "")));
        assertEquals(Optional.empty(), low.figure("e", "centreHeight"));
        assertTrue(low.figure("e", "centreOfGravity").isPresent());
    }

    @Test
    void aTypedWeightIsNeverGivenTheCentreOfThePartsAndNoPartsGiveNoWeight() {
        assertContains(
                TestMachines.check(engine("sprungWeight='9 t'", BOILER + WATER))
                        .problems()
                        .toString(),
                "centreOfGravity");
        assertContains(
                TestMachines.check(engine("centreOfGravity='1 m'", ""))
                        .problems()
                        .toString(),
                "sprungWeight",
                "none of its parts");
    }

    @Test
    void aFrameIsAPairUnlessItSaysOtherwiseAndNoFrameIsAGap() {
        String frame =
                "<part type='locomotive:Frame' name='%s' length='4 m' front='-0.5 m' %s><section type='sb:Rectangle' width='2 cm' height='25 cm'/>"
                        + "<support at='0 m' kind='pin'/><support at='4 m' kind='pin'/></part>";
        for (String frames : List.of(
                frame.formatted("both", ""),
                frame.formatted("left", "paired='false'") + frame.formatted("right", "paired='false'"))) {
            Weighed machine = Weighed.of(engine("", frames));
            assertClose(2 * 154 * G, machine.value("e", "sprungWeight"), 1e-12);
            assertFalse(machine.gaps().contains("e mass"));
        }
        Weighed four = Weighed.of(engine("", frame.formatted("inside", "") + frame.formatted("outside", "")));
        assertClose(4 * 154 * G, four.value("e", "sprungWeight"), 1e-12);
        assertContains(four.machine().result().warnings().toString(), "each weighed as a pair");
        assertTrue(Weighed.of(engine("", WATER)).gaps().contains("e mass"));
    }

    @Test
    void everyCylinderHasItsWallOrAGap() {
        String cylinder =
                "<part type='locomotive:Cylinder' name='%s' bore='%s cm' stroke='60 cm' pressure='5 bar' pistonThickness='9 cm' coverThickness='3 cm' x='-1 m' %s/>";
        String wall =
                "<part type='boilers:Barrel' name='wall' diameter='40 cm' thickness='2 cm' pressure='5 bar' length='70 cm'/>";
        Weighed machine = Weighed.of(engine(
                "",
                WATER
                        + wall
                        + cylinder.formatted("a", 40, "paired='true'")
                        + cylinder.formatted("b", 40, "")
                        + cylinder.formatted("low", 60, "")));
        assertClose(3 * 7700 * Math.PI * 0.42 * 0.02 * 0.7, machine.value("e.wall", "ownMass"), 1e-12);
        assertEquals(List.of("e.low mass"), weightGaps(machine));
        assertContains(
                TestMachines.check(engine("", cylinder.formatted("a", 40, "").replace("x='-1 m'", "")))
                        .problems()
                        .toString(),
                "e.a.x is not given");
    }

    @Test
    void aMassThatAWheelsetsWeightDoesNotHoldIsAGap() {
        assertContains(
                TestMachines.check(engine("", WATER).replace("90 kg", "3 t"))
                        .warnings()
                        .toString(),
                "low-unsprungWeight");
        assertFalse(TestMachines.check(engine("", WATER)).warnings().toString().contains("low-unsprungWeight"));
    }

    @Test
    void aWheelsetMayTakeItsUnsprungWeightFromItsSolidsAndItsRodsMeetThePins() {
        Path example = Checkout.ROOT.resolve("examples/gotthard.machine");
        Weighed machine = Weighed.of(
                TestMachines.CHECKER,
                TestMachines.read(
                        Checkout.text(example).replace("unsprungWeight=\"carrying\"", "unsprungWeight=\"totalMass\"")));
        assertClose(
                machine.value("engine.first", "totalMass") * G, machine.value("engine.first", "unsprungWeight"), 1e-12);
        assertEquals(24, machine.count("engine.first", "spoke"));
        assertEquals(32, machine.count("engine.first.spring", "leaf"));
        List<Vector> pins = Stream.of("first", "second", "third", "fourth")
                .flatMap(name -> Pieces.of(machine.solid("engine." + name + ".crankPin", "pin")).stream())
                .map(SprungWeightTest::middle)
                .toList();
        Stream.of("first", "second", "fourth")
                .flatMap(name -> Pieces.of(machine.solid("engine." + name + ".couplingRod", "eye")).stream())
                .map(SprungWeightTest::middle)
                .forEach(eye -> assertTrue(
                        pins.stream()
                                .anyMatch(pin -> Math.hypot(pin.x() - eye.x(), pin.z() - eye.z()) < 1e-9
                                        && pin.y() * eye.y() > 0),
                        eye::toString));
    }

    private static Vector middle(Instance piece) {
        return piece.placement().point(piece.primitive().centroid());
    }
}
