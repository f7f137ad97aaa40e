package org.staybolt.evaluation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.acceptance.Expect.assertClose;
import static org.staybolt.acceptance.Expect.si;
import static org.staybolt.acceptance.TestMachines.check;
import static org.staybolt.acceptance.TestMachines.gaps;
import static org.staybolt.acceptance.TestMachines.limit;
import static org.staybolt.acceptance.TestMachines.partIn;
import static org.staybolt.acceptance.TestMachines.value;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Verdict;

class HeatTest {
    private static MachineResult boiler(String limits, String attributes, String pipe) {
        return check(
                "limits='" + limits + "'",
                "<part type='boilers:Boiler' name='b' " + attributes
                        + "><part type='boilers:Pipe' name='p' diameter='5 cm' thickness='1 cm' " + pipe + "/></part>");
    }

    private static PartResult pipe(MachineResult result) {
        return result.part("b.p").orElseThrow();
    }

    /** IAPWS-IF97 has 453.035632 K at 1 MPa. */
    @Test
    void partsAreAsHotAsTheSteamUnlessTheyAreTold() {
        String pressure = "material='copper' pressure='1 MPa abs'";
        assertClose(453.035632, value(boiler("books", pressure, "").parts().get(0), "steamTemperature"), 1e-8);
        assertClose(453.035632, value(pipe(boiler("books", pressure, "")), "temperature"), 1e-8);
        assertClose(
                453.035632,
                value(pipe(boiler("books", "material='copper'", "pressure='1 MPa abs'")), "temperature"),
                1e-8);
        assertClose(293.15, value(pipe(boiler("books", pressure + " temperature='20 °C'", "")), "temperature"), 1e-12);
        assertClose(500, value(pipe(boiler("books", pressure, "temperature='500 K'")), "temperature"), 1e-12);
    }

    @Test
    void aColdShedDoesNotCoolTheBoilerInIt() {
        MachineResult result = check(
                "",
                "<part type='sb:Assembly' name='shed' temperature='10 °C'><part type='boilers:Boiler' name='b' pressure='1 MPa abs'/></part>");
        assertClose(453.035632, value(result.parts().get(1), "temperature"), 1e-8);
    }

    @ParameterizedTest
    @CsvSource({
        "copper-annealed, 300 °F, 26 MPa",
        "copper-annealed, 375 °F, 3500 psi",
        "copper-annealed, 400 °F, 3000 psi",
        "copper, 360 °F, 2500 at / 6 * (1 - 0.000014 * 300^2 / 14.8)",
        "bronze, 360 °F, 200 MPa / 6 * (1 - 0.000014 * 300^2 / 14.8)",
        "boiler-steel, 650 °F, 90 MPa"
    })
    void heatLowersTheLimitOfCopper(String material, String temperature, String expected) {
        MachineResult result = boiler(
                "practice", "pressure='1 bar' material='" + material + "' temperature='" + temperature + "'", "");
        assertClose(si(expected), limit(pipe(result), "hoop-stress"), 1e-9);
        assertFalse(result.root().standing().fails());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "material='copper-annealed' pressure='20 bar'",
                "material='brass' pressure='20 bar'",
                "material='boiler-steel' pressure='1 bar' temperature='660 °F'"
            })
    void whatIsTooHotFailsUnderAllLimits(String boiler) {
        for (String limits : List.of("books", "practice", "rules")) {
            assertTrue(check(pipe(boiler(limits, boiler, "")), "temperature").fails());
            assertEquals(Verdict.FAIL, boiler(limits, boiler, "").verdict());
        }
    }

    @Test
    void softCopperStaysInASteelPlateAreTooHotToo() {
        PartResult wall = partIn(
                "limits='practice'",
                "boilers:StayedWall",
                "material='boiler-steel' stayMaterial='copper-annealed' temperature='220 °C' thickness='1 cm' pitch='9 cm' stayDiameter='3 cm' pressure='1 bar'",
                "");
        assertEquals(Verdict.FAIL, wall.verdict());
    }

    @Test
    void copperIsSoftUnlessItSaysOtherwise() {
        for (String temper : List.of("", "temper='firebox'")) {
            PartResult pipe = partIn(
                    "limits='practice'",
                    "boilers:Pipe",
                    "material='m' diameter='5 cm' thickness='1 cm' pressure='1 bar'",
                    "<material name='m' kind='copper' tensileStrength='240 MPa' " + temper + "/>");
            assertClose(temper.isEmpty() ? 26e6 : 40e6, limit(pipe, "hoop-stress"), 1e-9);
        }
    }

    @Test
    void heatThatIsNotKnownIsAGap() {
        assertEquals(
                List.of("p heat"),
                gaps(
                        check(
                                "",
                                "<part type='boilers:Pipe' name='p' material='copper-annealed' diameter='5 cm' thickness='1 cm' pressure='25 bar'/>")));
        assertTrue(
                gaps(boiler("practice", "pressure='5 bar' material='oak'", "")).contains("b.p heat"));
    }
}
