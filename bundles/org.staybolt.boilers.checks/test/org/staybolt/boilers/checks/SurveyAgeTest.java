package org.staybolt.boilers.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.acceptance.Expect.assertClose;
import static org.staybolt.acceptance.Expect.si;
import static org.staybolt.acceptance.TestMachines.value;
import static org.staybolt.boilers.checks.Sample.assertSound;
import static org.staybolt.boilers.checks.Sample.at;
import static org.staybolt.boilers.checks.Sample.with;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.evaluation.results.Verdict;

/** A survey is judged for the day of the check, which is the first of June 2030 here. */
class SurveyAgeTest {
    private static MachineResult surveyed(String attributes) {
        return with(
                "thickness='0.38 in'",
                "thickness='s.thickness'",
                "<!-- in -->",
                "<part @Survey' name='s' unit='in' " + attributes + "/>");
    }

    /** It lost 0.02 in in ten years, and ten more have gone by. */
    @Test
    void theLossSinceTheSurveyIsTakenOff() {
        MachineResult result =
                surveyed("grid='0.36;0.37' date='2020-06-01' earlierThickness='0.38 in' earlierDate='2010-06-01'");
        assertSound(result);
        assertClose(si("0.34 in"), value(at(result, "b.box.crown"), "thickness"), 1e-4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.46 in", "4 in"})
    void aPlateWhoseTimeHasRunOutFails(String earlier) {
        MachineResult result = surveyed(
                "grid='0.36;0.37' date='2020-06-01' earlierThickness='" + earlier + "' earlierDate='2010-06-01'");
        assertEquals(Verdict.FAIL, result.verdict());
        assertTrue(at(result, "b.box.crown").failsItself());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            grid='0.36;0.37' date='2015-05-01' | b.s date
            grid='0.36;0.37' date='2032-01-01' | b.s date
            grid='0.36;0.37' date='2025' earlierThickness='0.38 in' earlierDate='2000' ahead='0 year' | b.s low-ahead
            grid='0.36;0.37' date='2025' earlierThickness='0.3 in' earlierDate='2000' | b.s readings
            grid='0.36;0.37&#10;Leaks at the third stay;' date='2025' | b.s remark
            grid='0.36;0.37&#10;No pitting, but cracked;' date='2025' | b.s remark
            grid='0.36;0.37' date='2025' notes='A crack runs from the flange.' | b.s remark
            grid='0.92;0.94' date='2025' | b.box.crown thickness
            """)
    void whatCannotBeReliedOnIsAGap(String attributes, String gap) {
        MachineResult result = surveyed(attributes);
        assertEquals(List.of(gap), TestMachines.gaps(result));
        assertTrue(result.problems().stream()
                .filter(Problem::isGap)
                .allMatch(problem -> problem.remedy().isPresent()));
        assertTrue(at(result, "b").figure("maxPressure").isEmpty());
    }

    @Test
    void aRemarkThatDeniesDamageIsNoGap() {
        assertSound(
                surveyed("grid='0.36;0.37&#10;No cracks or leaks found;' date='2015-07-01' notes='Free of cracks.'"));
    }
}
