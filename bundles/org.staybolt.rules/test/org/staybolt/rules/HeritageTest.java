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
import org.staybolt.evaluation.results.Verdict;

class HeritageTest {
    /** The tests rate single parts, so what makes up a whole boiler is accepted as missing. */
    private static final String ACCEPTED = Stream.of("shell", "ends", "tubes", "safety-valve")
            .map(gap -> "<accept gap='" + gap + "' reason='One part is tested.'/>")
            .collect(Collectors.joining());

    private static final String SEAMLESS = "<accept gap='seam' reason='It is drawn.'/>";

    private static final String RATING = "maxPressureHeritage";
    private static final String METALS =
            "<material name='mild' base='boiler-steel'/><material name='stamped' base='boiler-steel'"
                    + " tensileStrength='60000 psi'/>";
    private static final String LAP =
            "<part type='boilers:RivetedSeam' name='seam' rivetDiameter='0.75 in' pitch='2 in' margin='1 in' ";

    private static MachineResult boiler(String rules, String material, String pressure, String parts) {
        return TestMachines.CHECKER.check(TestMachines.read(TestMachines.machine(
                "rules='" + rules + "'",
                METALS + "<part type='boilers:Boiler' name='b' material='" + material + "' pressure='" + pressure + "'>"
                        + ACCEPTED + parts + "</part>")));
    }

    private static String barrel(String seams) {
        return "<part type='boilers:Barrel' name='barrel' diameter='40 in' thickness='0.375 in'>" + SEAMLESS
                + seams.replace("shearPlanes='2'", "shearPlanes='2' strapThickness='0.375 in'") + "</part>";
    }

    private static String wall(String attributes) {
        return "<part type='boilers:StayedWall' name='wall' pitch='3.5 in' " + attributes + "/>";
    }

    private static double psi(MachineResult result, String path, String name) {
        return value(result.part(path).orElseThrow(), name) / si("1 psi");
    }

    @ParameterizedTest
    @CsvSource({"0.19 in, 85", "0.25 in, 148", "0.44 in, 480"})
    void aStayedPlateMeetsTheCodesTable(String thickness, double table) {
        MachineResult result =
                boiler("", "stamped", "50 psi", wall("stayDiameter='1 in' thickness='" + thickness + "'"));
        assertEquals(table, psi(result, "b.wall", "platePressureHeritage"), 0.5);
    }

    @ParameterizedTest
    @CsvSource({"7/16 in", "11.1125 mm"})
    void sevenSixteenthsIsStillThinPlate(String thickness) {
        MachineResult result =
                boiler("", "stamped", "50 psi", wall("stayDiameter='1 in' thickness='" + thickness + "'"));
        assertClose(0.4375 * 0.4375 * 13800 * 2.1 / 12.25, psi(result, "b.wall", "platePressureHeritage"), 1e-9);
    }

    /** One pitch of solid plate is 0.75 in²; between the holes 0.46875, a rivet 0.44179, and its bearing 0.28125. */
    @ParameterizedTest
    @CsvSource({
        "iron, rows='1', 38000 * 0.44179 / 2 / (20 * 4.5)",
        "mild, rows='1', 44000 * 0.44179 / 2 / (20 * 4.5)",
        "iron, rows='2', 45000 * 0.46875 / 2 / (20 * 4.5)",
        "mild, rows='2' shearPlanes='2', 55000 * 0.46875 / 2 / (20 * 4)",
        "stamped, shearPlanes='2', 95000 * 0.28125 / 2 / (20 * 4)",
        "stamped, rows='3', 60000 * 0.46875 / 2 / (20 * 4.5)",
        "iron, direction='ring', 38000 * 0.44179 / (20 * 4.5)"
    })
    void aShellIsRatedByItsWeakestWayOfFailing(String material, String seam, String expected) {
        MachineResult result = boiler("", material, "20 psi", barrel(LAP + seam + "/>"));
        for (String path : List.of("b.barrel.seam", "b.barrel", "b")) {
            assertClose(si(expected), psi(result, path, RATING), 1e-4);
        }
    }

    @Test
    void theyBindOnlyWhereTheyAreNamed() {
        String thinBraces = "<part type='boilers:Braces' name='r' area='55 in2' count='1' diameter='1 in'/>";
        MachineResult bound = boiler("heritage", "mild", "100 psi", thinBraces);
        assertClose(6000 * Math.PI / 4 / 55, psi(bound, "b", RATING), 1e-9);
        assertEquals(Verdict.FAIL, bound.verdict());
        assertEquals(Verdict.PASS, boiler("", "mild", "100 psi", thinBraces).verdict());
        assertContains(
                bound.part("b").orElseThrow().notes().toString(), "do not replace the official text or an inspector");
    }

    @Test
    void whatTheyDoNotCoverIsAGapAndLeavesTheBoilerUnrated() {
        MachineResult result = boiler(
                "heritage",
                "iron",
                "20 psi",
                barrel("") + wall("thickness='0.5 in' stayDiameter='1 in' material='copper-annealed'")
                        + "<part type='boilers:Pipe' name='pipe' diameter='2 in' thickness='0.2 in'/>");
        assertClose(45000 * 0.375 / 20 / 4, psi(result, "b.barrel", RATING), 1e-9);
        assertTrue(result.part("b").orElseThrow().figure(RATING).isEmpty());
        assertEquals(List.of("b.wall unrated", "b.pipe unrated"), TestMachines.gapsOfParts(result));
    }

    @Test
    void anIronPlateOnCopperStaysIsRatedButItsBoilerIsNot() {
        MachineResult result = boiler(
                "heritage",
                "iron",
                "20 psi",
                barrel("") + wall("thickness='0.19 in' stayDiameter='1 in' stayMaterial='copper-annealed'"));
        assertClose(0.19 * 0.19 * 45000 / 4 * 2.1 / 12.25, psi(result, "b.wall", "platePressureHeritage"), 1e-9);
        assertTrue(result.part("b").orElseThrow().figure(RATING).isEmpty());
    }

    @Test
    void rivetsShearAsTheirOwnMetalDoes() {
        MachineResult result = boiler("", "mild", "20 psi", barrel(LAP + "rivetMaterial='iron'/>"));
        assertClose(38000 * 0.44179 / 2 / (20 * 4.5), psi(result, "b", RATING), 1e-4);
    }

    @ParameterizedTest
    @CsvSource({"6, 6", "4, 4.5"})
    void onlyAStricterSafetyFactorReplacesTheCodes(String typed, double used) {
        MachineResult result = boiler("heritage' safetyFactor='" + typed, "mild", "20 psi", barrel(LAP + "/>"));
        assertClose(44000 * 0.44179 / 2 / (20 * used), psi(result, "b", RATING), 1e-4);
    }

    @Test
    void aBoilerWithABadPartHasNoRating() {
        MachineResult result =
                boiler("heritage", "iron", "20 psi", barrel("") + wall("thickness='thin' stayDiameter='1 in'"));
        assertTrue(result.part("b").orElseThrow().figure(RATING).isEmpty());
    }

    @Test
    void aJointIsALapUnlessItsKindSaysOtherwiseAndATellTaleWeakensAStay() {
        assertClose(
                45000 * 0.375 * 0.82 / 20 / 4.5,
                psi(
                        boiler(
                                "heritage",
                                "iron",
                                "20 psi",
                                barrel("<part type='boilers:Joint' name='j' efficiency='0.82'/>")),
                        "b",
                        RATING),
                1e-9);
        assertClose(
                45000 * 0.375 * 0.82 / 20 / 4,
                psi(
                        boiler(
                                "heritage",
                                "iron",
                                "20 psi",
                                barrel("<part type='boilers:Joint' name='j' kind='doubleButt'/>")),
                        "b",
                        RATING),
                1e-9);
        assertClose(
                7500 * Math.PI * 0.08 / 12.25,
                psi(
                        boiler(
                                "heritage",
                                "iron",
                                "20 psi",
                                wall("thickness='0.5 in' stayDiameter='0.6 in' tellTale='0.2 in'")),
                        "b",
                        RATING),
                1e-9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            kind='doubleButt' | 4
            kind='doubleLap' direction='ring' | 4
            kind='doubleLap' | 4.5
            kind='doubleLap' fired='true' | 5
            """)
    void aLengthwiseLapOnTheDomeSetsTheFactorOfTheBarrel(String seam, double factor) {
        MachineResult result = boiler(
                "heritage",
                "mild",
                "20 psi",
                barrel("<part type='boilers:Joint' name='j' kind='doubleButt'/>")
                        + "<part type='boilers:Barrel' name='dome' diameter='16 in' thickness='0.375 in'><part type='boilers:Joint' name='j' "
                        + seam + "/></part>");
        assertClose(55000 * 0.375 * 0.82 / 20 / factor, psi(result, "b.barrel", RATING), 1e-9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            make='solid' | 8000
            make='welded' | 6000
            make='oneCrowfoot' | 6000
            "" | 6000
            """)
    void bracesHaveMontanasStresses(String make, double stress) {
        MachineResult result = boiler(
                "heritage",
                "mild",
                "20 psi",
                "<part type='boilers:Braces' name='r' area='100 in2' count='1' diameter='2 in' length='1 m' reach='1 m' "
                        + make + "/>");
        assertClose(stress * Math.PI / 100, psi(result, "b.r", RATING), 1e-9);
    }
}
