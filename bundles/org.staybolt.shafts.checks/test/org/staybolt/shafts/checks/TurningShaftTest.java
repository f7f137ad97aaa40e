package org.staybolt.shafts.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.acceptance.Expect.assertClose;
import static org.staybolt.acceptance.Expect.assertContains;
import static org.staybolt.acceptance.Expect.si;
import static org.staybolt.acceptance.TestMachines.check;
import static org.staybolt.acceptance.TestMachines.messages;
import static org.staybolt.acceptance.TestMachines.partIn;
import static org.staybolt.acceptance.TestMachines.refusal;
import static org.staybolt.acceptance.TestMachines.value;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.evaluation.results.Verdict;

/** Fatigue and critical speeds. */
class TurningShaftTest {
    private static final String STEEL =
            "<material name='s' kind='steel' tensileStrength='105 ksi' elasticLimit='82 ksi' elasticModulus='30e6 psi'"
                    + " shearModulus='11.5e6 psi' density='%s kg/m3'/>";
    private static final String PINS = "; support at='0 m' kind='pin'; support at='length' kind='pin'";

    /** The couples bend it evenly with 1260 lbf·in. */
    private static final String EVEN = "section:Circle diameter='1.1 in'" + PINS
            + "; load:Couple at='0 m' moment='1260 lbf*in'; load:Couple at='length' moment='-1260 lbf*in';";

    private static final double PLAIN = 1260 * 32 / (Math.PI * 1.331) / 1000;
    private static final double TWIST = Math.sqrt(3) * 1100 * 16 / (Math.PI * 1.331) / 1000;

    private static PartResult shaft(double density, String attributes, String children) {
        return partIn(
                "limits='practice'", "shafts:Shaft", "material='s' " + attributes, STEEL.formatted(density) + children);
    }

    private static PartResult shigley(String children) {
        return shaft(7850, "length='10 in' torque='1100 lbf*in'", EVEN + children);
    }

    private static String step(String fillet) {
        return "<step from='5 in' " + fillet + "><section type='sb:Circle' diameter='1.65 in'/></step>";
    }

    /** Shigley's example 7-1. He reads 1.68 and 1.63 from his charts; Peterson's fits give 1.743 and 1.58. */
    @Test
    void aShoulderMeetsShigley() {
        PartResult shaft = shigley(step("fillet='0.11 in'"));
        assertClose(1.743, value(shaft, "step1.stressConcentration"), 1e-3);
        assertClose(1.58, value(shaft, "fatigueSafety"), 4e-3);
        assertClose(1.3 / 1.58, check(shaft, "fatigue").utilisation(), 4e-3);
        assertClose(si("105 ksi") / 2.4, TestMachines.limit(shaft, "bending-stress"), 1e-9);
    }

    /** His endurance limit for that shaft is 29.3 ksi. */
    @Test
    void aKeywayHasPetersonsFactors() {
        assertClose(1 / (PLAIN / 29.3 + TWIST / 105), value(shigley(""), "fatigueSafety"), 3e-3);
        assertClose(
                1 / (2.14 * PLAIN / 29.3 + 3 * TWIST / 105),
                value(shigley(step("fillet='0.2 in'") + "<keyway at='5.4 in' length='1 in'/>"), "fatigueSafety"),
                3e-3);
        assertContains(
                refusal("shafts:Shaft", "length='10 in' torque='1 Nm'", EVEN + "keyway at='11 in'"),
                "it lies off the beam");
    }

    @Test
    void aShoulderWithNoFilletIsAGapAndKeepsTheAxlesLimit() {
        PartResult shaft = shigley(step(""));
        assertEquals(
                List.of("fillet"),
                shaft.problems().stream()
                        .map(Problem::gap)
                        .filter(gap -> !gap.isEmpty())
                        .toList());
        assertClose(si("105 ksi") / 6, TestMachines.limit(shaft, "bending-stress"), 1e-9);
    }

    @Test
    void aSharperFilletAlwaysConcentratesMore() {
        double before = 1;
        for (double fillet = 1; fillet > 0.001; fillet /= 1.5) {
            double now = value(shigley(step("fillet='" + fillet + " in'")), "step1.stressConcentration");
            assertTrue(now > before, fillet + " in");
            before = now;
        }
    }

    /** Shigley's two discs on a shaft with no mass. His influence coefficients give 124.7 rad/s. */
    @Test
    void twoDiscsMeetShigley() {
        PartResult rotor = shaft(
                1e-6,
                "length='31 in' torque='10 Nm'",
                "section:Circle diameter='1 in'" + PINS
                        + "; <load type='shafts:Disc' at='7 in' mass='35 lb'/><load type='shafts:Disc' at='20 in'"
                        + " mass='55 lb'/>");
        assertClose(124.7, value(rotor, "criticalSpeed"), 1e-3);
        assertClose(si("(35 lbf * 24 + 55 lbf * 11) / 31"), value(rotor, "support1.reaction"), 1e-9);
    }

    /** The roots of the frequency equations of an even beam. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                PINS + " | 3.14159265",
                "; support at='0 m' kind='fixed' | 1.87510407",
                "; support at='0 m' kind='fixed'; support at='length' kind='fixed' | 4.73004074",
                PINS + "; support at='1 m' kind='pin' | 6.2831853"
            })
    void anEvenShaftWhirlsAtItsNaturalFrequency(String supports, double root) {
        assertClose(
                root * root * even(),
                value(
                        shaft(7850, "length='2 m' torque='1 Nm'", "section:Circle diameter='4 cm'" + supports),
                        "criticalSpeed"),
                2e-4);
    }

    /** √(E·I/(ρ·A·l⁴)) of that shaft. */
    private static double even() {
        return 0.01 * Math.sqrt(si("30e6 psi") / 7850) / 4;
    }

    /** The second mode lies at four times the first. */
    @ParameterizedTest
    @CsvSource({"0.74, PASS", "0.76, FAIL", "1.32, FAIL", "1.35, PASS", "2.9, PASS", "3.1, FAIL", "4, FAIL"})
    void everyModeMustLieAQuarterAway(double ratio, Verdict verdict) {
        PartResult shaft = shaft(
                7850,
                "length='2 m' torque='1 Nm' speed='" + ratio * Math.PI * Math.PI * even() + " rad/s'",
                "section:Circle diameter='4 cm'" + PINS);
        assertEquals(verdict, check(shaft, "critical-speed").verdict());
    }

    @Test
    void aWheelTypedAsAForceIsWarnedOf() {
        assertContains(
                messages(shaft(
                        7850,
                        "length='2 m' torque='1 Nm' speed='600 rpm'",
                        "section:Circle diameter='4 cm'" + PINS + "; load:PointLoad at='1 m' force='50 kg'")),
                "enter each wheel as a Disc");
    }

    /** At 600 rpm a sag of 1.4 mm is enough. At 8 rpm it would take 7.9 m. */
    @ParameterizedTest
    @CsvSource({"600 rpm, INCOMPLETE", "8 rpm, PASS", "0 rpm, PASS"})
    void aShaftOnNoSupportsHasAGapUnlessItIsTooSlowToWhirl(String speed, Verdict verdict) {
        PartResult shaft = TestMachines.part(
                "shafts:Shaft", "length='2 m' torque='50 Nm' speed='" + speed + "'", "section:Circle diameter='4 cm'");
        assertEquals(verdict, shaft.verdict());
        assertEquals(verdict == Verdict.INCOMPLETE, TestMachines.messages(shaft).contains("critical speed"));
    }

    /** A pinhole doubles the (3 + ν)/8 ρω²R² of a solid disc, here with ν = 0.25. */
    @Test
    void aFlywheelHasABoreUnlessItIsTypedSolid() {
        String wheel = "mass='100 kg' outerRadius='0.5 m' speed='140 rad/s'";
        PartResult bored = TestMachines.part("shafts:Flywheel", wheel);
        assertClose(3.25 / 4 * 7700 * 70 * 70, TestMachines.value(bored, "boreStress"), 1e-9);
        assertEquals(Verdict.FAIL, bored.verdict());
        assertEquals(
                Verdict.PASS,
                TestMachines.part("shafts:Flywheel", wheel + " innerRadius='0 m'")
                        .verdict());
    }
}
