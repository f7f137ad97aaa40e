package org.staybolt.evaluation.sketches;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.staybolt.acceptance.Expect.assertContains;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.staybolt.acceptance.Checkout;
import org.staybolt.acceptance.Stranger;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.checks.Pen;
import org.staybolt.evaluation.Checker;
import org.staybolt.evaluation.EvaluatedMachine;
import org.staybolt.evaluation.providers.FailureLog;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.evaluation.results.Verdict;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Types;

class SketcherTest {
    private static final String BARREL =
            "<part type='boilers:Barrel' name='a' material='iron' diameter='1 m' thickness='12 mm' pressure='1 at'>"
                    + TestMachines.SEAMLESS + "</part>";

    private static List<Problem> drawingProblems(Checker checker, MachineFile file) {
        EvaluatedMachine machine = new EvaluatedMachine(checker, file, () -> false);
        machine.parts().forEach(machine::sketch);
        Stream.of(OrthographicView.values()).forEach(aspect -> machine.elevation(file.machine(), aspect));
        return machine.result().problems().stream()
                .filter(problem -> problem.cause().code().equals("sketch-failed"))
                .toList();
    }

    @Test
    void aSketchThatThrowsIsOneWarningAndItsStackTraceIsLogged() {
        List<Throwable> logged = new ArrayList<>();
        FailureLog.sendTo((what, thrown) -> logged.add(thrown));
        RuntimeException thrown = new IllegalStateException("no ink");
        Checker checker = new Stranger(
                        "Barrel",
                        sheet -> sheet.sketch((part, pen) -> {
                            throw thrown;
                        }))
                .installed();
        MachineFile file = TestMachines.read(TestMachines.machine("", BARREL));
        assertContains(checker.check(file).warnings().toString(), "no ink");
        assertEquals(Verdict.PASS, checker.check(file).verdict());
        assertEquals(
                List.of("a:2"),
                drawingProblems(checker, file).stream()
                        .map(problem -> problem.path() + ":" + problem.line())
                        .toList());
        assertEquals(List.of(thrown), logged);
    }

    @Test
    void soIsAnElevationThatThrowsOrNamesNothing() {
        Checker checker = new Stranger(
                        "Barrel",
                        sheet -> sheet.elevation((part, pen) -> pen.circle(Pen.Ink.BODY, 0, 0, part.number("radius"))))
                .installed();
        assertContains(
                drawingProblems(checker, TestMachines.read(TestMachines.machine("", BARREL)))
                        .toString(),
                "the elevation is not drawn",
                "radius");
    }

    /** A part that lacks a size is not drawn, and that is no fault of its provider. */
    @ParameterizedTest
    @MethodSource("org.staybolt.acceptance.Checkout#machines")
    void noBuiltInSketchThrowsWhileAMachineIsHalfBuilt(Path example) {
        Random random = new Random(1855);
        for (int round = 0; round < 25; round++) {
            MachineFile file = TestMachines.read(Checkout.text(example)).locatedAt(example);
            List<EObject> elements = new ArrayList<>();
            file.machine().eAllContents().forEachRemaining(elements::add);
            for (int change = 0; change < round; change++) {
                EObject element = elements.get(random.nextInt(elements.size()));
                List<Input> inputs = Types.inputs(element.eClass());
                if (inputs.isEmpty() || random.nextInt(4) == 0) {
                    EcoreUtil.remove(element);
                } else {
                    element.eUnset(inputs.get(random.nextInt(inputs.size())).attribute());
                }
            }
            assertEquals(List.of(), drawingProblems(TestMachines.CHECKER, file));
        }
    }

    @Test
    void norDoesThatOfANewPart() {
        for (EClass type : TestMachines.CHECKER.types().fitting(ModelPackage.Literals.GROUP__PARTS)) {
            MachineFile file =
                    TestMachines.read(TestMachines.machine("", "<part type='" + Types.id(type) + "' name='new'/>"));
            assertEquals(List.of(), drawingProblems(TestMachines.CHECKER, file));
        }
    }
}
