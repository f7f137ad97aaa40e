package org.staybolt.boilers.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.acceptance.Expect.assertClose;
import static org.staybolt.acceptance.Expect.assertContains;
import static org.staybolt.acceptance.Expect.si;
import static org.staybolt.acceptance.TestMachines.value;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Verdict;

/** Tubes, ends, tube plates, braces, openings, valves and butt seams. */
class PlatesTest {
    private static final String PLATE =
            "<material name='plate' kind='steel' tensileStrength='55000 psi' elasticModulus='30e6 psi'"
                    + " shearModulus='11.5e6 psi' allowableStress='13750 psi' allowableShear='11000 psi'/>";

    private static PartResult steel(String type, String attributes, String children) {
        return TestMachines.partIn("", "boilers:" + type, "material='plate' " + attributes, PLATE + children);
    }

    /** The figures are those of the closed forms, worked out apart; Hawkins prints the segment. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "Flue | outsideDiameter='2 in' thickness='0.11 in' length='14 ft' pressure='175 psi' | hoopStress |"
                        + " 175 psi * 2 / 0.22",
                "Flue | outsideDiameter='2 in' thickness='0.11 in' length='14 ft' pressure='175 psi' |"
                        + " bucklingPressure | 30e6 psi / (4 * (1 - 0.30435^2)) * (0.11 / 0.945)^3",
                "FlatEnd | diameter='20 in' thickness='1.5 in' edge='supported' pressure='200 psi' | stress | 75.9423"
                        + " MPa",
                "FlatEnd | diameter='20 in' thickness='1.5 in' edge='supported' pressure='200 psi' | deflection |"
                        + " 0.347132 mm",
                "FlatEnd | diameter='20 in' thickness='1 in' edge='clamped' pressure='200 psi' | stress | 15000 psi",
                "DishedEnd | diameter='30 in' crownRadius='30 in' knuckleRadius='3 in' thickness='0.5 in'"
                        + " pressure='200 psi' | stress | 63.7311 MPa",
                "DishedEnd | diameter='30 in' crownRadius='15 in' knuckleRadius='15 in' thickness='0.5 in'"
                        + " pressure='200 psi' | stress | 3000 psi",
                "TubePlate | diameter='60 in' thickness='0.5 in' pitch='2.75 in' holeDiameter='2 in' segmentHeight='28"
                        + " in' shellSupport='3 in' tubeSupport='2 in' pressure='100 psi' | areaToStay | 930 in2",
                "TubePlate | diameter='60 in' thickness='0.5 in' pitch='2.75 in' holeDiameter='2 in' segmentHeight='30"
                        + " in' pressure='100 psi' | areaToStay | pi * 450 in2",
                "Braces | area='49 in2' count='1' diameter='1.12838 in' length='50 in' reach='49 in' pressure='150"
                        + " psi' | stress | 7500 psi",
                "StayedWall | thickness='0.375 in' pitch='4 in' stayDiameter='0.856 in' tellTale='0.1875 in'"
                        + " pressure='200 psi' | stayStress | 40.2703 MPa",
                "SafetyValve | count='2' diameter='3 in' lift='0.12 in' coefficient='0.878' setPressure='200 psi' seat='flat' |"
                        + " capacity | 2.76676 kg/s"
            })
    void valuesAreThoseOfTheClosedForms(String type, String attributes, String name, String expected) {
        assertClose(si(expected), value(steel(type, attributes, ""), name), 2e-4);
    }

    /** The cores are those of the tables of BS 93, ISO 724 and BS 84, and of the American table for staybolts. */
    @ParameterizedTest
    @CsvSource({
        "5 BA, 2.49 mm",
        "M10, 8.160 mm",
        "M10 x 1, 8.773 mm",
        "1/2 x 12 BSW, 0.3933 in",
        "1 in x 12 tpi, 0.8557 in",
        "1 1/8 in x 12 tpi, 0.9807 in"
    })
    void aThreadedStayBearsOnItsCore(String thread, String core) {
        PartResult wall =
                steel("StayedWall", "thickness='1 cm' pitch='5 cm' pressure='1 bar' stayThread='" + thread + "'", "");
        assertClose(si("1 bar * 25 cm2") / (Math.PI / 4 * Math.pow(si(core), 2)), value(wall, "stayStress"), 2e-3);
    }

    @Test
    void theQuadrupleButtSeamOfTheCodeOf1914HasItsPrintedEfficiency() {
        PartResult seam = steel(
                "RivetedSeam",
                "thickness='0.5 in' strapThickness='0.4375 in' rivetDiameter='0.9375 in' pitch='15 in' margin='2 in'",
                "row rivets='1' shearPlanes='1'; row rivets='2' shearPlanes='1'; row rivets='4' shearPlanes='2'; row"
                        + " rivets='4' shearPlanes='2'");
        List.of("efficiency", "efficiencyFra", "efficiencyHeritage")
                .forEach(name -> assertClose(0.9375, value(seam, name), 1e-9));
    }

    @Test
    void thinStrapsTearAtTheLastRow() {
        PartResult seam = steel(
                "RivetedSeam",
                "thickness='0.5 in' strapThickness='0.125 in' rivetDiameter='1 in' pitch='5 in' margin='2 in'",
                "row rivets='2' shearPlanes='2'; row rivets='2' shearPlanes='2'");
        List.of("efficiency", "efficiencyFra")
                .forEach(name -> assertClose(2 * 0.125 * 3 / (5 * 0.5), value(seam, name), 1e-9));
    }

    @Test
    void aLinerMakesUpForTheDomesHole() {
        PartResult hole = steel(
                        "Barrel",
                        "diameter='70 in' thickness='0.6875 in' pressure='210 psi'",
                        "<part type='boilers:Opening' name='o' diameter='28 in' linerThickness='0.75 in'"
                                + " linerDiameter='46 in'/>")
                .parts()
                .get(0);
        assertClose(0.00973116, value(hole, "areaNeeded"), 1e-5);
        assertClose(0.0113978, value(hole, "areaProvided"), 1e-5);
        assertEquals(Verdict.PASS, hole.verdict());
        assertEquals(
                Verdict.FAIL,
                steel(
                                "Barrel",
                                "diameter='70 in' thickness='0.6875 in' pressure='210 psi'",
                                "<part type='boilers:Opening' name='o' diameter='28 in'/>")
                        .verdict());
    }

    @Test
    void aPlainFurnaceCollapsesNearFairbairnsFigure() {
        PartResult furnace = TestMachines.partIn(
                "",
                "boilers:Flue",
                "material='m' outsideDiameter='42 in' thickness='0.375 in' length='10 ft' pressure='60 psi'",
                "<material name='m' kind='wroughtIron' elasticModulus='28e6 psi' shearModulus='11e6 psi'"
                        + " allowableStress='11250 psi'/>");
        assertClose(1.31105e6, value(furnace, "bucklingPressure"), 1e-5);
        assertClose(1.54431e6, value(furnace, "bucklingPressureFairbairn"), 1e-5);
        assertTrue(TestMachines.check(furnace, "collapse").fails());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "Flue | outsideDiameter='2 cm' thickness='1 cm' length='1 m' pressure='1 bar' | less than half",
                "Flue | outsideDiameter='9 cm' thickness='1 cm' length='1 m' pressure='1 bar' outOfRoundness='1' |"
                        + " write 1 %",
                "FlatEnd | diameter='1 m' thickness='1 cm' pressure='1 bar' | supported or clamped",
                "DishedEnd | diameter='1 m' crownRadius='0.3 m' knuckleRadius='0.1 m' thickness='1 cm' pressure='1"
                        + " bar' | at least half",
                "TubePlate | thickness='1 cm' pitch='5 cm' holeDiameter='5 cm' pressure='1 bar' | less than the pitch",
                "Braces | area='1 m2' count='1' diameter='1 cm' length='1 m' reach='2 m' pressure='1 bar' | more than"
                        + " the length",
                "Joint | efficiency='74' | write 0.74",
                "Opening | diameter='1 cm' | must be inside",
                "StayedWall | thickness='1 cm' pitch='9 cm' stayThread='M11' pressure='1 bar' | no thread that is"
                        + " known",
                "StayedWall | thickness='1 cm' pitch='9 cm' stayDiameter='1 cm' tellTale='1 cm' pressure='1 bar' |"
                        + " least diameter"
            })
    void impossibleSizesAreRefused(String type, String attributes, String cause) {
        assertContains(TestMachines.refusal("boilers:" + type, attributes, ""), cause);
    }
}
