package org.staybolt.rules;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.acceptance.Expect.assertClose;
import static org.staybolt.acceptance.Expect.assertContains;
import static org.staybolt.acceptance.Expect.si;
import static org.staybolt.acceptance.TestMachines.messages;
import static org.staybolt.acceptance.TestMachines.value;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.evaluation.results.PartResult;

class HarrisTest {
    /** The tests rate single parts, so what makes up a whole boiler is accepted as missing. */
    private static final String ACCEPTED = Stream.of("shell", "ends", "tubes", "safety-valve")
            .map(gap -> "<accept gap='" + gap + "' reason='One part is tested.'/>")
            .collect(Collectors.joining());

    private static final String SEAMLESS = "<accept gap='seam' reason='It is drawn.'/>";

    private static PartResult boiler(String material, String part) {
        return TestMachines.check(
                        "rules='harris'",
                        "<part type='boilers:Boiler' name='b' pressure='80 psi' material='" + material + "'>" + ACCEPTED
                                + "<part name='p' type='boilers:" + part + (part.startsWith("Barrel") ? SEAMLESS : "")
                                + "</part></part>")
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

    /** The stays bear 16.22 times the pressure. Soft copper has 4000 psi at 350 °F and 3000 at 400, and steam of 200 psi is at 387.8 °F. */
    @Test
    void theRatingAllowsForTheHeatOfItsOwnSteam() {
        PartResult boiler = TestMachines.check(
                        "limits='rules' rules='harris'",
                        "<part type='boilers:Boiler' name='b' pressure='80 psi' material='copper-annealed'>" + ACCEPTED
                                + "<part type='boilers:StayedWall' name='w' thickness='0.25 in' pitch='1 in' stayDiameter='1 in / sqrt(4.055 * pi)'/></part>")
                .parts()
                .get(0);
        assertClose(si("200 psi"), value(boiler, "maxPressure"), 2e-3);
        assertClose(si("200 psi"), value(boiler, "maxPressureHarris"), 2e-3);
        assertContains(String.join(" ", boiler.notes()), "alone, the weakest part is b.w.");
    }
}
