package org.staybolt.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.acceptance.Expect.assertClose;
import static org.staybolt.acceptance.Expect.assertContains;
import static org.staybolt.acceptance.Expect.si;
import static org.staybolt.acceptance.TestMachines.check;
import static org.staybolt.acceptance.TestMachines.messages;
import static org.staybolt.acceptance.TestMachines.value;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.staybolt.documents.wording.Working;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.Origin;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.evaluation.results.Tally;
import org.staybolt.evaluation.results.Trace;
import org.staybolt.evaluation.results.Verdict;
import org.staybolt.model.Group;
import org.staybolt.model.file.MachineFile;
import org.staybolt.units.expression.Expression;
import org.staybolt.units.expression.Printer;
import org.staybolt.units.quantity.Quantity;
import org.staybolt.units.quantity.Unit;
import org.staybolt.units.quantity.UnitSystem;

/** The locomotive that ships, and properties that hold for any machine, tried on it. */
class ExampleTest {
    private static final String TEXT = Checkout.text(Checkout.EXAMPLE);

    private static MachineResult checkWith(String old, String replacement) {
        assertContains(TEXT, old);
        return TestMachines.CHECKER.check(TestMachines.read(TEXT.replace(old, replacement)));
    }

    private static Map<String, Double> utilisations(MachineResult result, boolean theoryOnly) {
        Map<String, Double> all = new TreeMap<>();
        for (PartResult part : result.parts()) {
            part.checks().stream()
                    // The strips along a backhead's edges keep their width, and a rod's whip grows with its size.
                    .filter(check -> !theoryOnly
                            || check.source().basis().isTheory()
                                    && !part.path().endsWith("backBraces")
                                    && !check.id().matches("backhead.*|rod-stress"))
                    .forEach(check -> all.put(part.path() + " " + check.id(), check.utilisation()));
        }
        return all;
    }

    private static void assertSameChecks(MachineResult expected, MachineResult actual, boolean theoryOnly) {
        Map<String, Double> got = utilisations(actual, theoryOnly);
        assertEquals(utilisations(expected, theoryOnly).keySet(), got.keySet());
        utilisations(expected, theoryOnly)
                .forEach((name, utilisation) -> assertEquals(utilisation, got.get(name), 1e-9, name));
    }

    @Test
    void passesWithNoWarningAndMeetsRedtenbacherToo() {
        MachineResult result = checkWith("units=\"technical\"", "rules=\"redtenbacher\"");
        assertEquals(
                List.of(), TestMachines.CHECKER.check(TestMachines.read(TEXT)).problems());
        assertEquals(Verdict.PASS, result.verdict());
        assertTrue(result.parts().size() >= 30);
    }

    @ParameterizedTest
    @CsvSource({
        "5 at, 40 at, Barrel Sphere RivetedSeam StayedWall CrownBars Opening Flue TubePlate Braces CrankPin CrankAxle"
                + " ConnectingRod Pipe",
        "15000 kgf, 45000 kgf, LeafSpring Suspension Journal Axle CrankAxle Frame"
    })
    void oneFigureReachesAllThatDependsOnIt(String old, String raised, String types) {
        Set<String> failing = checkWith("\"" + old + "\"", "\"" + raised + "\"").parts().stream()
                .filter(part -> part.ownVerdict() == Verdict.FAIL)
                .map(PartResult::shortType)
                .collect(Collectors.toSet());
        assertEquals(Set.of(types.split(" ")), failing);
    }

    @Test
    void anUnloadedWheelsetFailsTheEngineAndLeavesItsPartsChecked() {
        MachineResult result = checkWith("169 cm", "20 cm");
        assertEquals(Verdict.FAIL, result.verdict());
        assertTrue(check(result.part("engine").orElseThrow(), "unloading").fails());
        assertContains(messages(result.part("engine.trailing").orElseThrow()), "unloaded");
    }

    @Property(seed = "7", tries = 15)
    void resultsDependNeitherOnTheUnitsTypedNorOnTheOrderOfParts(@ForAll long seed) {
        Random random = new Random(seed);
        String retyped = Pattern.compile("=\"([\\d.]+ [a-z/]+)\"").matcher(TEXT).replaceAll(match -> {
            Quantity quantity = Expression.parse(match.group(1)).evaluate(name -> null);
            Unit unit = UnitSystem.values()[random.nextInt(UnitSystem.values().length)].unit(quantity.dimension());
            return "=\"" + unit.count(quantity.value()) + " " + unit.symbol() + "\"";
        });
        MachineFile file = TestMachines.read(retyped);
        file.machine().eAllContents().forEachRemaining(element -> {
            if (element instanceof Group group && !group.getParts().isEmpty()) {
                group.getParts().move(0, random.nextInt(group.getParts().size()));
            }
        });
        assertSameChecks(TestMachines.CHECKER.check(TestMachines.read(TEXT)), TestMachines.CHECKER.check(file), false);
    }

    /** Lengths by λ, forces by λ² and speeds by √λ leave every stress, and the ratio to resonance, as it was. A smaller boiler would be brazed. */
    @Property(seed = "8", tries = 10)
    void aScaleModelHasTheSameUtilisationsByTheory(@ForAll @DoubleRange(min = 0.35, max = 8) double scale) {
        Map<String, Double> powers =
                Map.of("cm", 1.0, "m", 1.0, "kgf", 2.0, "m/s", 0.5, "at", 0.0, "kg/h", 2.0, "kg", 2.0);
        String scaled = Pattern.compile("([\\d.]+) (cm|m/s|m|kgf|kg/h|kg|at)\"")
                .matcher(TEXT)
                .replaceAll(match -> Double.parseDouble(match.group(1)) * Math.pow(scale, powers.get(match.group(2)))
                        + " " + match.group(2) + "\"");
        assertSameChecks(
                TestMachines.CHECKER.check(TestMachines.read(TEXT)),
                TestMachines.CHECKER.check(TestMachines.read(scaled)),
                true);
    }

    /** What a reader with a calculator would do with each line of numbers. */
    @ParameterizedTest
    @EnumSource(UnitSystem.class)
    void theNumbersShownGiveTheResultShown(UnitSystem units) {
        int lines = 0;
        for (PartResult part : Checkout.machines().stream()
                .flatMap(file -> TestMachines.CHECKER.check(TestMachines.read(file)).parts().stream())
                .toList()) {
            for (Figure step : new Trace(part).ofValues(part).steps()) {
                if (step.origin() instanceof Origin.Formula formula) {
                    String shown = Printer.print(formula.expression(), Working.numbers(formula, units));
                    String typed = shown.replace("√", "sqrt")
                            .replace("∛", "cbrt")
                            .replaceAll("(sqrt|cbrt)([\\d.]+)", "$1($2)")
                            .replaceAll("\\|(.*?)\\|", "abs($1)");
                    double unit = formula.units() == null
                            ? 1
                            : Origin.Formula.unitSize(
                                    formula.units(), step.quantity().dimension());
                    assertEquals(
                            step.value(),
                            si(typed) * unit,
                            Math.abs(step.value()) * 5e-3 + 1e-12,
                            step.path() + ": " + shown);
                    lines++;
                }
            }
        }
        assertTrue(lines > 500);
    }

    @Test
    void theSnakeStandsOnItsWheelsAsBourneSays() {
        MachineResult snake = example("snake");
        Map.of("leading", 8, "driving", 6, "trailing", 5)
                .forEach((name, tons) -> assertClose(
                        tons * si("2240 lbf"),
                        value(snake.part("engine." + name).orElseThrow(), "railLoad"),
                        1e-9));
        assertNotEquals(Verdict.INVALID, snake.verdict());
    }

    @Test
    void theMillPassesAndTheOvalBoilerPassesOnlyByItsAuthor() {
        assertEquals(Verdict.PASS, example("water-mill").verdict());
        for (String shell : List.of("boiler.free", "boiler.tied")) {
            PartResult oval = example("oval-boiler").part(shell).orElseThrow();
            oval.checks().forEach(check -> assertEquals(check.source().basis().isTheory(), check.fails(), check.id()));
            assertContains(messages(oval), "Redtenbacher's rule is unsafe here");
        }
    }

    @Test
    void theFrameHandsAllSpringLoadsToTheBoiler() {
        MachineResult engine = example("locomotive");
        PartResult frame = engine.part("engine.frame").orElseThrow();
        double others = Stream.of("smokebox", "fireboxFront", "fireboxRear")
                .mapToDouble(support -> value(frame, support + ".reaction"))
                .sum();
        assertClose(si("15000 kgf") / 2, value(frame, "barrelForce") - others, 1e-9);
    }

    private static MachineResult example(String name) {
        return TestMachines.CHECKER.check(
                TestMachines.read(Checkout.text(Checkout.EXAMPLE.resolveSibling(name + ".machine"))));
    }

    @Test
    void theModelBoilerPassesWithNoWarningAndTheSnakeSaysWhyAPartIsOver() {
        assertEquals(List.of(), example("model-boiler").problems());
        assertEquals(Verdict.PASS, example("model-boiler").verdict());
        assertEquals(
                List.of("engine.boiler.firebox.innerWalls"),
                Tally.of(example("snake").parts()).failing().stream()
                        .map(PartResult::path)
                        .toList());
        assertContains(Checkout.text(Checkout.EXAMPLE.resolveSibling("snake.machine")), "Over the limit");
    }

    /** Each state of the tutorial has the figure that the page gives, and no warning but the gap that it explains. */
    @ParameterizedTest
    @CsvSource({
        "0.3 cm, '', 122 %",
        "0.6 cm, '', 61 %",
        "0.6 cm, pitch='pitchRedtenbacher', 125 %",
        "0.6 cm, pitch='4.5 cm' rows='2', 91 %"
    })
    void theTutorialMeetsWhatItSays(String thickness, String seam, String percent) {
        MachineResult result = check(
                "limits='practice'",
                "<part type='boilers:Boiler' name='b' pressure='6 at' material='wrought-iron-plate'><part"
                        + " type='boilers:Barrel' name='barrel' diameter='100 cm' thickness='"
                        + thickness + "'>"
                        + (seam.isEmpty()
                                ? ""
                                : "<part type='boilers:RivetedSeam' name='s' rivetDiameter='1.2 cm'"
                                        + " margin='marginRedtenbacher' "
                                        + seam + "/>")
                        + "</part></part>");
        assertEquals(
                percent,
                result.root()
                        .worstPart()
                        .orElseThrow()
                        .governing()
                        .orElseThrow()
                        .percent());
        assertEquals(
                "ends tubes safety-valve" + (seam.isEmpty() ? " seam" : ""),
                result.problems().stream().map(Problem::gap).collect(Collectors.joining(" ")));
        assertContains(Checkout.text(Checkout.ROOT.resolve("docs/tutorial-boiler.md")), "at " + percent);
    }
}
