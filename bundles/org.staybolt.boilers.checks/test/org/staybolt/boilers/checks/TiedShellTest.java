package org.staybolt.boilers.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.staybolt.acceptance.Expect.assertClose;
import static org.staybolt.acceptance.Expect.assertContains;
import static org.staybolt.acceptance.Expect.si;
import static org.staybolt.acceptance.TestMachines.messages;
import static org.staybolt.acceptance.TestMachines.part;
import static org.staybolt.acceptance.TestMachines.refusal;
import static org.staybolt.acceptance.TestMachines.value;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Verdict;

/** Oval and lobed shells, and pipes. */
class TiedShellTest {
    private static PartResult oval(String height, String more) {
        return part(
                "boilers:OvalShell",
                "pressure='5 at' width='100 cm' thickness='1 cm' length='400 cm' height='" + height + "' " + more);
    }

    @Test
    void aCircleOnlyStretches() {
        assertClose(si("250 kgf/cm2"), value(oval("100 cm", ""), "maxStress"), 1e-6);
        assertClose(250 / 2e6, value(oval("100 cm", ""), "heightGrowth"), 1e-6);
    }

    /** To first order the moment is p·(a² − b²)/4, and a rigid tie takes p·(a − b)/(6·(π/8 − 1/π)) of each length. */
    @Test
    void aNearCircleFollowsTheFirstOrderTheory() {
        PartResult free = oval("99.9 cm", "");
        assertClose(si("1 kgf/cm2") * (6 * 5 * (2500 - 49.95 * 49.95) / 4 + 250), value(free, "maxStress"), 2e-3);
        assertClose(value(free, "heightGrowthRedtenbacher"), value(free, "heightGrowth"), 3e-3);
        assertClose(value(free, "widthGrowthRedtenbacher"), value(free, "widthGrowth"), 5e-3);
        PartResult tied = part(
                "boilers:OvalShell",
                "pressure='5 at' width='100 cm' thickness='0.01 cm' length='400 cm' height='99.9 cm' tieArea='1 m2'");
        assertClose(si("400 kgf") * 5 * 0.05 / (6 * (Math.PI / 8 - 1 / Math.PI)), value(tied, "tieForce"), 3e-3);
    }

    /** The moment along an ellipse is p·r²/2 less its mean, which is summed here over chords. */
    @Property(seed = "43", tries = 8)
    void anyFreeOvalMeetsASumOverChords(@ForAll @DoubleRange(min = 0.2, max = 0.95) double ratio) {
        double a = 0.5;
        double b = 0.5 * ratio;
        double length = 0;
        double mean = 0;
        for (int i = 0; i < 2000; i++) {
            double angle = (i + 0.5) * Math.PI / 4000;
            double chord = Math.hypot(a * Math.sin(angle), b * Math.cos(angle));
            length += chord;
            mean += chord * (Math.pow(a * Math.cos(angle), 2) + Math.pow(b * Math.sin(angle), 2));
        }
        assertClose(
                si("5 at") * (3 * (a * a - mean / length) / 1e-4 + a / 0.01),
                value(oval(ratio + " m", ""), "maxStress"),
                1e-6);
    }

    @Test
    void theTiesOfALobedShellHoldWhatTheArcsPull() {
        PartResult lobed = part(
                "boilers:LobedShell",
                "pressure='5 at' radius='45 cm' centreDistance='30 cm' thickness='1 cm' length='400 cm' tieArea='tieAreaRedtenbacher'");
        assertClose(si("2 * 400 * 5 * (60 - 45) * 1 kgf"), value(lobed, "tieForce"), 1e-9);
        assertClose(si("225 kgf/cm2"), value(lobed, "tieStress"), 1e-9);
    }

    @Test
    void aPipeThatNoThicknessSavesFailsAndSaysSo() {
        PartResult pipe =
                part("boilers:Pipe", "material='cast-iron' diameter='10 cm' thickness='1 m' pressure='400 at'");
        assertEquals(Verdict.FAIL, pipe.verdict());
        assertContains(messages(pipe), "no thickness suffices", "leaves the pressure out");
    }

    @Test
    void impossibleShellsAreRefused() {
        String common = "pressure='5 at' thickness='1 cm' length='4 m' tieArea='1 cm2' ";
        assertContains(refusal("boilers:OvalShell", common + "width='1 m' height='2 m'", ""), "the long axis");
        assertContains(refusal("boilers:LobedShell", common + "radius='1 m' centreDistance='2 m'", ""), "do not meet");
    }
}
