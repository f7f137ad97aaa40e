package org.staybolt.evaluation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.acceptance.Expect.assertClose;
import static org.staybolt.acceptance.Expect.assertContains;
import static org.staybolt.acceptance.Expect.si;
import static org.staybolt.acceptance.TestMachines.check;
import static org.staybolt.acceptance.TestMachines.value;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.staybolt.acceptance.Checkout;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.evaluation.results.Verdict;
import org.staybolt.model.assignment.Assignment;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.schema.Tree;

/** The worst case governs, and a proof test has limits of its own. */
class LoadCaseTest {
    /** 1 cm² of iron that may take 300 kgf. */
    private static final String TIE =
            "<parameter name='pull' value='150 kgf'/><part type='members:Tie' name='tie' material='iron'"
                    + " force='pull'><section type='sb:Rectangle' width='1 cm' height='1 cm'/></part>\n";

    private static final String GOTTHARD =
            Checkout.text(Checkout.EXAMPLE.resolveSibling("gotthard.machine")).replaceAll("(?s)<case .*</case>", "");

    /** Inputs of that engine, each with a value to be scaled. */
    private static final List<String> SETTINGS = List.of(
            "steam=147 psi",
            "engine.speed=50 km/h",
            "engine.sprungWeight=42 t",
            "engine.centreOfGravity=76 in",
            "engine.first.packing=2 cm",
            "engine.second.spring.leafThickness=0.5 in",
            "engine.third.connectingRod.section.height=4.5 in",
            "engine.beam.frontArm=7 in",
            "engine.wheel=46 in");

    private static String loadCase(String name, String... settings) {
        return Stream.of(settings)
                .map(Assignment::parse)
                .map(set -> "<set path='" + set.path() + "' value='" + set.value() + "'/>")
                .collect(Collectors.joining("", "<case name='" + name + "'>", "</case>"));
    }

    private static String proof(String... settings) {
        return loadCase("test", settings).replace("<case ", "<case kind='proof' ");
    }

    private static CheckResult tension(MachineResult result) {
        return check(result.part("tie").orElseThrow(), "tensile-stress");
    }

    private static Map<String, CheckResult> checks(MachineResult result) {
        Map<String, CheckResult> all = new TreeMap<>();
        result.parts().forEach(part -> part.checks().forEach(check -> all.put(part.path() + " " + check.id(), check)));
        return all;
    }

    @Property(seed = "14", tries = 25, shrinking = ShrinkingMode.OFF)
    void theEnvelopeEqualsSeparateRuns(@ForAll long seed) {
        Random random = new Random(seed);
        Map<String, MachineResult> separate =
                new LinkedHashMap<>(Map.of("", TestMachines.CHECKER.check(TestMachines.read(GOTTHARD))));
        StringBuilder cases = new StringBuilder();
        for (int i = random.nextInt(1, 5); i > 0; i--) {
            String[] settings = Stream.concat(
                            Stream.of("engine.fourth.brokenSpring=" + random.nextBoolean()),
                            SETTINGS.stream()
                                    .filter(any -> random.nextInt(3) == 0)
                                    .map(set -> set + " * " + random.nextDouble(0.7, 1.3)))
                    .toArray(String[]::new);
            cases.append(loadCase("c" + i, settings));
            MachineFile file = TestMachines.read(GOTTHARD);
            Stream.of(settings).forEach(set -> Assignment.parse(set).applyTo(file.machine()));
            separate.put("c" + i, TestMachines.CHECKER.check(file));
        }
        MachineFile file = TestMachines.read(GOTTHARD.replace("</sb:Machine>", cases + "</sb:Machine>"));
        MachineResult envelope = TestMachines.CHECKER.check(file);
        assertEquals(
                separate.values().stream().map(MachineResult::verdict).reduce(Verdict.PASS, Verdict::worse),
                envelope.verdict());
        Map<String, CheckResult> worst = checks(envelope);
        separate.forEach((name, run) -> {
            Map<String, CheckResult> alone =
                    checks(TestMachines.CHECKER.showing(name).check(file));
            assertEquals(checks(run).keySet(), alone.keySet());
            checks(run).forEach((id, check) -> {
                assertEquals(check.utilisation(), alone.get(id).utilisation(), 1e-12, id);
                assertTrue(check.utilisation() <= worst.get(id).utilisation() + 1e-8, id);
            });
        });
        worst.forEach((id, check) -> assertEquals(
                checks(separate.get(check.loadCase())).get(id).utilisation(), check.utilisation(), 1e-12, id));
        assertEquals(
                value(separate.get("").parts().get(0), "totalWeight"),
                value(envelope.parts().get(0), "totalWeight"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "pull=3 * pull | 1.5",
                "tie.force=4 * force | 2",
                "tie.force=tie.force + 300 kg | 1.5",
                "pull=pull + 0.3 t | 1.5",
                "tie.section.width=width / 4 | 2",
                "iron.allowableStress=iron.allowableStress / 3 | 1.5",
                "iron.allowableStress=allowableStress / 3 | 1.5"
            })
    void aNameThatACaseChangesHasItsValueAsTyped(String setting, double utilisation) {
        MachineResult result =
                TestMachines.check(TIE + loadCase("light", "pull=pull / 2") + loadCase("heavy", setting));

        assertClose(utilisation, tension(result).utilisation(), 1e-12);
        assertEquals("heavy", tension(result).loadCase());
        assertEquals(Verdict.FAIL, result.verdict());
        assertClose(si("150 kgf"), value(result.parts().get(0), "force"), 1e-12);
    }

    @Test
    void theMachineAsTypedIsCheckedTooAndACasesNameHidesNothing() {
        MachineResult result =
                TestMachines.check(TIE.replace("height='1 cm'", "height='width'") + loadCase("width", "pull=1 N"));
        assertEquals("", tension(result).loadCase());
        assertClose(0.5, tension(result).utilisation(), 1e-12);
    }

    @Test
    void anEditReachesEveryCase() {
        MachineFile file = TestMachines.read(TestMachines.machine("", TIE + loadCase("heavy", "pull=3 * pull")));
        Session session = TestMachines.CHECKER.open(file);
        session.show("heavy");
        session.check(() -> false);
        session.set(Tree.find(file.machine(), "pull").orElseThrow(), "value", "50 kgf");
        assertClose(0.5, tension(session.check(() -> false).machine()).utilisation(), 1e-12);
        session.set(Tree.find(file.machine(), "heavy.set1").orElseThrow(), "value", "12 * pull");
        session.show(null);
        assertClose(2, tension(session.check(() -> false).machine()).utilisation(), 1e-12);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "<set path='pul' value='1 N'/> | c.set1 | no parameter or input 'pul'; did you mean 'pull'?",
                "<set path='tye.force' value='1 N'/> | c.set1 | there is no part 'tye'",
                "<set path='tie.stress' value='1 MPa'/> | c.set1 | that is a result",
                "<set path='tie.name' value='x'/> | c.set1 | cannot change name",
                "<set path='tie.force'/> | c.set1 | value is missing",
                "<set path='tie.force' value='2 m'/> | c.set1 | wrong dimension",
                "<set path='tie.material' value='irn'/> | c.set1 | unknown material",
                "<set path='pull' value='1 N'/><set path='pull.value' value='2 N'/> | c.set2 | already",
                "<set path='c.kind' value='proof'/> | c.set1 | there is no part 'c'",
                "<sett path='pull' value='1 N'/> | c | sett",
                "<!-- --> | c | it sets nothing"
            })
    void badInputIsAnErrorInTheCase(String rows, String path, String words) {
        MachineResult result = TestMachines.check(TIE + "<case name='c'>" + rows + "</case>");
        List<Problem> errors = result.problems().stream()
                .filter(problem -> problem.kind() == Problem.Kind.ERROR)
                .toList();
        assertEquals(Verdict.INVALID, result.verdict());
        assertEquals(
                List.of(path + ":3"),
                errors.stream().map(error -> error.path() + ":" + error.line()).toList());
        assertContains(errors.get(0).message(), words);
    }

    @Test
    void aParameterThatReachesNothingIsAGap() {
        MachineResult result =
                TestMachines.check("<parameter name='pull' value='1 N'/><part type='sb:Assembly' name='a'>" + TIE
                        + "</part>" + loadCase("c", "pull=9 t"));
        assertEquals(
                List.of("parameter-hidden"),
                result.problems().stream()
                        .map(problem -> problem.cause().code())
                        .toList());
        assertEquals(Verdict.INCOMPLETE, result.verdict());
        MachineResult unused =
                TestMachines.check("<parameter name='idle' value='1 N'/>" + TIE + loadCase("c", "idle=9 t"));
        assertEquals("parameter-unused", unused.problems().get(0).cause().code());
        assertEquals(Verdict.INCOMPLETE, unused.verdict());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "base='boiler-steel' | 0.9 * 235 MPa",
                "kind='steel' tensileStrength='400 MPa' allowableStress='9 MPa' | 200 MPa",
                "base='copper-annealed' elasticLimit='69 MPa' | 0.9 * 69 MPa",
                "base='cast-iron' tensileStrength='90 MPa' | 45 MPa",
                "kind='steel' allowableStress='9 MPa' | 9 MPa"
            })
    void aProofTestIsColdAndNearTheElasticLimit(String material, String limit) {
        String body = "<material name='m' " + material
                + "/><part type='boilers:Boiler' name='b' material='m' pressure='10 bar'><part type='boilers:Barrel'"
                + " name='s' diameter='1 m' thickness='1 cm'/></part>"
                + proof("b.pressure=20 bar");
        MachineResult result = TestMachines.CHECKER
                .showing("test")
                .check(TestMachines.read(TestMachines.machine("limits='rules' rules='heritage redtenbacher'", body)));
        PartResult barrel = result.part("b.s").orElseThrow();
        assertClose(si(limit), TestMachines.limit(barrel, "hoop-stress"), 1e-9);
        assertTrue(List.of("b.s seam").containsAll(TestMachines.gapsOfParts(result)));
        result.parts()
                .forEach(part -> part.checks()
                        .forEach(check -> assertTrue(
                                check.source().basis().isTheory() && !check.id().equals("temperature"), check.id())));
    }

    @ParameterizedTest
    @CsvSource({"3, 1.5", "1.2, 1"})
    void aProofTestHalvesTheSafetyAgainstBucklingDownToOne(double usual, double eased) {
        MachineResult result = TestMachines.check(
                "<part type='members:Column' name='c' material='boiler-steel' length='3 m' ends='pinned' force='1 N'"
                        + " bucklingSafety='"
                        + usual + "'><section type='sb:Circle' diameter='2 cm'/></part>" + proof("c.force=1 kN"));
        PartResult column = result.parts().get(0);
        assertClose(value(column, "eulerLoad") / eased, TestMachines.limit(column, "buckling"), 1e-12);
    }

    @Test
    void anErrorInOneCaseDoesNotSpoilAnother() {
        MachineResult result = TestMachines.check(TIE + loadCase("bad", "pul=1 N") + loadCase("good", "pull=1 N"));
        assertEquals(
                List.of(Verdict.PASS, Verdict.INVALID, Verdict.PASS),
                result.cases().stream().map(each -> each.root().verdict()).toList());
        assertEquals(Verdict.INVALID, result.verdict());
    }
}
