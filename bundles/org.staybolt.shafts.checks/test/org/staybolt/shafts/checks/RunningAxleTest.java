package org.staybolt.shafts.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.acceptance.Expect.assertClose;
import static org.staybolt.acceptance.Expect.assertContains;
import static org.staybolt.acceptance.TestMachines.check;
import static org.staybolt.acceptance.TestMachines.messages;
import static org.staybolt.acceptance.TestMachines.part;
import static org.staybolt.acceptance.TestMachines.partIn;
import static org.staybolt.acceptance.TestMachines.value;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.evaluation.results.Verdict;
import org.staybolt.mechanics.bars.Bending;
import org.staybolt.mechanics.bars.Girder;

/** Axles under side force and the piston's thrust. */
class RunningAxleTest {
    private static final String CARRYING =
            "material='axle-steel' journals='outside' load='76410 N' wheelOffset='268.5 mm' journalSpacing='2030 mm'"
                    + " wheelRadius='430 mm' height='1280 mm' diameter='160 mm' journalDiameter='130 mm'"
                    + " journalLength='220 mm' ";
    private static final String CRANKED =
            "material='axle-steel' load='60 kN' pinForce='250 kN' wheelOffset='15 cm' crankOffset='28 cm'"
                    + " crankRadius='33 cm' diameter='19 cm' pinDiameter='20 cm' journalDiameter='19 cm' ";

    private static double modulus(double diameter) {
        return Math.PI * Math.pow(diameter, 3) / 32;
    }

    @Test
    void outsideJournalsFollowTheStandard() {
        PartResult axle = partIn("limits='practice'", "shafts:Axle", CARRYING + "hubDiameter='200 mm'", "");
        double heavier = 152820 * (0.625 + 0.0875 * 1280 / 1015);
        double moment = heavier * 0.2685 + 0.35 * 152820 * 0.43;
        assertClose(moment, value(axle, "runningMoment"), 1e-12);
        assertClose(
                moment / modulus(0.16) / 165e6, check(axle, "running-stress").utilisation(), 1e-12);
        assertClose(
                moment / modulus(0.2) / 99e6, check(axle, "running-seat-stress").utilisation(), 1e-12);
        assertClose(
                heavier * 0.11 / modulus(0.13) / 165e6,
                check(axle, "running-journal-stress").utilisation(),
                1e-12);
        assertEquals(Verdict.PASS, axle.verdict());
    }

    @Test
    void aThinSeatFailsUnderAllLimits() {
        for (String limits : List.of("", "limits='books'", "limits='rules'")) {
            PartResult axle = partIn(limits, "shafts:Axle", CARRYING, "");
            assertEquals(Verdict.FAIL, axle.verdict());
            assertEquals("134 %", check(axle, "running-seat-stress").percent());
        }
    }

    @Test
    void theThrustBindsUnderTheBooks() {
        PartResult axle = partIn(
                "limits='books'",
                "shafts:Axle",
                "material='axle-steel' journals='inside' load='20 kN' wheelOffset='0.2 m' diameter='0.15 m' journalDiameter='0.15 m' journalLength='0.2 m' journalSpacing='1.1 m' cylinderSpacing='2.1 m' pistonForce='150 kN' crankRadius='0.3 m'",
                "");
        assertEquals("thrust-stress", axle.governing().orElseThrow().id());
        assertEquals(Verdict.FAIL, axle.verdict());
    }

    /** The axle is solved as a beam on its two wheels, with the side forces as couples. */
    @Property(seed = "13103", tries = 50)
    void insideJournalsAgreeWithTheBeamSolver(@ForAll long seed) {
        Random random = new Random(seed);
        double offset = random.nextDouble(0.12, 0.5);
        double half = random.nextDouble(0.3, 0.7);
        double radius = random.nextDouble(0.1, 1);
        double height = random.nextDouble(0.3, 2);
        double length = 2 * (half + offset);
        double shift = 0.0875 * height / half;
        Bending curve = new Bending(new Girder(
                length,
                List.of(new Girder.Stretch(0, 1)),
                List.of(Girder.Bearing.pin(0), Girder.Bearing.pin(length)),
                List.of(
                        new Girder.Force(offset, 0.625 + shift),
                        new Girder.Force(length - offset, 0.625 - shift),
                        new Girder.Moment(0, -0.35 * radius),
                        new Girder.Moment(length, 0.175 * radius)),
                0));
        PartResult axle = part(
                "shafts:Axle",
                "journals='inside' load='0.5 N' diameter='2 dm' journalDiameter='2 dm' journalLength='2 dm' wheelOffset='%s m' journalSpacing='%s m' wheelRadius='%s m' height='%s m'"
                        .formatted(offset, 2 * half, radius, height));
        assertClose(
                Math.max(0.625 * offset, curve.extremes(Bending.Line.MOMENT).magnitude()),
                value(axle, "runningMoment"),
                1e-9);
    }

    @Test
    void aDrivenAxleTakesTheThrustOutsideItsJournal() {
        PartResult axle = partIn(
                "limits='practice'",
                "shafts:Axle",
                "material='axle-steel' journals='inside' load='50 kN' wheelOffset='0.2 m' diameter='0.2 m'"
                        + " journalDiameter='0.2 m' journalLength='0.24 m' journalSpacing='1.1 m' cylinderSpacing='2.1 m'"
                        + " pistonForce='200 kN' crankRadius='0.3 m'",
                "");
        assertClose(
                Math.sqrt(100e3 * 100e3 + 10e3 * 10e3 + 0.75 * 30e3 * 30e3) / modulus(0.2) / 154e6,
                check(axle, "thrust-stress").utilisation(),
                1e-12);
    }

    /** At 106 MPa its body is over a sixth of the strength, which is the limit for the load at rest and not for the thrust. */
    @Test
    void aCrankAxleIsHeldToTheLimitForThrustAndSoAreItsWebs() {
        PartResult sound = partIn(
                "limits='practice'",
                "shafts:CrankAxle",
                CRANKED + "webThickness='12 cm' webWidth='32 cm'",
                "accept gap='curve' reason='It runs on straight track.'");
        assertTrue(check(sound, "body-stress").fails());
        assertEquals(Verdict.PASS, sound.verdict());
        PartResult thin =
                partIn("limits='practice'", "shafts:CrankAxle", CRANKED + "webThickness='8 cm' webWidth='32 cm'", "");
        assertEquals("web-stress", thin.governing().orElseThrow().id());
        assertTrue(value(thin, "webStress") > 250e3 * 0.28 * 6 / (0.32 * 0.08 * 0.08));
        assertEquals(Verdict.FAIL, thin.verdict());
        assertEquals(
                List.of("webs", "curve"),
                partIn("limits='practice'", "shafts:CrankAxle", CRANKED, "").problems().stream()
                        .map(Problem::gap)
                        .toList());
    }

    @Test
    void journalsThatDifferAreNotGuessedBetween() {
        String journal =
                "<part type='shafts:Journal' name='j%s' material='iron' load='1 kN' diameter='%1$s cm' length='15"
                        + " cm'/>";
        MachineResult result = TestMachines.check(journal.formatted(8) + journal.formatted(9)
                + "<part type='shafts:Axle' name='a' material='iron' journals='outside' load='1 kN'"
                + " wheelOffset='2 dm' diameter='12 cm'/>");
        assertContains(
                messages(result.part("a").orElseThrow()),
                "the Journals beside it differ",
                "runsOn could mean j8 or j9");
    }
}
