package org.staybolt.members.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.acceptance.Cli.json;
import static org.staybolt.acceptance.Cli.run;
import static org.staybolt.acceptance.Expect.assertClose;
import static org.staybolt.acceptance.Expect.assertContains;
import static org.staybolt.acceptance.Expect.si;
import static org.staybolt.acceptance.TestMachines.check;
import static org.staybolt.acceptance.TestMachines.messages;
import static org.staybolt.acceptance.TestMachines.part;
import static org.staybolt.acceptance.TestMachines.refusal;
import static org.staybolt.acceptance.TestMachines.value;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.staybolt.acceptance.Cli;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Verdict;

/** Beams, columns and curved bars, against the closed forms of the textbooks. */
class MemberTest {
    private static final String BAR = "section:Rectangle width='60 mm' height='100 mm'; ";
    private static final String PINS = "support at='0 m' kind='pin'; support at='5 m' kind='pin'; ";
    private static final double RIGIDITY = si("2e6 kgf/cm2") * 5e-6;

    private static PartResult beam(String attributes, String children) {
        return part("members:Beam", "length='5 m' " + attributes, BAR + children);
    }

    @Test
    void aBeamBuiltInAtBothEndsWithNothingBetweenIsSolved() {
        PartResult beam =
                beam("", PINS.replace("pin", "fixed") + "load:LineLoad from='0 m' to='5 m' intensity='1 kN/m'");
        assertClose(25e3 / 12, value(beam, "maxMoment"), 1e-9);
        assertClose(625e3 / 384 / RIGIDITY, value(beam, "maxDeflection"), 1e-9);
    }

    @Test
    void aCoupleInTheMiddleGivesOppositeReactionsAndTheSignsAreStated() {
        PartResult beam = beam("", PINS + "load:Couple at='2.5 m' moment='10 kN*m'");
        assertClose(-2000, value(beam, "support1.reaction"), 1e-9);
        assertClose(2000, value(beam, "support2.reaction"), 1e-9);
        assertContains(beam.notes().toString(), "downward", "clockwise");
    }

    @ParameterizedTest
    @ValueSource(strings = {"5 m", "5 m - 1e-12 m", "5 m + 1e-12 m"})
    void aLoadOnASupportGoesIntoItsReaction(String place) {
        PartResult beam = beam(
                "", PINS + "load:PointLoad at='2.5 m' force='2 kN'; load:PointLoad at='" + place + "' force='9 kN'");
        assertClose(10000, value(beam, "support2.reaction"), 1e-9);
        assertClose(1000, value(beam, "maxShear"), 1e-9);
    }

    @Test
    void twoLineLoadsOnOneStretchAreAdded() {
        PartResult beam = beam(
                "",
                PINS
                        + "load:LineLoad from='0 m' to='5 m' intensity='3 kN/m' endIntensity='1 kN/m'; load:LineLoad from='0 m' to='5 m' intensity='0 kN/m' endIntensity='2 kN/m'");
        assertClose(3e3 * 25 / 8, value(beam, "maxMoment"), 1e-9);
    }

    @Test
    void aSunkenPropAndAThrustFollowTheClosedForms() {
        PartResult sunk = beam("", "support at='0 m' kind='fixed'; support at='5 m' kind='pin' settlement='1 cm'");
        assertClose(-3 * RIGIDITY * 0.01 / 125, value(sunk, "support2.reaction"), 1e-9);
        PartResult pushed = beam("axialForce='-100 kN'", PINS + "load:PointLoad at='2.5 m' force='1 kN'");
        double k = Math.sqrt(1e5 / RIGIDITY);
        assertClose(1000 * Math.tan(2.5 * k) / (2 * k), value(pushed, "maxMoment"), 1e-9);
        assertClose(Math.PI * Math.PI * RIGIDITY * 0.36 / 25, value(pushed, "bucklingLoad"), 1e-6);
        assertTrue(check(pushed, "buckling").fails());
    }

    @Test
    void castIronIsCheckedInTensionAndCompressionApart() {
        PartResult tee = part(
                "members:Beam",
                "material='cast-iron-burg' length='5 m'",
                "section:TSection width='100 mm' height='180 mm' flange='20 mm' web='20 mm'; " + PINS
                        + "load:PointLoad at='2.5 m' force='4 kN'");
        double inertia = 16862564e-12;
        assertClose(
                5000 * 0.114615 / inertia,
                check(tee, "tensile-stress").demand().figure().value(),
                1e-4);
        assertClose(
                5000 * 0.065385 / inertia,
                check(tee, "compressive-stress").demand().figure().value(),
                1e-4);
    }

    @Test
    void wiebeIsAFifthLowForALoadAtAQuarterOfTheSpan() {
        PartResult beam = beam("", PINS + "load:PointLoad at='1.25 m' force='3.2 kN'");
        double under = 3200 * Math.pow(1.25 * 3.75, 2) / 15 / 5e-6;
        assertClose(under / si("29000000 Pfund_P/Zoll_P2"), value(beam, "deflectionWiebe"), 1e-9);
        assertClose(
                3200 * 1.25 * Math.pow(25 - 1.5625, 1.5) / (9 * Math.sqrt(3) * 5 * RIGIDITY),
                value(beam, "maxDeflection"),
                1e-9);
        assertContains(messages(beam), "Wiebe's rule is unsafe here");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            "" | load:PointLoad at='1 m' force='1 kN' | no support
            "" | support at='1 m' kind='pin' | turn
            "" | support at='0 m' kind='pin'; support at='1 m' kind='pin'; support at='100 cm' kind='pin' | at one place
            "" | support at='0 m' kind='fixed'; load:PointLoad at='6 m' force='1 kN' | off the beam
            "" | support at='0 m' kind='fixed'; support at='5 m' kind='spring' | a spring needs one
            "" | support at='0 m' kind='fixed'; load:LineLoad from='3 m' to='1 m' intensity='1 kN/m' | to the right
            axialForce='-100 kN' | support at='0 m' kind='fixed'; load:PointLoad at='5 m' force='1 N' | buckl
            slope='90 deg' | support at='0 m' kind='fixed'; load:PointLoad at='5 m' force='1 N' | less than 90
            """)
    void anImpossibleBeamIsRefused(String attributes, String children, String cause) {
        assertContains(refusal("members:Beam", "length='5 m' " + attributes, BAR + children), cause);
    }

    @ParameterizedTest
    @CsvSource({"pinned, 9.8696", "cantilever, 2.4674", "fixed, 39.4784", "propped, 20.1907"})
    void aColumnBucklesAboutItsWeakAxisAndNeverPassesBeyondThat(String ends, double factor) {
        PartResult column = part("members:Column", "length='20 m' force='50 kN' ends='" + ends + "'", BAR);
        assertClose(factor * RIGIDITY * 0.36 / 400, value(column, "eulerLoad"), 1e-4);
        assertEquals(Verdict.FAIL, column.verdict());
        assertContains(messages(column), "past Euler's load");
    }

    @Test
    void aQuarterCircleUnderAnEndLoadFollowsCastigliano() {
        PartResult bar = part("members:CurvedBar", "endLoad='1 kN'", BAR + "axis:Bend radius='2 m' angle='90 deg'");
        double stiffness = si("2e6 kgf/cm2") * 6e-3;
        assertClose(2000, value(bar, "maxMoment"), 1e-9);
        assertClose(
                8000 * (3 * Math.PI / 4 - 2) / RIGIDITY + 2000 * Math.PI / 4 / stiffness,
                value(bar, "endDeflection"),
                1e-9);
    }

    @Test
    void calcTakesChildrenInAnyOrder() {
        Cli.Run run = run(
                "calc",
                "Beam",
                "load1.force=4kN",
                "support2.at=5m",
                "support2.kind=pin",
                "load1.at=1m",
                "load1=PointLoad",
                "support1.at=0m",
                "support1.kind=pin",
                "section.piece1.section.diameter=20cm",
                "section.piece1.section=Circle",
                "section=Composite",
                "length=5m",
                "material=wrought-iron",
                "--format",
                "json");
        assertClose(3200, Double.parseDouble(json(run.out()).get("/parts/0/values/maxMoment/value")), 1e-9);
        assertContains(run("calc", "Beam", "load1.at=1m").err(), "load1 needs a type first", "PointLoad");
    }

    @Test
    void theReportKeepsToInchesAndRpm() {
        String text = run(
                        "calc",
                        "Shaft",
                        "length=60in",
                        "power=20hp",
                        "speed=300rpm",
                        "section=Circle",
                        "section.diameter=2in",
                        "material=wrought-iron",
                        "--units",
                        "imperial",
                        "--brief")
                .out();
        assertContains(text, "300 rpm", "60 in", "psi");
        assertFalse(text.contains("rad/s") || text.contains("MPa"), text);
    }
}
