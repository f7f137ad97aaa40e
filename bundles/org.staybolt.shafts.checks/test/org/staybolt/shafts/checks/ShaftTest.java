package org.staybolt.shafts.checks;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.acceptance.Expect.assertClose;
import static org.staybolt.acceptance.Expect.assertContains;
import static org.staybolt.acceptance.Expect.si;
import static org.staybolt.acceptance.TestMachines.check;
import static org.staybolt.acceptance.TestMachines.messages;
import static org.staybolt.acceptance.TestMachines.part;
import static org.staybolt.acceptance.TestMachines.refusal;
import static org.staybolt.acceptance.TestMachines.value;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.staybolt.acceptance.Expect;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.evaluation.results.PartResult;

class ShaftTest {
    private static final double SHEAR_MODULUS = si("8e5 kgf/cm2");

    @Test
    void aSteppedShaftAddsItsTwistsAndTakesItsWorstStretch() {
        PartResult shaft = part(
                "shafts:Shaft",
                "length='3 m' torque='100 N*m'",
                "section:Circle diameter='8 cm'; support at='0 m' kind='fixed'; load:PointLoad at='3 m' force='50 N';"
                        + "<step from='2 m'><section type='sb:Circle' diameter='4 cm'/></step>");
        double modulus = Math.PI * 64e-6 / 32;
        assertClose(100 / (2 * modulus), value(shaft, "shearStress"), 1e-9);
        assertClose(3200 / Math.PI / SHEAR_MODULUS * (2 / 4096e-8 + 1 / 256e-8), value(shaft, "twist"), 1e-9);
        assertClose(Math.sqrt(50 * 50 + 0.75 * 100 * 100) / modulus, value(shaft, "equivalentStress"), 1e-9);
    }

    @Test
    void bendingAndTorsionThatEachPassCanFailTogether() {
        PartResult shaft = part(
                "shafts:Shaft",
                "length='20 cm' torque='3 kN*m'",
                "section:Circle diameter='10 cm'; support at='0 m' kind='fixed'; load:PointLoad at='20 cm' force='10"
                        + " kN'");
        assertFalse(check(shaft, "shear-stress").fails()
                || check(shaft, "bending-stress").fails());
        assertTrue(check(shaft, "equivalent-stress").fails());
        assertContains(messages(shaft), "Burg's rule is unsafe here", "they add");
    }

    @Test
    void grashofIsLowAndBurgTooStiffForASquare() {
        PartResult square = part(
                "shafts:Shaft",
                "length='1 m' torque='2900 kgf*cm' twistLimit='0.55 deg'",
                "section:Rectangle width='4 cm' height='4 cm'");
        assertClose(4.5 * 0.2082, value(square, "shearStressGrashof") / value(square, "shearStress"), 1e-3);
        assertClose(6 * 0.1406, value(square, "twistBurg") / value(square, "twist"), 1e-3);
        assertClose(
                Math.pow(51.28 * si("2900 kgf*cm") / (SHEAR_MODULUS * si("1 deg")), 0.25),
                value(square, "sideGerstner"),
                1e-4);
        assertContains(messages(square), "Grashof's rule is unsafe here", "Burg's rule is unsafe here");
    }

    @Test
    void aThinRingASolidDiscAndSlenderPendulumsMeetTheirLimits() {
        assertClose(
                7700 * 100,
                value(
                        part(
                                "shafts:Flywheel",
                                "mass='1 kg' outerRadius='1 m' innerRadius='0.99999 m' speed='10 rad/s'"),
                        "rimStress"),
                1e-4);
        PartResult disc = part("shafts:Flywheel", "mass='4 kg' outerRadius='1 m' speed='10 rad/s' torque='5 N*m'");
        assertClose(3.25 / 8 * 7700 * 100, value(disc, "rimStress"), 1e-9);
        assertClose(4, value(disc, "runUpTime"), 1e-9);
        assertClose(2, value(part("shafts:Pendulum", "rodMass='1 kg' rodLength='3 m'"), "reducedLength"), 1e-9);
        assertClose(
                2,
                value(part("shafts:Pendulum", "rodMass='0 kg' rodLength='993.62 mm' bobMass='1 kg'"), "period"),
                1e-5);
        PartResult roller = part("shafts:RollingDisc", "mass='3 kg' radius='1 m' axleRadius='1 m' slope='30 deg'");
        assertClose(9.80665 / 3, value(roller, "acceleration"), 1e-9);
        assertClose(Math.tan(Math.PI / 6) / 3, value(roller, "frictionNeeded"), 1e-9);
    }

    @ParameterizedTest
    @CsvSource({"4.9, false, 4", "5, false, 5", "1, true, 6"})
    void morinsWidthFollowsSpeedAndWet(double speed, boolean wet, int factor) {
        PartResult teeth = part(
                "shafts:GearTeeth",
                "material='hornbeam' force='2500 Pfund_W' pitchSpeed='" + speed
                        + " Fuss_W/s' thickness='2 Zoll_W' width='9 Zoll_W' height='3 Zoll_W' wet='" + wet + "'");
        assertClose(factor * si("2 Zoll_W"), value(teeth, "widthMorin"), 1e-9);
        assertClose(si("1250 Pfund_W/Zoll_W2"), value(teeth, "rootStress"), 1e-9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        Shaft | length='1 m' power='1 kW' | section:Circle diameter='5 cm' | torque is missing
        Shaft | length='1 m' power='1 kW' speed='0 rpm' | section:Circle diameter='5 cm' | at rest
        Shaft | length='1 m' torque='1 N*m' power='9 kW' speed='10 rpm' | section:Circle diameter='5 cm' | less than power
        Shaft | length='1 m' torque='1 N*m' | section:Circle diameter='5 cm'; load:PointLoad at='1 m' force='1 N' | no support
        Flywheel | mass='1 t' outerRadius='1 m' innerRadius='2 m' speed='1 rpm' | "" | less than the outerRadius
        Flywheel | mass='1 t' outerRadius='2 m' innerRadius='1 m' arms='6' speed='1 rpm' | "" | arms need their mass
        Pendulum | rodMass='0 kg' rodLength='1 m' | "" | some mass
        RollingDisc | mass='1 kg' radius='1 m' axleRadius='1 cm' slope='100 deg' | "" | 90 deg
        """)
    void anImpossiblePartIsRefused(String type, String attributes, String children, String cause) {
        assertContains(refusal("shafts:" + type, attributes, children), cause);
    }

    @Test
    void aTurningRectangleIsCheckedAtItsWorstAngleHoweverItIsTyped() {
        for (String section : List.of("width='3 cm' height='9 cm'", "width='9 cm' height='3 cm'")) {
            PartResult shaft = TestMachines.part(
                    "shafts:Shaft",
                    "length='1 m' torque='0 N*m' speed='60 rpm'",
                    "section:Rectangle " + section
                            + "; support at='0 m' kind='pin'; support at='1 m' kind='pin'; load:PointLoad at='0.5 m'"
                            + " force='4 kN'");
            assertClose(1000 * Math.hypot(1 / 13.5e-6, 1 / 40.5e-6), value(shaft, "turningStress"), 1e-9);
        }
    }

    @Test
    void aKeywayInAShaftWithNoSupportsIsAGap() {
        Expect.assertContains(
                TestMachines.messages(TestMachines.part(
                        "shafts:Shaft",
                        "length='1 m' torque='9 N*m'",
                        "section:Circle diameter='6 cm'; keyway at='0.5 m'")),
                "fatigue at its keyways is not checked");
    }
}
