package org.staybolt.evaluation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.staybolt.acceptance.Expect.assertClose;
import static org.staybolt.acceptance.Expect.assertContains;
import static org.staybolt.acceptance.Expect.si;
import static org.staybolt.acceptance.TestMachines.check;
import static org.staybolt.acceptance.TestMachines.messages;
import static org.staybolt.acceptance.TestMachines.value;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.junit.jupiter.api.Test;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.checks.Basis;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Sheet;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Verdict;
import org.staybolt.model.file.UnreadableFile;
import org.staybolt.units.Measure;

/** Names, the surroundings, materials and binding rules. */
class ReferencesTest {
    private static final String PIN =
            "<part type='shafts:CrankPin' name='pin' material='iron' length='1 cm' force='1 N' diameter=\"%s\"/>";

    private static double diameter(String body, String path) {
        MachineResult result = check(body);
        assertEquals(
                Verdict.PASS,
                result.part(path).orElseThrow().verdict(),
                result.problems().toString());
        return value(result.part(path).orElseThrow(), "diameter");
    }

    @Test
    void theNearestParameterWins() {
        assertEquals(
                2,
                diameter(
                        "<parameter name='d' value='1 m'/><part type='sb:Assembly' name='a'><parameter name='d' value='2 m'/>"
                                + PIN.formatted("d") + "</part>",
                        "a.pin"));
    }

    @Test
    void aParameterWinsOverThePartsOwnInput() {
        assertEquals(0.02, diameter(PIN.formatted("2 * length"), "pin"));
        assertEquals(6, diameter("<parameter name='length' value='3 m'/>" + PIN.formatted("2 * length"), "pin"));
        assertEquals(3, diameter("<parameter name='diameter' value='3 m'/>" + PIN.formatted("diameter"), "pin"));
    }

    @Test
    void aQuotedNameReachesAPartLaterInTheFile() {
        assertEquals(
                0.25,
                diameter(
                        PIN.formatted("'Left cylinder'.crankRadius")
                                + "<part type='locomotive:Cylinder' name='Left cylinder' bore='1 m' stroke='50 cm' pressure='1 at'/>",
                        "pin"));
    }

    @Test
    void aChainLongerThanTheStackIsFollowedAndACycleInItFound() {
        String chain = IntStream.range(0, 19_000)
                .mapToObj(i -> "<parameter name='p%d' value='p%d + 1 mm'/>".formatted(i, i + 1))
                .collect(Collectors.joining());
        assertEquals(20, diameter(chain + "<parameter name='p19000' value='1 m'/>" + PIN.formatted("p0"), "pin"), 1e-9);
        assertContains(
                messages(check(chain + "<parameter name='p19000' value='p0'/>").root()), "cycle: p0 → p1 → p2");
    }

    @Test
    void aMaterialTakesWhatItLacksFromItsBase() {
        MachineResult result = check(
                "<material name='copper' base='copper' allowableStress='10 MPa'/><material name='old' base='copper'/>"
                        + "<part type='boilers:Barrel' name='b' material='old' diameter='1 m' thickness='1 cm' pressure='1 bar'/>");
        PartResult barrel = result.parts().get(0);
        assertEquals(1e7, value(barrel, "stressLimit"));
        assertClose(si("2500 at") / 1e7, value(barrel, "burstingPressure") / value(barrel, "allowablePressure"), 1e-12);
    }

    @Test
    void warnsOfAnAllowableStressWithNoMargin() {
        assertContains(
                messages(check("<material name='m' base='copper' allowableStress='2500 kgf/cm2'/>")
                        .root()),
                "no margin of safety");
    }

    @Test
    void aRuleBindsOnlyInsideTheAssemblyThatNamesIt() {
        String barrel =
                "<part type='boilers:Barrel' name='b' material='iron' diameter='1 m' thickness='1 cm' pressure='5 at'/>";
        MachineResult result =
                check(barrel + "<part type='sb:Assembly' name='a' rules='Burg, wiebe'>" + barrel + "</part>");
        assertEquals(
                List.of(Verdict.INCOMPLETE, Verdict.FAIL, Verdict.FAIL),
                result.parts().stream().map(PartResult::verdict).toList());
        assertFalse(check(result.part("a.b").orElseThrow(), "thickness-redtenbacher")
                .binding());
    }

    @Test
    void aProviderThatThrowsSpoilsOnlyItsOwnPart() throws UnreadableFile {
        List<Consumer<Sheet>> faults = List.of(
                sheet -> sheet.value("odd", "Odd", Measure.LENGTH).is("x = force"),
                sheet -> sheet.value("odd", "Odd", Measure.LENGTH).solved("x", "no method", part -> Double.NaN),
                sheet -> sheet.check("odd", "Odd", Basis.THEORY.at("nowhere")).holds("force <= length"),
                sheet -> sheet.value("odd", "Odd", Measure.LENGTH).is("x = ("));
        for (Consumer<Sheet> fault : faults) {
            List<CheckProvider> providers = new ArrayList<>(TestMachines.PROVIDERS);
            providers.add(new Faulty(fault));
            MachineResult result = TestMachines.checker(providers)
                    .check(TestMachines.read(
                            TestMachines.machine("", PIN.formatted("1 m") + "<part type='sb:Assembly' name='a'/>")));
            assertEquals(
                    List.of(Verdict.INVALID, Verdict.PASS),
                    result.parts().stream().map(PartResult::verdict).toList());
        }
    }

    private record Faulty(Consumer<Sheet> rules) implements CheckProvider {
        @Override
        public EClass type() {
            return TestMachines.CHECKER.types().named("CrankPin").get(0);
        }

        @Override
        public void define(Sheet sheet) {
            rules.accept(sheet);
        }
    }
}
