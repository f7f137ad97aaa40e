package org.staybolt.rules.fra;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.acceptance.Expect.assertClose;
import static org.staybolt.acceptance.Expect.assertContains;
import static org.staybolt.acceptance.Expect.si;
import static org.staybolt.acceptance.TestMachines.value;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.results.MachineResult;
import org.staybolt.results.PartResult;

class FraTest {
    private static final String METALS = "<material name='plate' base='boiler-steel' tensileStrength='55000 psi'/>";

    private static MachineResult boiler(String material, String parts) {
        return TestMachines.check(
                "limits='rules' rules='fra'",
                METALS + "<part type='boilers:Boiler' name='b' pressure='100 psi' material='" + material + "'>"
                        + parts.replace("type='", "type='boilers:") + "</part>");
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
        PartResult boiler =
                boiler(material, "<part name='p' " + part + "</part>").parts().get(0);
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
}
