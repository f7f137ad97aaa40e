package org.staybolt.locomotive.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.acceptance.Expect.assertClose;
import static org.staybolt.acceptance.Expect.assertContains;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.acceptance.Weighed;
import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.solids.Vector;

/** The checks and the solids of an engine read the same places, and parts that cannot be built are refused. */
class EngineGeometryTest {
    private static final SixCoupled ENGINE = SixCoupled.sound();

    /** The steam's force along a rod of six crank radii. */
    private static final double ROD = 1e6 * Math.PI * 0.04 * 6 / Math.sqrt(35);

    /** The force that slips one wheelset. */
    private static final double SLIP = 0.3 * 2 * 100e3;

    private static double modulus(double diameter) {
        return Math.PI * Math.pow(diameter, 3) / 32;
    }

    @Property(seed = "5", tries = 12)
    void theMainPinIsBentFromTheCranksFaceToItsRodAndIsDrawnThere(
            @ForAll @DoubleRange(min = 1.9, max = 2.4) double spacing) {
        SixCoupled engine = ENGINE.with("cylinderSpacing='2 m'", "cylinderSpacing='" + spacing + " m'");
        assertClose(ROD * (spacing / 2 - 0.84) / modulus(0.12), engine.value("e.b.pin", "bendingStress"), 1e-9);
        Weighed solids = Weighed.of(engine.text());
        assertClose(spacing / 2 + 0.05, solids.solid("e.b.pin", "pin").reach(Vector.Y), 1e-9);
        assertClose(
                2 * Math.PI * 0.06 * 0.06 * (spacing / 2 + 0.05 - 0.84),
                solids.solid("e.b.pin", "pin").volume(),
                1e-9);
        assertClose(0.84, solids.solid("e.b", "crank").reach(Vector.Y), 1e-9);
        assertClose(spacing / 2 + 0.025, solids.solid("e.b.rod", "shank").reach(Vector.Y), 1e-9);
    }

    @Test
    void anOffsetOrAMeasuredFaceGivesTheLever() {
        assertClose(0.2, ENGINE.typing("pin", "offset='150 mm'").value("e.b.pin", "lever"), 1e-9);
        SixCoupled measured = ENGINE.typing("b", "crankFaceSpacing='1.8 m'");
        assertClose(0.1, measured.value("e.b.pin", "lever"), 1e-9);
        assertEquals(List.of(), measured.typing("pin", "offset='50 mm'").gaps());
        assertTrue(ENGINE.with("cylinderSpacing='2 m'", "").gaps().contains("e.b.pin offset"));
    }

    /** The main bearing then fills the room from the crank to 940 mm. */
    @Test
    void couplingRodsThatFindNoRoomLieOutsideTheConnectingRod() {
        SixCoupled engine = ENGINE.with("cylinderSpacing='2 m'", "cylinderSpacing='1.78 m'")
                .typing("b", "crankFaceSpacing='1.68 m'");
        assertClose(SLIP * 0.12 / modulus(0.08), engine.value("e.a.aPin", "bendingStress"), 1e-9);
        assertClose(2 * SLIP * 0.12 / modulus(0.12), engine.value("e.b.pin", "couplingStress"), 1e-9);
    }

    @Test
    void withInsideCylindersThePinsAndTheCoupledAxlesTakeTheCouplingRods() {
        SixCoupled engine = SixCoupled.inside();
        assertClose(2 * SLIP * 0.05 / modulus(0.12), engine.value("e.b.pin", "bendingStress"), 1e-9);
        assertClose(ROD, engine.value("e.b.bAxle", "pinForce"), 1e-9);
        double bending = Math.hypot(SLIP * (0.88 - 0.575), 40e3 * 0.175);
        assertClose(
                Math.hypot(bending, Math.sqrt(0.75) * SLIP * 0.15) / modulus(0.18),
                engine.value("e.a.aAxle", "thrustStress"),
                1e-9);
        double ends = Math.hypot(2 * SLIP * (0.89 - 0.575), 40e3 * 0.175);
        assertClose(
                Math.hypot(ends, Math.sqrt(0.75) * 2 * SLIP * 0.3) / modulus(0.18),
                engine.value("e.b.bAxle", "outsideThrustStress"),
                1e-9);
        assertEquals(
                List.of("e.b crank-pin", "e.b crank-pin"), engine.without("pin").gaps());
        assertEquals(
                List.of("e.b.bAxle crank-spacing"),
                engine.with("crankOffset='225 mm'", "crankOffset='190 mm'").gaps());
    }

    @Test
    void aCrankNeedsRoomBesideItsJournal() {
        assertContains(
                SixCoupled.inside()
                        .with("crankOffset='225 mm'", "crankOffset='150 mm'")
                        .with("cylinderSpacing='0.7 m'", "cylinderSpacing='0.85 m'")
                        .errors(),
                "e.b.bAxle: crankOffset",
                "no room");
    }

    @Test
    void insideCylindersMayHaveALongerThrowThanTheCouplingRods() {
        SixCoupled engine =
                SixCoupled.inside().typing("aRod", "crankRadius='0.25 m'").typing("cRod", "crankRadius='0.25 m'");
        assertEquals("", engine.errors());
        assertClose(SLIP * 0.3 / 0.25, engine.value("e.a.aRod", "force"), 1e-9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            name='c' position='4 m' | name='c' position='2 m'         | e.c: position   | overlap those of e.b
            name='c' position='4 m' | name='c' position='3.1 m'       | e.c: position   | overlap those of e.b
            cylinderSpacing='2 m'   | cylinderSpacing='0.8 m'         | e.b.rod:        | e.b.bAxle is straight
            cylinderSpacing='2 m'   | cylinderSpacing='1.25 m'        | e.b.rod:        | runs through e.frame
            cylinderSpacing='2 m'   | cylinderSpacing='1.55 m'        | e.b.rod:        | through a wheel of e.b
            cylinderSpacing='2 m'   | cylinderSpacing='0.3 m'         | e.right:        | runs into that of e.left
            frameSpacing='1.25 m'   | frameSpacing='1.5 m'            | e.frame:        | through the wheels of e.a
            name='aRod' length='2 m' | name='aRod' length='1.8 m'     | e.a.aRod: length | from e.a to e.b
            position='0 m' wheelDiameter='1.2 m' | position='0 m' wheelDiameter='1.1 m' | e.a.aRod: | differ in diameter
            name='aRod'             | name='aRod' crankRadius='0.4 m' | e.a.aRod:       | that of e.b.rod
            name='rod'              | name='rod' crankRadius='0.2 m'  | e.b.rod: crankRadius | half the stroke of e.left
            name='c' position       | name='c' x='5 m' position       | e.c: x          | wheelset's position is 4
            name='wall'             | name='wall' length='0.4 m'      | e.wall: length  | the stroke of e.left
            radius='0.4 m'          | radius='0.7 m'                  | e.a.balance: radius | outside the wheel of e.a
            """)
    void partsThatCannotBeBuiltAreAnErrorThatNamesBoth(String old, String replacement, String place, String words) {
        String errors = ENGINE.with(old, replacement).errors();
        assertTrue(errors.lines().anyMatch(line -> line.startsWith(place) && line.contains(words)), errors);
    }

    /** The steel has a tensile strength of 550 MPa. Parts that turn break by fatigue at a third of that. */
    @ParameterizedTest
    @CsvSource({
        "e.b.pin, bending-stress",
        "e.b.pin, coupling-stress",
        "e.b.rod, rod-stress",
        "e.a.aRod, rod-stress",
        "e.a.journal, bending-stress",
        "e.b.bAxle, bending-stress",
        "e.b.bAxle, journal-stress",
        "e.b.bAxle, thrust-stress",
        "e.b.bAxle, running-stress",
        "e.b.bAxle, running-seat-stress"
    })
    void theSafetyIsTheEnduranceOfTheSteelOverTheStress(String path, String id) {
        CheckResult check = TestMachines.check(ENGINE.part(path), id);
        assertClose(
                550e6 / 3 / check.demand().figure().value(),
                check.safety().orElseThrow().factor(),
                1e-9);
    }
}
