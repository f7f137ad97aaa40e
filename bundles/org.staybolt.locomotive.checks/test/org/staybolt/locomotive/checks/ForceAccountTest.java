package org.staybolt.locomotive.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.acceptance.Expect.assertClose;
import static org.staybolt.acceptance.Expect.assertContains;
import static org.staybolt.acceptance.Expect.si;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.PartResult;

/** Every force of an engine arrives at a part that is checked for it, once and in full. */
class ForceAccountTest {
    private static final SixCoupled ENGINE = SixCoupled.sound();

    /** Three loads of 40 kN, at 1, 3 and 5 m on a span of 6 m. */
    private static final double FRAME_MOMENT = 60e3 * 3 - 40e3 * 2;

    private static String load(double at, String force) {
        return "<load type='members:PointLoad' at='" + at + " m' force='" + force + "'/>";
    }

    @Test
    void theSoundEnginesHaveNoGapAndNoFailure() {
        for (SixCoupled engine : List.of(ENGINE, SixCoupled.inside())) {
            assertEquals("", engine.errors());
            assertEquals(List.of(), engine.gaps());
            assertEquals(
                    List.of(),
                    engine.check().parts().stream()
                            .filter(PartResult::failsItself)
                            .map(PartResult::path)
                            .toList());
        }
    }

    @Property(seed = "22", tries = 20)
    void aFrameHasEachSpringsLoadOnceWhateverTheFileLists(@ForAll long seed) {
        Random random = new Random(seed);
        String loads = IntStream.range(0, 3)
                .filter(i -> random.nextBoolean())
                .mapToObj(i -> load(
                        1 + 2 * i,
                        random.nextBoolean() ? "-" + "abc".charAt(i) + ".springLoad" : -random.nextInt(41) + " kN"))
                .collect(Collectors.joining());
        assertClose(FRAME_MOMENT, ENGINE.with("<!--loads-->", loads).value("e.frame", "maxMoment"), 1e-9);
    }

    @Test
    void listedHangersStandForTheirSpringAndAReversedSignCancelsNothing() {
        String hangers = load(2.55, "-b.springLoad / 2") + load(3.45, "-b.springLoad / 2");
        assertClose(
                FRAME_MOMENT - 20e3 * 0.45, ENGINE.with("<!--loads-->", hangers).value("e.frame", "maxMoment"), 1e-9);
        String reversed = load(1, "a.springLoad") + load(3, "b.springLoad") + load(5, "c.springLoad");
        assertClose(FRAME_MOMENT, ENGINE.with("<!--loads-->", reversed).value("e.frame", "maxMoment"), 1e-9);
    }

    /** With the middle spring broken, the outer two on that side have 60 kN each. The frame is checked with each wheelset's larger load. */
    @Test
    void aFrameFollowsTheSpringsIntoALoadCase() {
        MachineResult result = ENGINE.with(
                        "<!--outside-->", "<case name='broken'><set path='e.b.brokenSpring' value='true'/></case>")
                .check();
        assertClose(
                80e3 * 3 - 60e3 * 2,
                TestMachines.value(
                        result.cases().get(1).root().parts().get(0).parts().get(1), "maxMoment"),
                1e-6);
    }

    /** The bogie takes half of the 160 kN at its pivot, and hands a quarter of that to each spring. */
    @Test
    void aBogieLoadsTheMainFrameAtItsPivotAndItsOwnAtItsAxles() {
        String wheelset =
                "<part type='locomotive:Wheelset' name='%s' position='%s m' wheelDiameter='1 m' unsprungWeight='9 kN' springStiffness='1 kN/mm'/>";
        String frame =
                "<part type='locomotive:Frame' name='frame' front='%s m' length='%s m'><section type='sb:Rectangle' width='3 cm' height='40 cm'/><support at='%s m' kind='fixed'/></part>";
        MachineResult result = TestMachines.check(
                "<part type='locomotive:Locomotive' name='e' material='structural-steel' sprungWeight='160 kN' centreOfGravity='3 m'>"
                        + frame.formatted(0, 6, 2) + "<part type='locomotive:Bogie' name='b' position='1 m'>"
                        + frame.formatted(-0.5, 3, 1.5)
                        + wheelset.formatted("a", 0) + wheelset.formatted("c", 2) + "</part>"
                        + wheelset.formatted("d", 5) + "</part>");
        assertClose(40e3 * 3, TestMachines.value(result.part("e.frame").orElseThrow(), "maxMoment"), 1e-6);
        assertClose(-80e3, TestMachines.value(result.part("e.frame").orElseThrow(), "support1.reaction"), 1e-6);
        assertClose(20e3, TestMachines.value(result.part("e.b.frame").orElseThrow(), "maxMoment"), 1e-6);
    }

    @Test
    void aFrameThatCannotPlaceALoadHasAGap() {
        assertEquals(
                List.of("e.frame reach"),
                ENGINE.with("front='-1 m'", "front='1 m'").gaps());
        SixCoupled unplaced = ENGINE.with("front='-1 m'", "");
        assertEquals(
                List.of("e.frame front"),
                unplaced.with("<!--loads-->", load(1, "-40 kN")).gaps());
        assertEquals(
                List.of(),
                unplaced.with("<!--loads-->", load(1, "-40 kN") + load(3, "-40 kN") + load(5, "-40 kN"))
                        .gaps());
    }

    @Test
    void ofTwoFramesOverAWheelsetItNamesOne() {
        SixCoupled two = ENGINE.with(
                "<!--more-->",
                "<part type='locomotive:Frame' name='outer' y='1.2 m' front='-0.5 m' length='2 m'><section type='sb:Circle' diameter='0.1 m'/><support at='0 m' kind='pin'/><support at='2 m' kind='pin'/></part>");
        assertEquals(List.of("e.a which-bearsOn"), two.gaps());
        SixCoupled named = two.typing("a", "bearsOn='outer'");
        assertClose(40e3 * 0.5 * 1.5 / 2, named.value("e.outer", "maxMoment"), 1e-9);
        assertClose(40e3 * (3 + 1) / 6 * 3, named.value("e.frame", "maxMoment"), 1e-9);
    }

    @ParameterizedTest
    @CsvSource({
        "aPin, e.a crank-pin",
        "pin, e.b crank-pin",
        "cRod, e.c rods",
        "rod, e connecting-rod",
        "wall, e.left wall",
        "right, e second-cylinder",
        "frame, e frame",
        "cAxle, e.c axle"
    })
    void aMissingPartIsAGap(String name, String gap) {
        SixCoupled engine = ENGINE.without(name);
        assertTrue(engine.gaps().contains(gap), () -> engine.gaps() + engine.errors());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            spring  | load='30 kN'             | e.a.spring low-load
            journal | load='30 kN'             | e.a.journal low-load
            aAxle   | load='30 kN'             | e.a.aAxle low-load
            bAxle   | pistonForce='90 kN'      | e.b.bAxle low-pistonForce
            bAxle   | crankRadius='0.2 m'      | e.b.bAxle low-crankRadius
            bAxle   | cylinderSpacing='1.8 m'  | e.b.bAxle low-cylinderSpacing
            aAxle   | wheelRadius='0.5 m'      | e.a.aAxle low-wheelRadius
            aAxle   | height='0.5 m'           | e.a.aAxle low-height
            aAxle   | journalSpacing='1.3 m'   | e.a wheel-spacing
            aAxle   | journalDiameter='0.2 m'  | e.a.aAxle journal
            aRod    | force='20 kN'            | e.a.aRod low-force
            aRod    | speed='60 rpm'           | e.a.aRod low-speed
            aRod    | bucklingSafety='1.2'     | e.a.aRod low-bucklingSafety
            rod     | pistonForce='90 kN'      | e.b.rod low-pistonForce
            pin     | force='90 kN'            | e.b.pin low-force
            pin     | offset='45 mm'           | e.b.pin low-offset
            pin     | rod='a.aRod'             | e.b crank-pin
            balance | speed='60 rpm'           | e.a.balance low-speed
            balance | wheelLoad='90 kN'        | e.a.balance high-wheelLoad
            a       | springStiffness='9 kN/m' | e.a spring-stiffness
            """)
    void aTypedFigureThatEasesACheckIsAGap(String name, String input, String gap) {
        SixCoupled engine = ENGINE.typing(name, input);
        assertTrue(engine.gaps().contains(gap), () -> engine.gaps() + engine.errors());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            stroke='600 mm' pressure='1 MPa' | stroke='600 mm' pressure='6 bar' | e.left low-pressure
            pressure='10 bar'                | pressure='6 bar'                 | e.left wall
            name='right' bore='400 mm'       | name='right' bore='450 mm'       | e connecting-rod
            sprungWeight='240 kN'            | sprungWeight='25 kN'             | e low-sprungWeight
            centreHeight='1.5 m'             | centreHeight='0.6 m'             | e low-centreHeight
            unsprungWeight='20 kN'           | unsprungWeight='2 kN'            | e.a low-unsprungWeight
            wheelOffset='175 mm'             | wheelOffset='120 mm'             | e.a wheel-spacing
            gauge='1435 mm'                  | gauge='1 m'                      | e.a wheel-spacing
            """)
    void aFigureThatAnotherPartContradictsIsAGap(String old, String replacement, String gap) {
        SixCoupled engine = ENGINE.with(old, replacement);
        assertTrue(engine.gaps().contains(gap), () -> engine.gaps() + engine.errors());
    }

    @Test
    void aStricterFigureAndALoadCaseOpenNoGap() {
        assertEquals(
                List.of(),
                ENGINE.typing("spring", "load='45 kN'")
                        .typing("pin", "force='150 kN'")
                        .gaps());
        assertEquals(
                List.of(),
                ENGINE.with(
                                "<!--outside-->",
                                "<case name='drifting'><set path='e.left.pressure' value='2 bar'/><set path='e.right.pressure' value='2 bar'/></case>")
                        .gaps());
    }

    @Test
    void aCylinderTakesTheBoilersPressureAndNamesOneOfSeveralWalls() {
        assertClose(
                1e6,
                ENGINE.with("stroke='600 mm' pressure='1 MPa'", "stroke='600 mm'")
                        .value("e.left", "pressure"),
                1e-12);
        SixCoupled two = ENGINE.with(
                "<!--more-->",
                "<part type='boilers:Barrel' name='tank' material='cast-iron' diameter='400 mm' thickness='30 mm' pressure='10 bar'/>");
        assertEquals(List.of("e.left which-walledBy", "e.right which-walledBy"), two.gaps());
        assertEquals(
                List.of(),
                two.typing("left", "walledBy='wall'")
                        .typing("right", "walledBy='wall'")
                        .gaps());
        assertContains(
                ENGINE.typing("left", "walledBy='boiler.barrel'").errors(), "not a round shell outside the boiler");
    }

    @Test
    void aBoilersProofTestAsksNothingOfTheCylindersWalls() {
        assertEquals(
                List.of(),
                ENGINE.with("stroke='600 mm' pressure='1 MPa'", "stroke='600 mm'")
                        .with(
                                "<!--outside-->",
                                "<case name='test' kind='proof'><set path='e.boiler.pressure' value='1.5 MPa'/></case>")
                        .gaps());
    }

    @Test
    void aThirdCylinderNeedsARodOfItsOwn() {
        SixCoupled three = ENGINE.with(
                "<!--more-->", "<part type='locomotive:Cylinder' name='third' bore='400 mm' stroke='600 mm'/>");
        assertEquals(List.of("e connecting-rod", "e connecting-rod"), three.gaps());
    }

    /** Each wheelset has 100 kN on the rails, and its wheels are twice as large as its cranks. */
    @Test
    void aCouplingRodSlipsTheSameWheelsWhicheverEndHoldsIt() {
        String rod =
                "<part type='locomotive:CouplingRod' name='cRod' length='2 m'><section type='sb:Rectangle' width='40 mm' height='90 mm'/></part>";
        SixCoupled moved = ENGINE.without("cRod").with(SixCoupled.MAIN_PIN, SixCoupled.MAIN_PIN + rod);
        assertEquals(List.of(), moved.gaps());
        assertClose(60e3, moved.value("e.b.cRod", "force"), 1e-9);
        assertClose(60e3, moved.value("e.c.cPin", "force"), 1e-9);
        assertTrue(moved.without("cPin").gaps().contains("e.c crank-pin"));
    }

    @Test
    void aBoilerWeighsOnItsEngineWhereverItStandsInTheFile() {
        SixCoupled weighed = ENGINE.with("sprungWeight='240 kN' centreOfGravity='2 m'", "")
                .without("left")
                .without("right")
                .without("wall")
                .with(
                        "<!--more-->",
                        "<part type='sb:Mass' name='rest' mass='20 t' x='2 m' z='1.4 m'/><part type='locomotive:Cylinder' name='left' paired='true' bore='400 mm' stroke='600 mm'/>");
        SixCoupled beside =
                weighed.with(SixCoupled.BOILER, "").with("<!--outside-->", SixCoupled.BOILER + "<!--outside-->");
        double mass = 20e3 + 7850 * (Math.PI * 1.215 * 0.015 * 4 + 2 * 0.03 * 0.5 * 6);
        for (SixCoupled engine : List.of(weighed, beside)) {
            assertClose(mass * si("1 kgf"), engine.value("e", "sprungWeight"), 1e-9);
            assertClose(2, engine.value("e", "centreOfGravity"), 1e-9);
            assertFalse(engine.gaps().contains("e outside"));
        }
        assertTrue(beside.with("<!--outside-->", "<part type='sb:Mass' name='coal' mass='1 t'/>")
                .gaps()
                .contains("e outside"));
        assertTrue(weighed.typing("e", "centreOfGravity='1.5 m'").gaps().contains("e centre"));
        assertTrue(ENGINE.with(SixCoupled.BOILER, "").gaps().contains("e boiler"));
    }

    @Test
    void anEqualiserMustReachItsSprings() {
        String beam =
                "<part type='locomotive:Equaliser' name='beam' front='a' rear='b' frontArm='%1$s m' rearArm='%1$s m'><section type='sb:Rectangle' width='4 cm' height='15 cm'/></part>";
        assertEquals(List.of(), ENGINE.with("<!--more-->", beam.formatted(0.55)).gaps());
        assertEquals(
                List.of("e.beam arms"),
                ENGINE.with("<!--more-->", beam.formatted(0.3)).gaps());
    }
}
