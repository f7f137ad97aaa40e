package org.staybolt.rules.harris;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.acceptance.Expect.assertClose;
import static org.staybolt.acceptance.Expect.assertContains;
import static org.staybolt.acceptance.Expect.si;
import static org.staybolt.acceptance.TestMachines.messages;
import static org.staybolt.acceptance.TestMachines.value;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.results.PartResult;

class HarrisTest {
    private static PartResult boiler(String material, String part) {
        return TestMachines.check(
                        "rules='harris'",
                        "<part type='boilers:Boiler' name='b' pressure='80 psi' material='" + material
                                + "'><part name='p' type='boilers:" + part + "</part></part>")
                .parts()
                .get(0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "Barrel' diameter='4 in' thickness='0.064 in'> | 2 * 3125 psi * 0.064 / 4",
                "Barrel' diameter='4 in' thickness='0.064 in'><part type='boilers:Joint' name='j' efficiency='80 %'/>"
                        + " | 80 psi",
                "StayedWall' thickness='4 mm' pitch='16 mm' stayDiameter='3 mm'> | 26 MPa * pi * 9 / 4 / 256"
            })
    void shellsAndStaysHaveTheirOwnStress(String part, String rating) {
        PartResult boiler = boiler("copper-annealed", part);
        assertClose(si(rating), value(boiler, "maxPressureHarris"), 1e-9);
        assertClose(si("160 psi"), value(boiler, "testPressureHarris"), 1e-12);
        assertClose(si("120 psi"), value(boiler, "retestPressureHarris"), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"brass", "boiler-steel"})
    void onlyCopperIsRated(String material) {
        PartResult boiler = boiler(material, "Barrel' diameter='4 in' thickness='0.1 in'>");
        assertTrue(boiler.figure("maxPressureHarris").isEmpty());
        assertContains(messages(boiler.parts().get(0)), "for copper, not for");
    }
}
