package org.staybolt.evaluation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.acceptance.Expect.assertClose;
import static org.staybolt.acceptance.Expect.assertContains;
import static org.staybolt.acceptance.Expect.si;
import static org.staybolt.acceptance.TestMachines.check;
import static org.staybolt.acceptance.TestMachines.gaps;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.documents.layout.Paper;
import org.staybolt.documents.layout.UtilisationBand;
import org.staybolt.editing.Document;
import org.staybolt.editing.TreeEdits;
import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Verdict;
import org.staybolt.model.file.MachineFile;

/** A typed figure that is more lenient than practice or the machine is a gap, and whatever rests on it is incomplete. */
class LenientFiguresTest {
    private static final String PIPE =
            "<part type='boilers:Pipe' name='p' material='m' diameter='10 cm' thickness='1 cm' pressure='9 bar' temperature='20 °C'/>";
    private static final String TIE =
            "<part type='members:Tie' name='t' material='%s' force='%s'><section type='sb:Circle' diameter='2 cm'/></part>";
    private static final String SOUND_TIE = TIE.formatted("A36", "1 kN");

    private static List<Verdict> verdicts(MachineResult result) {
        return result.parts().stream().map(PartResult::verdict).toList();
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '"',
            value = {
                "base='boiler-steel' allowableStress='91 MPa', high-m.allowableStress",
                "base='boiler-steel' allowableStress='90 MPa', ",
                "kind='steel' allowableStress='200 MPa', high-m.allowableStress",
                "kind='steel' allowableStress='100 MPa', ",
                "allowableStress='400 MPa', high-m.allowableStress",
                "base='cast-iron' allowableStress='200 at', high-m.allowableStress",
                "base='oak' allowableStress='60 MPa', high-m.allowableStress",
                "base='boiler-steel' tensileStrength='3600 MPa', high-m.tensileStrength",
                "base='boiler-steel' tensileStrength='900 MPa', high-m.tensileStrength",
                "base='boiler-steel' tensileStrength='480 MPa', ",
                "base='copper' tensileStrength='360 MPa', high-m.tensileStrength",
                "base='boiler-steel' elasticLimit='500 MPa', high-m.elasticLimit"
            })
    void aMaterialBeyondPracticeIsOneGapAndOnlyItsPartsAreIncomplete(String material, String gap) {
        for (String limits : List.of("", "limits='books'", "limits='rules'")) {
            MachineResult result = check(
                    limits, "<material name='m' " + material + "/>" + PIPE + PIPE.replace("'p'", "'q'") + SOUND_TIE);
            Verdict own = gap == null ? Verdict.PASS : Verdict.INCOMPLETE;
            assertEquals(gap == null ? List.of() : List.of("m " + gap), gaps(result));
            assertEquals(own, result.verdict());
            assertEquals(Verdict.PASS, verdicts(result).get(2));
            if (!limits.contains("books")) {
                assertEquals(List.of(own, own, Verdict.PASS), verdicts(result));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"elasticModulus, 2100 GPa, high", "shearModulus, 800 GPa, high", "density, 785 kg/m3, low"})
    void aModulusOrADensityThatNoSteelHasIsAGap(String property, String value, String kind) {
        assertEquals(
                List.of("m " + kind + "-m." + property),
                gaps(check("<material name='m' base='A36' " + property + "='" + value + "'/>")));
    }

    @Test
    void whatIsLenientDependsOnTheDuty() {
        String steel = "<material name='m' base='axle-steel' allowableStress='150 MPa'/>";
        assertEquals(Verdict.PASS, check(steel + TIE.formatted("m", "1 kN")).verdict());
        assertEquals(
                List.of("m high-m.allowableStress"),
                gaps(
                        check(
                                steel
                                        + "<part type='shafts:Journal' name='j' material='m' diameter='10 cm' length='20 cm' load='20 kN'/>")));
    }

    @Test
    void theMachineAcceptsTheGapOfAMaterialAndTheTypedFigureThenCounts() {
        MachineResult result = check("<material name='m' base='boiler-steel' allowableStress='120 MPa'/>"
                + "<accept gap='high-m.allowableStress' reason='By the design code.'/>" + PIPE);
        assertEquals(Verdict.PASS, result.verdict());
        assertEquals("By the design code.", result.root().accepted().get(0).reason());
        assertClose(120e6, TestMachines.limit(result.parts().get(0), "hoop-stress"), 1e-9);
    }

    @Test
    void aSafetyFactorBelowFourIsAGapAndAStricterOneBindsBesideAnAllowableStress() {
        String steel = "<material name='m' base='boiler-steel' allowableStress='85 MPa'/>";
        MachineResult low = check("safetyFactor='3.9'", steel + PIPE + SOUND_TIE);
        assertEquals(List.of(" low-safetyFactor"), gaps(low));
        assertEquals(List.of(Verdict.INCOMPLETE, Verdict.PASS), verdicts(low));
        assertClose(
                60e6,
                TestMachines.limit(
                        check("safetyFactor='6'", steel + PIPE).parts().get(0), "hoop-stress"),
                1e-9);
    }

    @Test
    void aPartThatIsTypedCoolerThanItsSurroundingsIsAGapUnlessACaseCoolsIt() {
        String oven =
                "<material name='m' base='bronze'/><part type='sb:Assembly' name='a' temperature='200 °C'>%s</part>";
        assertEquals(List.of("a.p low-temperature"), gaps(check(oven.formatted(PIPE))));
        String hot = oven.formatted(PIPE.replace("20 °C", "210 °C"));
        assertEquals(
                Verdict.PASS,
                check(hot + "<case name='c'><set path='a.p.temperature' value='20 °C'/></case>")
                        .verdict());
        assertEquals(
                List.of("a.p low-temperature"),
                gaps(check(hot + "<case name='c'><set path='a.temperature' value='240 °C'/></case>")));
    }

    @ParameterizedTest
    @CsvSource({
        "4 ft - 8 in, 40 in, 56 in",
        "4ft - 8in, 40 in, 56 in",
        "4 feet − 8 1/2 in, 39.5 in, 56.5 in",
        "(4 ft - 6 in) / 2, 21 in, 27 in",
        "4 Fuss_P - 6 Zoll_P, 42 Zoll_P, 54 Zoll_P",
        "4 ft - (8 in), 40 in, ",
        "4 ft - 18 in, 30 in, ",
        "4 ft - 0 in, 48 in, ",
        "4 ft - 2 cm, 48 in - 2 cm, "
    })
    void aDashAfterFeetStaysADifferenceAndIsAGapWithBothReadings(String typed, String difference, String sum) {
        String body = "<parameter name='d' value='" + typed + "'/>" + SOUND_TIE.replace("'2 cm'", "'d'");
        MachineResult result = check(body);
        assertClose(si(difference), TestMachines.value(result.root(), "d"), 1e-12);
        assertEquals(
                sum == null ? Verdict.PASS : Verdict.INCOMPLETE,
                result.parts().get(0).verdict());
        if (sum != null) {
            MachineResult filled = filled(body);
            assertEquals(Verdict.PASS, filled.verdict());
            assertClose(si(sum), TestMachines.value(filled.root(), "d"), 1e-12);
        }
    }

    /** After the edit that the first gap offers. */
    private static MachineResult filled(String body) {
        Document document =
                new Document(TestMachines.machine("", body).getBytes(StandardCharsets.UTF_8), TestMachines.CHECKER);
        MachineResult before =
                TestMachines.CHECKER.check(MachineFile.of(document.machine().orElseThrow()));
        new TreeEdits(document).fill(before.problems().get(0).remedy().orElseThrow());
        return TestMachines.CHECKER.check(TestMachines.read(document.content().text()));
    }

    @Test
    void aCaseThatNamesAnotherOfItsOwnChangesIsAGapWithBothReadings() {
        String body = "<parameter name='pull' value='2 kN'/>" + TIE.formatted("A36", "pull")
                + TIE.formatted("A36", "1 kN").replace("'t'", "'u'")
                + "<case name='c'><set path='pull' value='4 * pull'/><set path='u.force' value='1.5 * pull'/></case>";
        MachineResult result = check(body);
        assertEquals(List.of("c.set2 old-c.set2.value"), gaps(result));
        assertContains(result.problems().get(0).message(), "3000 N", "12000 N");
        MachineResult filled = filled(body);
        assertEquals(Verdict.PASS, filled.verdict());
        assertClose(
                12e3 / (Math.PI * 1e-4),
                TestMachines.check(filled.parts().get(1), "tensile-stress")
                        .demand()
                        .figure()
                        .value(),
                1e-9);
    }

    @Test
    void aSessionFollowsAGapThatComesAndGoes() {
        MachineFile file =
                TestMachines.read(TestMachines.machine("", "<material name='m' base='boiler-steel'/>" + PIPE));
        Session session = TestMachines.CHECKER.open(file);
        EObject material = file.machine().getMaterials().get(1);
        for (String allowable : List.of("50 MPa", "150 MPa", "60 MPa", "160 MPa")) {
            session.set(material, "allowableStress", allowable);
            MachineResult result = session.check(() -> false).machine();
            assertEquals(
                    allowable.startsWith("1") ? Verdict.INCOMPLETE : Verdict.PASS,
                    result.parts().get(0).verdict());
            assertEquals(result.verdict(), result.parts().get(0).verdict());
        }
    }

    /** Redtenbacher's rule does not look at the material's strength, so it is met by a barrel that would burst. */
    @Test
    void aRuleThatIsMetByWhatWouldBurstIsNotShownAsAPass() {
        PartResult barrel = TestMachines.partIn(
                "",
                "boilers:Barrel",
                "material='m' diameter='1 m' thickness='12 mm' pressure='4 at'",
                "<material name='m' base='wrought-iron-plate' tensileStrength='100 at'/>");
        CheckResult rule = TestMachines.check(barrel, "thickness-redtenbacher");
        assertFalse(rule.fails());
        assertTrue(UtilisationBand.words(rule, barrel).startsWith("⚠ Unsafe"));
        assertEquals(Paper.Tone.CAUTION, Paper.Tone.of(rule, barrel));
    }

    @Test
    void aPartStillRestsOnTheGapWhereACodeSetsTheMargin() {
        MachineResult result = check(
                "limits='rules' rules='fra'",
                "<material name='m' base='boiler-steel' allowableStress='150 MPa'/>"
                        + PIPE.replace("/>", "><part type='boilers:Joint' name='j' efficiency='0.7'/></part>"));
        assertEquals(
                List.of(Verdict.INCOMPLETE, Verdict.INCOMPLETE),
                result.parts().stream().map(PartResult::ownVerdict).toList());
    }

    @Test
    void anAcceptanceThatIsTiedToAFigureEndsWhenThatChanges() {
        String body =
                "<material name='m' base='boiler-steel' allowableStress='%s'/><accept gap='high-m.allowableStress' about='95 MPa' reason='Tested.'/>"
                        + PIPE;
        assertEquals(Verdict.PASS, check(body.formatted("95 MPa")).verdict());
        assertEquals(Verdict.INCOMPLETE, check(body.formatted("195 MPa")).verdict());
    }

    @Test
    void theLibrarysSpringSteelIsNeitherBoilerPlateNorAxleSteel() {
        assertEquals(
                List.of("j high-material"),
                gaps(
                        check(
                                "<part type='shafts:Journal' name='j' material='spring-steel-modern' diameter='10 cm' length='20 cm' load='20 kN'/>")));
        assertEquals(List.of("p high-material"), gaps(check(PIPE.replace("'m'", "'spring-steel-modern'"))));
    }
}
