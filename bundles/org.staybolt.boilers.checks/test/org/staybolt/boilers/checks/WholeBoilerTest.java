package org.staybolt.boilers.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.acceptance.Expect.assertClose;
import static org.staybolt.acceptance.Expect.assertContains;
import static org.staybolt.acceptance.TestMachines.value;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.staybolt.acceptance.Checkout;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.evaluation.Checker;
import org.staybolt.evaluation.results.CaseResult;
import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.evaluation.results.Verdict;

/** The rating of a boiler, and what it lacks. */
class WholeBoilerTest {
    private static final Checker CHECKER = TestMachines.CHECKER.on(LocalDate.of(2026, 1, 1));

    private static MachineResult example(String name, String old, String replacement) {
        Path file = Checkout.EXAMPLE.resolveSibling(name + ".machine");
        assertContains(Checkout.text(file), old);
        return CHECKER.showing("")
                .check(TestMachines.read(Checkout.text(file).replace(old, replacement))
                        .locatedAt(file));
    }

    private static PartResult boiler(MachineResult result) {
        return result.parts().stream()
                .filter(part -> part.shortType().equals("Boiler"))
                .findFirst()
                .orElseThrow();
    }

    /** Copper weakens as the steam gets hotter, so its rating is not in proportion to its utilisation. */
    @ParameterizedTest
    @CsvSource({"baldwin, 175 psi", "gotthard, 147 psi", "model-boiler, 100 psi", "locomotive, 5 at"})
    void itPassesJustBelowItsRatingAndFailsJustAbove(String name, String steam) {
        String typed = "value=\"" + steam + "\"";
        double rating = value(boiler(example(name, typed, typed)), "maxPressure");
        for (double factor : new double[] {0.9999, 1.0001}) {
            PartResult boiler = boiler(example(name, typed, "value=\"" + factor * rating + " Pa\""));
            assertEquals(
                    factor > 1,
                    boiler.withInnerParts().stream()
                            .anyMatch(part ->
                                    part.failsItself() && !part.shortType().matches("SafetyValve|Boiler")));
            assertClose(rating, value(boiler, "maxPressure"), 1e-5);
        }
    }

    @ParameterizedTest
    @CsvSource({"baldwin, true", "gotthard, true", "model-boiler, true", "medina, false"})
    void theExamplesHaveNoOpenGapAndAHydraulicTest(String name, boolean passes) {
        MachineResult result = CHECKER.check(TestMachines.read(Checkout.EXAMPLE.resolveSibling(name + ".machine")));
        assertEquals(List.of(), result.problems());
        assertEquals(passes ? Verdict.PASS : Verdict.FAIL, result.verdict());
        assertTrue(result.cases().stream().anyMatch(CaseResult::proof));
    }

    @ParameterizedTest
    @CsvSource({"SafetyValve, safety-valve", "Flue, tubes", "Opening, opening", "DishedEnd, dome-cover"})
    void whatIsLeftOutIsAGap(String type, String gap) {
        Path file = Checkout.EXAMPLE.resolveSibling("baldwin.machine");
        String without = Checkout.text(file).replaceAll("<part xsi:type=\"boilers:" + type + "\"[^>]*/>", "");
        assertTrue(TestMachines.gaps(CHECKER.check(TestMachines.read(without).locatedAt(file)))
                .contains("boiler " + gap));
    }

    @ParameterizedTest
    @CsvSource({
        "setPressure=\"steam\", setPressure=\"steam + 1 psi\", set-pressure",
        "12 lb/h *, 14 lb/h *, capacity",
        "steam + 4 psi, steam + 7 psi, valve-setting-fra"
    })
    void valvesThatLiftLateOrPassTooLittleFail(String old, String replacement, String id) {
        assertEquals(
                Set.of(id),
                example("baldwin", old, replacement).parts().stream()
                        .flatMap(part -> part.checks().stream())
                        .filter(check -> check.binding() && check.fails())
                        .map(CheckResult::id)
                        .collect(Collectors.toSet()));
    }

    @Test
    void anErrorInOnePartLeavesTheBoilerWithNoRating() {
        assertEquals(
                List.of(),
                boiler(example("baldwin", "0.11 in", "0.11 inn")).values().stream()
                        .map(Figure::name)
                        .filter(name -> name.startsWith("maxPressure"))
                        .toList());
    }

    @Test
    void aSeamThatIgnoresItsPlatesSurveyIsPointedOut() {
        assertContains(
                example("baldwin", "name=\"longSeam\"", "name='longSeam' thickness='9/16 in'").problems().stream()
                        .map(Problem::message)
                        .toList()
                        .toString(),
                "never wasting");
    }

    @Test
    void tubesNeedAPlateAtEachEnd() {
        Path file = Checkout.EXAMPLE.resolveSibling("baldwin.machine");
        Map.of(
                        "<part xsi:type=\"boilers:TubePlate\" name=\"tubePlate\"[^>]*/>",
                        "boiler firebox-tube-plate",
                        "(?s)<part xsi:type=\"boilers:Firebox\".*?</part>",
                        "boiler far-end")
                .forEach((part, gap) -> assertTrue(TestMachines.gaps(CHECKER.check(
                                TestMachines.read(Checkout.text(file).replaceAll(part, ""))
                                        .locatedAt(file)))
                        .contains(gap)));
    }
}
