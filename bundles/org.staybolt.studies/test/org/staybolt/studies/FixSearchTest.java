package org.staybolt.studies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.acceptance.Expect.si;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.units.quantity.UnitSystem;

class FixSearchTest {
    private static FixSearch mends(String thickness) {
        return new FixSearch(
                TestMachines.CHECKER,
                TestMachines.read(TestMachines.machine(
                        "",
                        "<parameter name='steam' value='5 at'/><part type='boilers:Barrel' name='b' material='iron' pressure='steam' diameter='100 cm' thickness='"
                                + thickness + "'/>")),
                () -> {});
    }

    /** Lamé's stress reaches 300 kgf/cm² where the radii are as the root of (300 + p) / (300 − p). */
    @Test
    void eachMendLiesJustOnTheSafeSideAndThePlateComesFirst() {
        List<FixSearch.Mend> found = mends("0.5 cm").mends("b", UnitSystem.TECHNICAL, 4);
        assertEquals(
                List.of("b.thickness", "b.diameter", "steam"),
                found.stream().map(mend -> mend.lever().figure().path()).toList());
        double wall = Math.sqrt(305.0 / 295) - 1;
        assertEquals(1.005, si(found.get(0).text()) / (0.5 * wall), 0.005);
        assertEquals(0.995, si(found.get(1).text()) / (0.01 / wall), 0.005);
        assertEquals(0.995, si(found.get(2).text()) / si("300 at") / ((1.01 * 1.01 - 1) / (1.01 * 1.01 + 1)), 0.005);
    }

    @Test
    void whatBracesAreSaidToHoldIsNoMend() {
        FixSearch mends = new FixSearch(
                TestMachines.CHECKER,
                TestMachines.read(
                        TestMachines.machine(
                                "",
                                "<part type='boilers:Braces' name='b' material='iron' pressure='10 at' area='1000 cm2' count='2' diameter='2 cm'/>")),
                () -> {});
        assertEquals(
                List.of("b.count", "b.diameter", "b.pressure"),
                mends.levers("b").stream()
                        .map(lever -> lever.figure().path())
                        .sorted()
                        .toList());
    }

    @Test
    void aLargerWeightIsNoMend() {
        FixSearch mends = new FixSearch(
                TestMachines.CHECKER,
                TestMachines.read(
                        TestMachines.machine(
                                "",
                                "<parameter name='whole' value='10 t'/><parameter name='elsewhere' value='4 t'/>"
                                        + "<part type='boilers:Barrel' name='b' material='iron' pressure='(whole - elsewhere) / (1000 cm2) * 1 kgf / (1 kg)' diameter='100 cm' thickness='0.9 cm'/>")),
                () -> {});
        List<String> levers =
                mends.levers("b").stream().map(lever -> lever.figure().path()).toList();
        assertTrue(levers.contains("whole"), levers.toString());
        assertFalse(levers.contains("elsewhere"));
    }

    @Test
    void aPartThatPassesOrCannotBeCheckedHasNone() {
        assertEquals(List.of(), mends("2 cm").mends("b", UnitSystem.SI, 4));
        assertEquals(List.of(), mends("thin").mends("b", UnitSystem.SI, 4));
    }
}
