package org.staybolt.evaluation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.acceptance.Expect.assertContains;
import static org.staybolt.acceptance.TestMachines.gaps;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.staybolt.acceptance.Stranger;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.checks.Sheet;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.units.Measure;

/** What a provider can declare about its ratings, its typed loads and the failures that it leaves out. */
class DeclarationsTest {
    private static final String TIE =
            "<part type='members:Tie' name='%s' material='A36' force='%s'><section type='sb:Circle' diameter='2 cm'/>%s</part>";

    private static MachineResult check(Consumer<Sheet> rules, String body) {
        return new Stranger("Tie", rules).installed().check(TestMachines.read(TestMachines.machine("", body)));
    }

    private static void rated(Sheet sheet) {
        sheet.value("ratedLoad", "Rated load", Measure.FORCE)
                .rating(tie -> tie.next().stream().toList())
                .is("F_s = 2 * force");
        sheet.gap("eye", tie -> tie.number("force") > 1500, "its eye is not checked");
    }

    private static List<Boolean> ratings(String body) {
        return check(DeclarationsTest::rated, body).parts().stream()
                .map(part -> part.figure("ratedLoad").isPresent())
                .toList();
    }

    @Test
    void aRatingIsWithheldForAGapOrAnErrorInItsOwnPartOrAFurtherOne() {
        String two = TIE.formatted("a", "1 kN", "") + TIE.formatted("b", "1 kN", "");
        assertEquals(List.of(true, false, false), ratings(two + TIE.formatted("c", "2 kN", "")));
        assertEquals(List.of(true, false, false), ratings(two + TIE.formatted("c", "2 m", "")));
        assertEquals(
                List.of(true, true, true),
                ratings(two + TIE.formatted("c", "2 kN", "<accept gap='eye' reason='It has none.'/>")));
        assertEquals(List.of(false, true), ratings(two + "<case name='c'><set path='a.force' value='2 kN'/></case>"));
        assertContains(
                check(DeclarationsTest::rated, TIE.formatted("c", "2 kN", ""))
                        .parts()
                        .get(0)
                        .notes()
                        .toString(),
                "ratedLoad is absent",
                "the gap 'eye' of c");
    }

    @ParameterizedTest
    @CsvSource({"9 kN, true", "9.96 kN, false", "12 kN, false"})
    void aTypedLoadBelowTheMachinesIsAGap(String typed, boolean open) {
        Consumer<Sheet> rules = sheet -> {
            sheet.step("The pull of the machine", Measure.FORCE).is("F_m = 10 kN");
            sheet.gapBelow("force", "F_m", "the pull of the machine");
        };
        String lowered = "<case name='idle'><set path='t.force' value='1 kN'/></case>";
        assertEquals(
                open ? List.of("t low-force") : List.of(), gaps(check(rules, TIE.formatted("t", typed, "") + lowered)));
    }

    @Test
    void theVerdictNamesItsLimitsItsRulesAndWhatNoCheckCovers() {
        MachineResult result = check(
                sheet -> sheet.notChecked("a tie's rust"),
                TIE.formatted("t", "1 kN", "") + "<part type='sb:Assembly' name='a' limits='books' rules='burg'>"
                        + TIE.formatted("u", "1 kN", "") + "</part>");
        assertEquals(
                "Limits: books, practice. Binding: theory, burg.",
                result.coverage().inForce());
        assertTrue(result.coverage().ways().containsAll(List.of("a tie's rust", "the joints between parts")));
    }

    private static List<String> openEyes(String force, String acceptances) {
        Consumer<Sheet> rules = sheet -> sheet.gapsOf(
                "eye",
                tie -> tie.number("force") > 1500
                        ? new TreeMap<>(Map.of("left", "no eye", "right", "no eye"))
                        : Map.of("left", "no eye"));
        return check(rules, TIE.formatted("t", force, acceptances)).problems().stream()
                .map(Problem::subject)
                .toList();
    }

    @Test
    void anAcceptanceDoesNotHideASecondGapOfItsName() {
        String bare = "<accept gap='eye' reason='Welded.'/>";
        assertEquals(List.of(), openEyes("1 kN", bare));
        assertEquals(List.of("left", "right"), openEyes("2 kN", bare));
        assertEquals(List.of("right"), openEyes("2 kN", bare.replace("reason", "about='left' reason")));
    }
}
