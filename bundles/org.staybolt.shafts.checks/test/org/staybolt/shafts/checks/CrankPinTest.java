package org.staybolt.shafts.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.acceptance.Expect.assertClose;
import static org.staybolt.acceptance.Expect.assertContains;
import static org.staybolt.acceptance.Expect.si;

import org.junit.jupiter.api.Test;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Verdict;

/** A crank pin on its true lever. */
class CrankPinTest {
    /** The main pin of a B&O six-coupled engine of 1895, with its cylinder of 19 in at 180 psi. */
    private static final String RAN =
            "material='axle-steel' diameter='5 in' length='6 in' offset='4 1/4 in' force='180 psi * pi / 4 * (19 in)^2' ";

    private static PartResult pin(String inputs) {
        return TestMachines.part("shafts:CrankPin", inputs);
    }

    @Test
    void aPinThatRanPassesAtEachStep() {
        PartResult pin = pin(RAN + "seatDiameter='5 3/4 in'");
        assertClose(si("19800 psi"), TestMachines.value(pin, "bendingStress"), 2e-3);
        assertClose(si("51035 lbf * 3 in / 12.272 in3"), TestMachines.value(pin, "stepStress"), 1e-4);
        assertEquals(Verdict.PASS, pin.verdict());
    }

    @Test
    void theSamePinFailsWithoutItsSeatOrWithAThinBearing() {
        assertTrue(TestMachines.check(pin(RAN), "bending-stress").fails());
        PartResult thin = pin(RAN.replace("'5 in'", "'4 in'") + "seatDiameter='5 3/4 in'");
        assertFalse(TestMachines.check(thin, "bending-stress").fails());
        assertTrue(TestMachines.check(thin, "step-stress").fails());
    }

    @Test
    void aPinFailsAt28000Psi() {
        PartResult pin = pin(
                "material='axle-steel' diameter='4 in' length='4 in' offset='3 in' force='28000 psi * pi * 2 in3 / 5 in'");
        assertClose(si("28000 psi"), TestMachines.value(pin, "bendingStress"), 1e-9);
        assertEquals(Verdict.FAIL, pin.verdict());
    }

    @Test
    void aStraightAxleCannotHaveItsRodsBetweenItsWheels() {
        assertContains(
                TestMachines.refusal(
                        "shafts:Axle",
                        "journals='inside' load='40 kN' wheelOffset='17 cm' diameter='18 cm' journalDiameter='18 cm' journalLength='20 cm' journalSpacing='115 cm' pistonForce='90 kN' crankRadius='30 cm' cylinderSpacing='115 cm'",
                        ""),
                "only a CrankAxle");
    }
}
