package org.staybolt.evaluation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.staybolt.acceptance.Expect.assertContains;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.staybolt.acceptance.Stranger;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Sheet;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Verdict;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.schema.Types;
import org.staybolt.units.Measure;

/** Bundles that are missing or broken. The packaged product is tried with real jars by releng/package-test. */
class ExtensionTest {
    private static final String BARRELS =
            "<part type='boilers:Barrel' name='a' material='iron' diameter='1 m' thickness='12 mm' pressure='1 at'>"
                    + TestMachines.SEAMLESS + "</part>"
                    + "<part type='boilers:Barrel' name='b' material='iron' diameter='2 m' thickness='12 mm' pressure='1 at'>"
                    + TestMachines.SEAMLESS + "</part>"
                    + "<part type='boilers:Sphere' name='c' material='iron' diameter='1 m' thickness='12 mm' pressure='1 at'>"
                    + TestMachines.SEAMLESS + "</part>";

    private static List<Verdict> verdicts(Stream<CheckProvider> providers) {
        return TestMachines.checker(providers.toList())
                .check(TestMachines.read(TestMachines.machine("", BARRELS)))
                .parts()
                .stream()
                .map(PartResult::verdict)
                .toList();
    }

    private static List<Verdict> verdictsWith(Consumer<Sheet> rules) {
        EClass barrel = TestMachines.CHECKER.types().named("Barrel").get(0);
        return verdicts(Stream.concat(TestMachines.PROVIDERS.stream(), Stream.of(new Stranger(barrel, rules))));
    }

    @SuppressWarnings("unchecked")
    private static <T extends Throwable> double raise(Throwable thrown) throws T {
        throw (T) thrown;
    }

    static Stream<Throwable> troubles() {
        return Stream.of(
                new NullPointerException(),
                new IOException(),
                new NoClassDefFoundError(),
                new StackOverflowError(),
                new Error());
    }

    @ParameterizedTest
    @MethodSource("troubles")
    void aRuleThatThrowsSpoilsOnlyItsOwnPart(Throwable thrown) {
        List<Verdict> expected = List.of(Verdict.PASS, Verdict.INVALID, Verdict.PASS);
        assertEquals(
                expected,
                verdictsWith(sheet -> sheet.value("odd", "Odd", Measure.NUMBER)
                        .solved("x", "", part -> part.number("diameter") > 1.5 ? raise(thrown) : 1)));
        assertEquals(
                expected,
                verdictsWith(
                        sheet -> sheet.warn("odd", part -> part.number("diameter") > 1.5 && raise(thrown) > 0, "")));
    }

    @ParameterizedTest
    @MethodSource("troubles")
    void rulesThatCannotBeWrittenSpoilOnlyTheirType(Throwable thrown) {
        assertEquals(List.of(Verdict.INVALID, Verdict.INVALID, Verdict.PASS), verdictsWith(sheet -> raise(thrown)));
    }

    @Test
    void aRuleSetAloneNeverPassesAPart() {
        assertEquals(
                Collections.nCopies(3, Verdict.INVALID),
                verdicts(TestMachines.PROVIDERS.stream().filter(CheckProvider::supplements)));
    }

    @Test
    void aPartOfAMissingBundleIsNotCheckedAndSurvivesASaveInItsPlace() {
        String stranger =
                "\n<part xmlns:x='urn:example:ropes:1' type='x:Rope' name='r'  lay = 'Z'><!-- spliced --><strand n='3'>hemp</strand></part>\n";
        String xml = TestMachines.machine("", BARRELS.replaceFirst("</part>", "</part>" + stranger));
        MachineFile file = TestMachines.read(xml);
        MachineResult result = TestMachines.CHECKER.check(file);
        assertEquals(
                List.of(Verdict.PASS, Verdict.INVALID, Verdict.PASS, Verdict.PASS),
                result.parts().stream().map(PartResult::verdict).toList());
        assertContains(TestMachines.messages(result.parts().get(1)), "urn:example:ropes:1");
        file.machine().getParts().get(0).setName("front");
        assertEquals(xml.replace("name='a'", "name=\"front\""), file.toText());
    }

    @Test
    void aModelThatFilesCannotHoldIsRefused() {
        EPackage family = EcoreUtil.copy(
                TestMachines.CHECKER.types().named("Barrel").get(0).getEPackage());
        EAttribute pressure =
                ((EClass) family.getEClassifier("Boiler")).getEAttributes().get(0);
        EcoreUtil.setAnnotation(pressure, "urn:staybolt:input", "measure", "presure");
        assertContains(
                assertThrows(IllegalArgumentException.class, () -> Types.verify(family))
                        .getMessage(),
                "boilers:Boiler.pressure");
    }
}
