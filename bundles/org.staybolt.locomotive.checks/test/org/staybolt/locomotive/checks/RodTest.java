package org.staybolt.locomotive.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.acceptance.Expect.assertClose;
import static org.staybolt.acceptance.Expect.assertContains;
import static org.staybolt.acceptance.Expect.si;
import static org.staybolt.acceptance.TestMachines.messages;
import static org.staybolt.acceptance.TestMachines.part;
import static org.staybolt.acceptance.TestMachines.partIn;
import static org.staybolt.acceptance.TestMachines.refusal;
import static org.staybolt.acceptance.TestMachines.value;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.staybolt.acceptance.Checkout;
import org.staybolt.acceptance.Cli;
import org.staybolt.acceptance.Expect;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Verdict;

/** Rods and balance weights, and the loads that reach them. */
class RodTest {
    private static final String STEEL =
            "<material name='s' kind='steel' elasticModulus='30e6 psi' density='%s kg/m3' allowableStress='13750"
                    + " psi'/>";

    private static PartResult gotthard(String path) {
        return TestMachines.CHECKER
                .showing("")
                .check(TestMachines.read(Checkout.text(Checkout.EXAMPLE.resolveSibling("gotthard.machine"))))
                .part(path)
                .orElseThrow();
    }

    /** The I has an area of 8.625 in², and second moments of 33.549 and 4.623 in⁴. */
    @Test
    void aMainRodFollowsTheClosedForms() {
        PartResult rod = partIn(
                "",
                "locomotive:ConnectingRod",
                "material='s' length='120 in' crankRadius='15 in' pistonForce='66000 lbf' reciprocatingMass='350 kg'"
                        + " speed='336 rpm'",
                STEEL.formatted(7850) + "section:ISection width='3 in' height='5.5 in' flange='1 in' web='0.75 in'");
        double force = si("66000 lbf") * 8 / Math.sqrt(63);
        double whip = si(
                "7850 kg/m3 * 8.625 in2 * (336 rpm)^2 * 15 in * (120 in)^2 / (9 * sqrt(3)) / (33.549 in4 / 2.75 in)");
        assertClose(force, value(rod, "rodForce"), 1e-9);
        assertClose(force / 8, value(rod, "guideForce"), 1e-9);
        assertClose(si("350 kg * (336 rpm)^2 * 15 in * 9 / 8"), value(rod, "inertiaForce"), 1e-9);
        assertClose(force / si("8.625 in2") + whip, value(rod, "stress"), 1e-4);
        assertClose(si("4 * pi^2 * 30e6 psi * 4.623 in4 / (120 in)^2"), value(rod, "eulerLoad"), 1e-4);
    }

    /** The textbook prints 59.8 MPa for the top of the turn, where the weight relieves the whip. At the bottom it adds. */
    @Test
    void aCouplingRodMeetsTheTextbook() {
        PartResult rod = partIn(
                "",
                "locomotive:CouplingRod",
                "material='s' length='2 m' crankRadius='0.375 m' force='109800 N' speed='29.326 rad/s'",
                STEEL.formatted(8000) + "section:Rectangle width='75 mm' height='150 mm'");
        double weight = 8000 * 9.80665 * 4 / 8 * 6 / 0.15;
        assertClose(59.8e6, value(rod, "stress") - 2 * weight, 1e-3);
    }

    /** Khurmi, Theory of Machines: an engine with inside cylinders. He prints 105 kg, 20°, 27.6 kN, 25.1 kN and 8797 N·m. */
    @Test
    void theBalanceMeetsKhurmi() {
        String inputs =
                "rotatingMass='150 kg' reciprocatingMass='180 kg' fraction='2/3' crankRadius='0.3 m' radius='0.6 m'"
                        + " cylinderSpacing='0.7 m' wheelSpacing='1.5 m' wheelLoad='60 kN' speed=";
        PartResult balance = part("locomotive:Balance", inputs + "'300 rpm'");
        Map.of(
                        "balanceMass",
                        105.0,
                        "offsetAngle",
                        Math.toRadians(20),
                        "hammerBlow",
                        27.6e3,
                        "tractiveVariation",
                        25.1e3,
                        "swayingCouple",
                        8797.0)
                .forEach((name, printed) -> assertClose(printed, value(balance, name), 0.005));
        assertEquals(
                Verdict.PASS,
                part("locomotive:Balance", inputs + "'0.999 * liftSpeed'").verdict());
        assertEquals(
                Verdict.FAIL,
                part("locomotive:Balance", inputs + "'1.001 * liftSpeed'").verdict());
    }

    @Test
    void theSteamReachesThePinAndTheAxleWithNothingTypedTwice() {
        double rod = si("147 psi * pi * (20.48 in)^2 / 4") / Math.sqrt(1 - Math.pow(12 / 98.0, 2));
        assertClose(rod, value(gotthard("engine.third.crankPin"), "force"), 1e-9);
        assertClose(rod, value(gotthard("engine.third.axle"), "pistonForce"), 1e-9);
        assertClose(si("7.87 in"), value(gotthard("engine.third.axle"), "journalDiameter"), 1e-12);
        assertClose(si("43 in"), value(gotthard("engine.third.axle"), "height"), 1e-12);
        assertClose(si("25 km/h / 23 in"), value(gotthard("engine.first.couplingRod"), "speed"), 1e-12);
        assertClose(
                si("0.85 * 147 psi * (20.48 in)^2 * 24 in / 46 in"),
                value(gotthard("engine"), "tractiveEffort"),
                1e-12);
    }

    /** Each coupled wheelset has a quarter of the 42 tons that are sprung, and 2.1 tons of its own. */
    @ParameterizedTest
    @CsvSource({"first, 1", "second, 2", "fourth, 1"})
    void aCouplingRodSlipsAllTheWheelsetsBeyondIt(String wheelset, int driven) {
        assertClose(
                0.3 * 23 / 12 * driven * 12.6 * si("2240 lbf"),
                value(gotthard("engine." + wheelset + ".couplingRod"), "force"),
                1e-9);
    }

    @Test
    void theGotthardEnginePassesWithNoWarningAndSlipsAtTooMuchSteam() {
        String file = Checkout.EXAMPLE.resolveSibling("gotthard.machine").toString();
        assertEquals(0, Cli.run("check", file, "--strict").status());
        Cli.Run forced = Cli.run("check", file, "--set", "steam=200 psi");
        assertEquals(1, forced.status());
        assertContains(forced.out(), "factor of adhesion is under 3.5", "thrust-stress");
    }

    @Test
    void whatARodLacksIsAGapOrAnError() {
        String section = "section:Rectangle width='5 cm' height='12 cm'";
        assertContains(
                messages(part(
                        "locomotive:ConnectingRod", "length='2 m' crankRadius='0.3 m' pistonForce='1 kN'", section)),
                "its whip is not checked");
        assertContains(
                messages(part(
                        "locomotive:ConnectingRod",
                        "length='2 m' crankRadius='0.3 m' pistonForce='1 kN' speed='1 rpm'",
                        section)),
                "reciprocatingMass");
        assertContains(
                refusal("locomotive:ConnectingRod", "length='2 m' crankRadius='0.3 m'", section),
                "pistonForce is missing, and it names no cylinder");
        assertContains(
                refusal("locomotive:ConnectingRod", "length='0.3 m' crankRadius='0.3 m' pistonForce='1 kN'", section),
                "longer than the crank radius");
        assertContains(
                refusal("locomotive:CouplingRod", "length='2 m' crankRadius='0.3 m'", section), "force is missing");
    }

    private static MachineResult changed(String old, String replacement) {
        String text = Checkout.text(Checkout.EXAMPLE.resolveSibling("gotthard.machine"));
        Expect.assertContains(text, old);
        return TestMachines.CHECKER.check(TestMachines.read(text.replace(old, replacement)));
    }

    /** The thrust stress is about 0.25 R at full steam, so five times that is past any elastic limit. */
    @Test
    void aProofTestHoldsTheThrustToTheElasticLimit() {
        PartResult axle = changed(
                        "path=\"engine.boiler.pressure\" value=\"steam + 5 atm\"",
                        "path='engine.cylinders.left.pressure' value='5 * steam'")
                .part("engine.third.axle")
                .orElseThrow();
        assertTrue(TestMachines.check(axle, "thrust-stress-proof").fails());
    }

    @Test
    void anEqualiserInABogieTakesTheLoadsThatThePivotGives() {
        String wheelset =
                "<part type='locomotive:Wheelset' name='%s' position='%s m' wheelDiameter='1 m' unsprungWeight='1 kN'"
                        + " springStiffness='1 kN/mm'/>";
        MachineResult result = TestMachines.check(
                "<part type='locomotive:Locomotive' name='e' material='iron' sprungWeight='160 kN' centreOfGravity='3"
                        + " m'><part type='locomotive:Bogie' name='b' position='1 m'>"
                        + wheelset.formatted("a", 0) + wheelset.formatted("c", 2)
                        + "<part type='locomotive:Equaliser' name='q' front='a' rear='c' frontArm='1 m' rearArm='1"
                        + " m'/></part>"
                        + wheelset.formatted("d", 5) + "</part>");
        assertClose(20e3, value(result.part("e.b.q").orElseThrow(), "pivotLoad"), 1e-6);
    }
}
