package org.staybolt.evaluation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.acceptance.Expect.assertClose;
import static org.staybolt.acceptance.Expect.assertContains;
import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.LINE_FORCE;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.staybolt.acceptance.Checkout;
import org.staybolt.acceptance.Expect;
import org.staybolt.acceptance.Stranger;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.checks.Basis;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Duty;
import org.staybolt.checks.Failure;
import org.staybolt.checks.Pen;
import org.staybolt.checks.Role;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Verdict;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.file.MachineFile;
import org.staybolt.units.Measure;

/** Providers meet only through what they declare, and a mistaken name is never silent. */
class ContractsTest {
    private static final String BARREL =
            "<part type='boilers:Barrel' name='a' material='iron' diameter='1 m' thickness='12 mm' pressure='1 at'/>";
    private static final Source CODE = new Basis("code", "A code").at("§1");

    /** A tie stands in the front wheelset, and no spring. */
    private static final String ENGINE =
            "<part type='locomotive:Locomotive' name='e' material='iron' sprungWeight='10 kN' centreOfGravity='1"
                    + " m'><part type='locomotive:Wheelset' name='front' position='0 m' wheelDiameter='1 m'"
                    + " unsprungWeight='1 kN' springStiffness='100 kN/m'><part type='members:Tie' name='tie' force='1"
                    + " kN'><section type='sb:Circle' diameter='2 cm'/></part></part><part type='locomotive:Wheelset'"
                    + " name='rear' position='2 m' wheelDiameter='1 m' unsprungWeight='1 kN' springStiffness='100"
                    + " kN/m'/></part>";

    private static MachineResult check(Checker checker, String body) {
        return checker.check(TestMachines.read(TestMachines.machine("", body)));
    }

    @Test
    void noBuiltInSheetHasAMistake() {
        Checker verifying = TestMachines.checker(TestMachines.PROVIDERS);
        verifying.types().all().forEach(type -> assertEquals(List.of(), verifying.mistakes(type), type.getName()));
    }

    /** The example's sprung and unsprung weights are 15 000, 1350, 2600 and 1100 kgf. */
    @Test
    void aStrangersLetterChangesNoResult() {
        Checker checker =
                new Stranger("Wheelset", sheet -> sheet.step("Unused", FORCE).is("V = unsprungWeight")).installed();
        MachineResult result = checker.check(TestMachines.read(Checkout.text(Checkout.EXAMPLE)));
        assertClose(
                Expect.si("20050 kgf"), TestMachines.value(result.part("engine").orElseThrow(), "totalWeight"), 1e-9);
    }

    /** Whichever letter it takes, and on whichever type. Its class sorts before the built-in providers. */
    @ParameterizedTest
    @MethodSource("org.staybolt.acceptance.Checkout#machines")
    void noLetterOfAnyStrangerChangesAnyResult(Path file) {
        MachineFile machine = TestMachines.read(Checkout.text(file)).locatedAt(file);
        List<CheckProvider> providers = new ArrayList<>(TestMachines.PROVIDERS);
        providers.add(new Stranger(
                ModelPackage.Literals.ELEMENT,
                sheet -> Stream.of(
                                "A K Kx J V Vx x_c p n y l e m s t δ3 L_1 σ_s σ_t σ_c σ_α σ_max c_ring l_s τ_T θ_s σ_v M_sag u_w A_t R_i TS"
                                        .split(" "))
                        .forEach(letter -> sheet.step("Unused", LENGTH).is(letter + " = 1 m"))));
        assertEquals(
                figures(TestMachines.CHECKER.check(machine)),
                figures(TestMachines.checker(providers).check(machine)));
    }

    private static List<String> figures(MachineResult result) {
        return result.parts().stream()
                .flatMap(part -> Stream.concat(
                        part.values().stream().map(value -> value.path() + value.value()),
                        part.checks().stream().map(check -> check.id() + check.utilisation())))
                .toList();
    }

    static Stream<Arguments> mistakes() {
        return Stream.of(
                mistake(
                        "did you mean 'hoop-stress'",
                        sheet ->
                                sheet.check("c", "C", CODE).beside("hoop-stres").holds("thickness <= diameter")),
                mistake(
                        "not a theory check",
                        sheet -> sheet.check("c", "C", CODE)
                                .covers("thickness-burg")
                                .holds("thickness <= diameter")),
                mistake(
                        "does not end with holds",
                        sheet -> sheet.check("c", "C", CODE).when(part -> false)),
                mistake(
                        "did you mean 'thickness'",
                        sheet -> sheet.check("c", "C", CODE).when(part -> false).holds("thicknes <= diameter")),
                mistake(
                        "'P_x'",
                        sheet -> sheet.check("c", "C", CODE)
                                .when(part -> false)
                                .failsAt("P_x", Failure.BUCKLING)
                                .holds("thickness <= diameter")),
                mistake("'diametre'", sheet -> sheet.letters("D = diametre")),
                mistake("stands for itself", sheet -> sheet.letters("a = b, b = a")),
                mistake("'material.allowableStres'", sheet -> sheet.letters("σ = material.allowableStres")),
                mistake("'boiler.pressure'", sheet -> sheet.letters("p = boiler.pressure")),
                mistake("'parent.presure'", sheet -> sheet.letters("p = parent.presure")),
                mistake(
                        "'rivetDiametre'",
                        sheet -> sheet.step("Sum", LENGTH).sum("d = rivetDiametre", part -> List.of())),
                mistake("'pitchh'", sheet -> sheet.step("Never used", LENGTH).is("x = pitchh")),
                mistake("has no formula", sheet -> sheet.step("Unfinished", LENGTH)),
                mistake(
                        "did you mean 'wroughtIron'",
                        sheet -> sheet.step("X", LENGTH)
                                .forMaterials("wroughtiron")
                                .is("x = diameter")),
                mistake(
                        "'stayMaterial'",
                        sheet -> sheet.step("X", LENGTH)
                                .forMaterialsOf("stayMaterial", "steel")
                                .is("x = diameter")),
                mistake(
                        "'thicknes'",
                        sheet -> sheet.step("X", LENGTH)
                                .refuseWhen(part -> false, "thicknes", "no")
                                .is("x = diameter")));
    }

    private static Arguments mistake(String words, Consumer<Sheet> rules) {
        return Arguments.of(words, rules);
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void aMistakenNameStopsTheCheck(String words, Consumer<Sheet> rules) {
        PartResult barrel =
                check(new Stranger("Barrel", rules).installed(), BARREL).parts().get(0);
        assertEquals(Verdict.INVALID, barrel.verdict());
        assertEquals(
                "provider-mistake",
                barrel.problems().stream()
                        .filter(problem -> problem.message().contains(words))
                        .findFirst()
                        .orElseThrow(() -> new AssertionError(barrel.problems()))
                        .cause()
                        .code());
    }

    static Stream<Consumer<Sheet>> mistakesInCode() {
        return Stream.<Predicate<Subject>>of(
                        part -> part.isTyped("thicknes"),
                        part -> part.is("material", "stel"),
                        part -> part.hasKind("materiel"),
                        part -> part.isTyped("material.strength"),
                        part -> part.has("r"),
                        part -> part.part("diameter").isPresent())
                .map(condition -> sheet -> sheet.warn("odd", condition, "odd"));
    }

    @ParameterizedTest
    @MethodSource("mistakesInCode")
    void aMistakenNameInAConditionIsAnError(Consumer<Sheet> rules) {
        assertEquals(
                Verdict.INVALID,
                check(new Stranger("Barrel", rules).installed(), BARREL).verdict());
    }

    /** The barrel's own sheet has r for its inside radius. */
    @Test
    void noProviderReadsAnotherSheetsLetter() {
        Stranger reader = new Stranger(
                "Barrel", sheet -> sheet.value("twice", "Twice", LENGTH).is("x = 2 * r"));
        assertContains(
                TestMachines.messages(check(reader.installed(), BARREL).parts().get(0)),
                "'r', which is a letter of another provider's sheet");
    }

    @Test
    void aSecondProviderOfATypeCannotReplaceItsDutyItsInputsOrASharedStep() {
        for (Consumer<Sheet> rules : List.<Consumer<Sheet>>of(
                sheet -> sheet.fallback("springStiffness").is("k = 1 N/m"),
                sheet -> sheet.value("preload", "Mine", FORCE).is("V = 1 N"),
                sheet -> sheet.step("Mine", FORCE).sharedAs("preload").is("V = 1 N"))) {
            assertEquals(
                    Verdict.INVALID,
                    check(new Stranger("Wheelset", rules).installed(), ENGINE).verdict());
        }
        assertEquals(
                Verdict.INVALID,
                check(new Stranger("Tie", sheet -> sheet.duty(Duty.AXLE)).installed(), ENGINE)
                        .verdict());
    }

    @Test
    void anExtensionCannotTakeTheNameOfAnInputOrAMass() {
        for (String name : List.of("x", "temperature", "length", "ownMass")) {
            for (Consumer<Sheet> rules : List.<Consumer<Sheet>>of(
                    sheet -> sheet.value(name, "Mine", LENGTH).is("a = 3 m"),
                    sheet -> sheet.step("Mine", LENGTH).sharedAs(name).is("a = 3 m"))) {
                MachineResult result = check(new Stranger("Barrel", rules).installed(), BARREL);
                assertEquals(Verdict.INVALID, result.verdict());
                assertContains(result.problems().toString(), "the name " + name + " is used twice");
            }
        }
    }

    @Test
    void aProviderThatCallsAMissingMethodIsToBeRebuilt() {
        Stranger stale = new Stranger("Barrel", sheet -> {
            throw new NoSuchMethodError("Sheet.warn");
        });
        MachineResult result = check(stale.installed(), BARREL);
        assertEquals(Verdict.INVALID, result.verdict());
        assertContains(result.problems().toString(), "the bundle stranger does not fit", "Sheet.warn", "rebuild it");
    }

    @Test
    void aPartIsASpringOnlyIfItSaysSo() {
        Consumer<Sheet> stiff =
                sheet -> sheet.value("stiffness", "Stiffness", LINE_FORCE).is("k = 100 kN/m");
        Predicate<Checker> hasSpring =
                checker -> !TestMachines.gaps(check(checker, ENGINE)).contains("e.front spring");
        assertFalse(hasSpring.test(new Stranger("Tie", stiff).installed()));
        assertTrue(hasSpring.test(new Stranger("Tie", stiff.andThen(sheet -> sheet.plays(Role.SPRING))).installed()));
        assertContains(
                check(new Stranger("Tie", sheet -> sheet.plays(Role.SPRING)).installed(), ENGINE)
                        .problems()
                        .toString(),
                "the role spring needs an input or value stiffness");
    }

    @Test
    void anExtensionCannotEaseABuiltInTypeOrPassOffAWarningAsAnother() {
        String teeth =
                "<part type='shafts:GearTeeth' name='t' material='iron' force='1 kN' thickness='2 cm' width='9 cm'"
                        + " height='2 cm'/>";
        for (Consumer<Sheet> rules : List.<Consumer<Sheet>>of(
                sheet -> sheet.duty(Duty.WORST_LEAF),
                sheet -> sheet.preset("width").is("b = 1 m"),
                sheet -> sheet.warn("gap", part -> true, "x"))) {
            assertEquals(
                    Verdict.INVALID,
                    check(new Stranger("GearTeeth", rules).installed(), teeth).verdict());
        }
    }

    @Test
    void aNegativeDemandAndALabelWithNoCaptionAreWarnedOf() {
        MachineResult result = check(
                new Stranger("Barrel", sheet -> {
                            sheet.step("Slip", Measure.LENGTH).is("x = -diameter");
                            sheet.check("slip", "Slip", CODE).holds("x <= thickness");
                            sheet.sketch((part, pen) -> pen.label(0, 0, Pen.Side.LEFT, null));
                        })
                        .installed(),
                BARREL);
        assertTrue(result.problems().stream()
                .map(problem -> problem.cause().code())
                .toList()
                .containsAll(List.of("negative-demand", "sketch-failed")));
    }
}
