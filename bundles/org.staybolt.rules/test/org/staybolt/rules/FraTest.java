package org.staybolt.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.acceptance.Expect.assertClose;
import static org.staybolt.acceptance.Expect.assertContains;
import static org.staybolt.acceptance.Expect.si;
import static org.staybolt.acceptance.TestMachines.value;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.PartResult;

class FraTest {
    /** The tests rate single parts, so what makes up a whole boiler is accepted as missing. */
    private static final String ACCEPTED = Stream.of("shell", "ends", "tubes", "safety-valve")
            .map(gap -> "<accept gap='" + gap + "' reason='One part is tested.'/>")
            .collect(Collectors.joining());

    private static final String SEAMLESS = "<accept gap='seam' reason='It is drawn.'/>";

    private static final String METALS = "<material name='plate' base='boiler-steel' tensileStrength='55000 psi'/>";

    private static MachineResult boiler(String material, String parts) {
        return TestMachines.check(
                "limits='rules' rules='fra'",
                METALS + "<part type='boilers:Boiler' name='b' pressure='100 psi' material='" + material + "'>"
                        + ACCEPTED + parts.replace("type='", "type='boilers:") + "</part>");
    }

    /** Each is worked out by hand from the text of Part 230. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "plate | type='Barrel' diameter='48 in' thickness='0.35 in'> | 55000 * 0.35 / 96",
                "boiler-steel | type='Barrel' diameter='48 in' thickness='0.35 in'> | 50000 * 0.35 / 96",
                "plate | type='Sphere' diameter='48 in' thickness='0.35 in'> | 55000 * 0.35 / 48",
                "iron | type='Barrel' diameter='30 in' thickness='0.31 in'><part type='Joint' name='j'"
                        + " kind='doubleLap'/> | 45000 * 0.31 * 0.74 / 60",
                "plate | type='Barrel' diameter='48 in' thickness='0.35 in'><part type='RivetedSeam' name='s'"
                        + " thickness='0.375 in' strapThickness='0.3125 in' rivetDiameter='0.8125 in' pitch='6.5 in'"
                        + " margin='2 in'><row rivets='1' shearPlanes='1'/><row rivets='2' shearPlanes='2'/><row"
                        + " rivets='2' shearPlanes='2'/></part> | 55000 * 0.375 * 0.875 / 96",
                "boiler-steel | type='StayedWall' thickness='0.375 in' pitch='4 in' stayDiameter='1 in'> | 0.375^2 *"
                        + " 12500 * 2.1 / 16",
                "plate | type='StayedWall' thickness='0.5 in' pitch='4 in' stayDiameter='0.8 in' tellTale='0.2 in'> |"
                        + " 7500 * pi * 0.15 / 16",
                "plate | type='Braces' area='49 in2' count='1' diameter='2 in / sqrt(pi)' length='50 in' reach='49"
                        + " in'> | 180",
                "plate | type='FlatEnd' diameter='20 in' thickness='1 in' edge='clamped'> | 13750 / 75"
            })
    void aPartSetsTheBoilersRating(String material, String part, String psi) {
        PartResult boiler = boiler(
                        material,
                        "<part name='p' " + part + (part.matches("type='(Barrel|Sphere).*") ? SEAMLESS : "")
                                + "</part>")
                .parts()
                .get(0);
        assertClose(si(psi) * si("1 psi"), value(boiler, "maxPressureFra"), 1e-9);
        assertContains(
                boiler.notes().toString(),
                "FRA's rules is set by b.p" + (part.contains("Joint") ? ".j." : part.contains("Seam") ? ".s." : "."));
        assertClose(si("125 psi"), value(boiler, "testPressureFra"), 1e-12);
    }

    @Test
    void aFlueAtItsRatingIsAtOneAndAHalfTimesTheLimit() {
        String flue =
                "<part type='Flue' name='p' outsideDiameter='20 in' thickness='0.5 in' length='3 ft' outOfRoundness='3"
                        + " %' pressure='PRESSURE'/>";
        double rating = value(
                boiler("plate", flue.replace("PRESSURE", "100 psi")).parts().get(1), "maxPressureFra");
        assertClose(
                si("1.5 * 13750 psi"),
                value(
                        boiler("plate", flue.replace("PRESSURE", rating + " Pa"))
                                .parts()
                                .get(1),
                        "stress"),
                1e-9);
    }

    @Test
    void oneUnratedPartLeavesTheBoilerUnrated() {
        MachineResult result = boiler(
                "plate",
                "<part type='Barrel' name='s' diameter='1 m' thickness='1 cm'/><part type='StayedWall' name='w'"
                        + " material='copper' thickness='2 cm' pitch='9 cm' stayDiameter='2 cm'/>");
        assertTrue(result.parts().get(0).figure("maxPressureFra").isEmpty());
        assertTrue(TestMachines.gaps(result).contains("b.w unrated"));
        assertContains(result.parts().get(0).notes().toString(), "Not rated by the FRA's rules: b.w;");
    }

    @Test
    void oneValveIsNotEnough() {
        assertTrue(TestMachines.check(
                        boiler(
                                        "plate",
                                        "<part type='SafetyValve' name='v' count='1' diameter='3 in' lift='0.1 in'"
                                                + " coefficient='0.8' setPressure='100 psi'/>")
                                .parts()
                                .get(0),
                        "valve-count-fra")
                .fails());
    }

    private static double rating(String machine, String part) {
        return value(
                        TestMachines.check(
                                        "limits='rules' rules='fra' " + machine,
                                        METALS + "<part name='p' material='plate' pressure='100 psi' type='boilers:"
                                                + part + "</part>")
                                .parts()
                                .get(0),
                        "maxPressureFra")
                / si("1 psi");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            safetyFactor='6' | Barrel' diameter='48 in' thickness='0.5 in'><part type='boilers:Joint' name='j' efficiency='0.8'/> | 55000 / 6 * 0.5 * 0.8 / 24
            safetyFactor='6' | StayedWall' thickness='0.375 in' pitch='4 in' stayDiameter='1 in'> | 0.375^2 * 55000 / 6 * 2.1 / 16
            safetyFactor='10' | Braces' area='100 in2' count='1' diameter='2 in' length='1 m' reach='1 m'> | 5500 * pi / 100
            "" | Braces' area='100 in2' count='1' diameter='2 in'> | 7500 * pi / 100
            "" | StayedWall' thickness='0.6 in' pitch='4 in' stayDiameter='0.8 in'> | 7500 * pi / 4 * (0.64 - (7 / 32)^2) / 16
            "" | StayedWall' thickness='0.6 in' pitch='4 in' stayDiameter='0.8 in' stayLength='9 in'> | 7500 * pi / 4 * 0.64 / 16
            "" | StayedWall' thickness='0.4 in' pitch='4 in' stayDiameter='1 in' membraneForce='2000 lbf/in'> | 100 * 13750 / (100 * 16 / (2.1 * 0.16) + 2000 / 0.4)
            """)
    void aStricterFactorSlingsTellTalesAndTheForceInAPlateCount(String machine, String part, String psi) {
        assertClose(si(psi), rating(machine, part), 1e-9);
    }

    @Test
    void aShortStayWithNoTellTaleIsAGap() {
        assertEquals(
                List.of("b.w tell-tale"),
                TestMachines.gaps(
                        boiler(
                                "plate",
                                "<part type='StayedWall' name='w' thickness='0.5 in' pitch='4 in' stayDiameter='1 in' tellTale='0 in'/>")));
    }
}
