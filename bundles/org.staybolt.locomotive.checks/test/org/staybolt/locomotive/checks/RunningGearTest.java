package org.staybolt.locomotive.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.acceptance.Expect.assertClose;
import static org.staybolt.acceptance.Expect.assertContains;
import static org.staybolt.acceptance.Expect.si;
import static org.staybolt.acceptance.TestMachines.check;
import static org.staybolt.acceptance.TestMachines.messages;
import static org.staybolt.acceptance.TestMachines.part;
import static org.staybolt.acceptance.TestMachines.partIn;
import static org.staybolt.acceptance.TestMachines.value;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.evaluation.results.Verdict;

class RunningGearTest {
    private static final String ENGINE =
            "sprungWeight='15000 kgf' speed='14 m/s' railLength='7.5 m' centreOfGravity='%s m'";

    private static String wheelset(String name, double position, String more) {
        return "<part type='locomotive:Wheelset' name='%s' position='%s m' wheelDiameter='1.4 m' unsprungWeight='1000 kgf' %s/>"
                .formatted(name, position, more);
    }

    @ParameterizedTest
    @CsvSource({"1, INCOMPLETE", "0, FAIL"})
    void twoWheelsetsFollowTheLeverRule(double centre, Verdict verdict) {
        PartResult engine = part(
                "locomotive:Locomotive",
                ENGINE.formatted(centre),
                wheelset("front", 0, "springStiffness='300 kgf/cm' driven='true'")
                        + wheelset("rear", 4, "springStiffness='900 kgf/cm'"));
        assertEquals(si("7500 kgf") * centre / 4, value(engine.parts().get(1), "springLoad"), 1e-6);
        assertClose(si("15000 kgf") * (1 - centre / 4) + si("1000 kgf"), value(engine, "adhesiveWeight"), 1e-9);
        assertClose(20, value(engine.parts().get(0), "turningSpeed"), 1e-12);
        assertEquals(verdict, engine.verdict());
    }

    @ParameterizedTest
    @CsvSource({"5, PASS", "14, PASS", "17, FAIL", "60, FAIL"})
    void failsWhenItCanReachTheCriticalSpeed(double speed, Verdict verdict) {
        PartResult ride = partIn(
                "limits='books'",
                "springs:Suspension",
                "load='2000 kgf' deflection='5 cm' speed='" + speed
                        + " m/s' railLength='7.5 m' bounce='1 cm' hop='0.2 cm'",
                "");
        double forcing = Math.pow(2 * Math.PI * speed / 7.5, 2);
        assertClose(
                si("2000 kgf") * (1 + 0.2 + 0.04 * Math.abs(forcing / (9.80665 / 0.05 - forcing))),
                value(ride, "peakLoad"),
                1e-9);
        assertEquals(verdict, ride.verdict());
    }

    @Test
    void anUndampedSpringHasAGapAndNoPeakLoadAtResonanceItself() {
        PartResult ride = part(
                "springs:Suspension",
                "load='2000 kgf' deflection='5 cm' speed='criticalSpeed' railLength='7.5 m' bounce='1 cm' hop='0.2"
                        + " cm'");
        assertEquals(
                List.of("resonance"), ride.problems().stream().map(Problem::gap).toList());
        assertTrue(ride.figure("peakLoad").isEmpty());
    }

    @Test
    void warnsThatBendingAndTorsionDoAdd() {
        PartResult axle = part(
                "shafts:CrankAxle",
                "load='8000 kgf' pinForce='4900 kgf' wheelOffset='18 cm' crankOffset='25 cm' crankRadius='26 cm'"
                        + " diameter='20 cm' pinDiameter='20 cm' journalDiameter='17 cm'");
        double modulus = Math.PI * Math.pow(17, 3) / 32;
        assertClose(
                Math.hypot(8000 * 18, Math.sqrt(0.75) * 4900 * 26) / modulus,
                value(axle, "journalStress") / si("1 at"),
                1e-9);
        assertEquals(Verdict.FAIL, axle.verdict());
        assertContains(messages(axle), "bending and torsion do not add");
    }

    @Test
    void aThinJournalFailsAnAxleWhoseBodyIsStrong() {
        String axle =
                "load='2000 kgf' wheelOffset='20 cm' diameter='20 cm' journalDiameter='6 cm' journalLength='12 cm'"
                        + " journals=";
        assertClose(
                2000 * 6 * 32 / (Math.PI * 216),
                value(part("shafts:Axle", axle + "'outside'"), "journalStress") / si("1 at"),
                1e-9);
        assertClose(
                2000 * 20 * 32 / (Math.PI * 216),
                value(part("shafts:Axle", axle + "'inside'"), "journalStress") / si("1 at"),
                1e-9);
        assertEquals(Verdict.FAIL, part("shafts:Axle", axle + "'outside'").verdict());
    }

    @Test
    void aCylinderGivesItsForceAndCrank() {
        PartResult cylinder = part("locomotive:Cylinder", "bore='12 in' stroke='18 in' pressure='50 psi'");
        assertClose(si("1800 lbf") * Math.PI, value(cylinder, "pistonForce"), 1e-12);
        assertClose(si("9 in"), value(cylinder, "crankRadius"), 1e-12);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "shafts:CrankPin | diameter='4 cm' length='5 mm' force='50 kN'",
                "shafts:Journal | diameter='4 cm' length='5 mm' load='50 kN'",
                "shafts:Axle | journals='outside' journalDiameter='4 cm' journalLength='5 mm' load='50 kN'"
                        + " diameter='30 cm' wheelOffset='9 cm'"
            })
    void aStubOfAPinIsShearedAndCrushed(String type, String inputs) {
        PartResult pin = part(type, inputs);
        assertClose(
                50e3 / (Math.PI * 4e-4) / si("211 at"),
                check(pin, "shear-stress").utilisation(),
                1e-12);
        assertClose(50e3 / 2e-4 / si("300 at"), check(pin, "bearing").utilisation(), 1e-12);
    }
}
