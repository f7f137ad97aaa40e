package org.staybolt.boilers.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.acceptance.Expect.assertClose;
import static org.staybolt.acceptance.Expect.assertContains;
import static org.staybolt.acceptance.Expect.si;
import static org.staybolt.acceptance.TestMachines.check;
import static org.staybolt.acceptance.TestMachines.messages;
import static org.staybolt.acceptance.TestMachines.part;
import static org.staybolt.acceptance.TestMachines.value;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Verdict;

class FireboxTest {
    private static final String WALL =
            "thickness='0.6 cm' pitch='12 cm' crossPitch='16 cm' stayDiameter='1.6 cm' pressure='2 at' ";

    /** The strip's differential equation, solved by a cosine series over one pitch: no closed form is used. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-9, -1e-9, 0.2, -0.2, 0.3, -0.3, 150, -150, 3000, -1300, -4000})
    void theStripMeetsAFourierSeries(double membrane) {
        double rigidity = 2e6 * Math.pow(0.6, 3) / 12;
        double moment = 0;
        double sag = 0;
        int terms = 200_000;
        for (int n = 1; n <= terms; n++) {
            double wave = Math.pow(2 * Math.PI * n / 16, 2);
            double amplitude = 2 * 2 / (rigidity * wave * wave + membrane * wave);
            moment += rigidity * wave * amplitude;
            sag += n % 2 == 1 ? 2 * amplitude : 0;
        }
        PartResult wall = part("boilers:StayedWall", WALL + "membraneForce='" + membrane + " kgf/cm'");
        assertClose(6 * moment / 0.36 + Math.abs(membrane) / 0.6, value(wall, "plateStress") / si("1 at"), 1e-5);
        assertClose(sag / 100, value(wall, "plateDeflection"), 1e-7);
    }

    /** The strip pinned at the stays buckles at π²·36000/16², which is 1388 kgf/cm. */
    @ParameterizedTest
    @CsvSource({"-1380, false", "-1390, true", "-5552, true", "-6000, true", "-1e9, true"})
    void aBuckledStripFailsWhateverItsStress(double membrane, boolean buckled) {
        PartResult wall = part("boilers:StayedWall", WALL + "membraneForce='" + membrane + " kgf/cm'");
        assertEquals(buckled, check(wall, "buckling").fails());
    }

    @Test
    void warnsThatHeSubtractsTheDirectStress() {
        PartResult wall = part(
                "boilers:StayedWall",
                "thickness='1.2 cm' pitch='14 cm' stayDiameter='2.4 cm' pressure='5.15 at' membraneForce='-130 kgf/cm'");
        assertClose(Math.sqrt(2 * 1.44 * (300 + 130 / 1.2) / 5.15) / 100, value(wall, "pitchRedtenbacher"), 1e-9);
        assertClose(0.07 * Math.sqrt(5 * 196) / 100, value(wall, "stayDiameterRedtenbacher"), 1e-9);
        assertEquals(Verdict.FAIL, wall.verdict());
        assertContains(messages(wall), "subtracts the direct stress");
    }

    @Test
    void hisPitchIsAbsentWhenTheDirectStressAloneIsTooHigh() {
        PartResult wall = part("boilers:StayedWall", WALL + "membraneForce='200 kgf/cm'");
        assertTrue(wall.figure("pitchRedtenbacher").isEmpty());
        assertTrue(check(wall, "direct-stress-redtenbacher").fails());
    }

    @Test
    void wallsTakeTheForcesThatBalanceTheRoofs() {
        String walls = Stream.of("wall='inner'", "wall='outer'", "")
                .map(wall -> "<part type='boilers:StayedWall' name='w" + wall.length() + wall.contains("inner")
                        + "' thickness='1 cm' pitch='9 cm' stayDiameter='2 cm' " + wall + "/>")
                .collect(Collectors.joining());
        PartResult box = part(
                "boilers:Firebox",
                "innerLength='1 m' innerWidth='0.8 m' outerLength='1.2 m' outerWidth='0.9 m' pressure='1000 Pa'",
                walls);
        assertClose(-1000 * 0.8, value(box.parts().get(0), "membraneForce") * 3.6, 1e-12);
        assertClose(1000 * 1.08, value(box.parts().get(1), "membraneForce") * 4.2, 1e-12);
        assertClose(100, value(box, "outerHorizontalForce"), 1e-12);
        assertContains(messages(box.parts().get(2)), "say which wall");
    }

    @Test
    void staysOfTheirOwnMaterialHaveTheirOwnLimit() {
        PartResult wall = part("boilers:StayedWall", WALL + "stayMaterial='copper-annealed'");
        assertClose(
                si("2 at * 12 cm * 16 cm / (pi * (0.8 cm)^2) / 26 MPa"),
                check(wall, "stay-stress").utilisation(),
                1e-12);
    }

    @Test
    void crownBarsSagAsHisEquationFourSays() {
        PartResult crown = part(
                "boilers:CrownBars",
                "pressure='5.15 at' span='105 cm' width='100 cm' thickness='1.25 cm' count='9' barWidth='3.5 cm' barHeight='15 cm'");
        double sag = 5.0
                / 32
                * 100
                * 5.15
                * Math.pow(105, 4)
                / (2e6 * (100 * Math.pow(1.25, 3) + 9 * 3.5 * Math.pow(15, 3)));
        assertClose(sag / 100, value(crown, "deflection"), 1e-12);
        assertContains(messages(crown), "600 kgf/cm2");
    }

    private static PartResult box(String roof, String wall, String more) {
        return part(
                        "boilers:Firebox",
                        "innerLength='1 m' innerWidth='0.8 m' outerLength='1.2 m' outerWidth='0.9 m' pressure='1 MPa' "
                                + roof,
                        "<part type='boilers:StayedWall' name='w' thickness='1 cm' pitch='9 cm' stayDiameter='2 cm' "
                                + wall + "/>" + more)
                .parts()
                .get(0);
    }

    /** The forces are in MN/m. The inner box is 0.8 m² and 3.6 m round, and the outer 1.08 m² and 4.2 m round. */
    @ParameterizedTest
    @CsvSource({
        "'', true, inner, -1 / 2",
        "'', true, side, 0",
        "'', true, outer, 1.08 / 4.2",
        "bars, false, inner, -1 / 2",
        "'', false, side, -0.8 / 3.6",
        "stays, true, inner, -1 / 2",
        "stays, false, side, 0",
        "stays, false, outer, 0.2 / 2",
        "'', true, '', -1 / 2",
        "'', false, '', 1.08 / 4.2"
    })
    void theRoofSettlesWhatEachWallBears(String roof, boolean bars, String wall, String expected) {
        PartResult plate = box(
                roof.isEmpty() ? "" : "roof='" + roof + "'",
                wall.isEmpty() ? "" : "wall='" + wall + "'",
                bars
                        ? "<part type='boilers:CrownBars' name='bars' span='1 m' width='0.8 m' thickness='1 cm' count='8' barWidth='4 cm' barHeight='20 cm'/>"
                        : "");
        assertEquals(1e6 * si(expected), value(plate, "membraneForce"), 1e-6);
    }

    @Test
    void theSheetBetweenTheBarsIsAStripOfItsOwnMaterial() {
        PartResult crown = part(
                "boilers:CrownBars",
                "pressure='8 bar' span='0.6 m' width='0.9 m' thickness='6 mm' count='3' barWidth='9 cm' barHeight='30 cm' sheetMaterial='copper-annealed'");
        assertClose(
                8e5 * 0.09 / 12 / (36e-6 / 6) / 26e6,
                check(crown, "sheet-stress").utilisation(),
                1e-12);
        assertFalse(check(crown, "bar-stress").fails());
    }
}
