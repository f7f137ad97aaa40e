package org.staybolt.evaluation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.staybolt.acceptance.Expect.assertClose;
import static org.staybolt.acceptance.Expect.assertContains;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.staybolt.acceptance.Checkout;
import org.staybolt.acceptance.Stranger;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.acceptance.Weighed;
import org.staybolt.documents.rendering.MeshedScene;
import org.staybolt.evaluation.results.Verdict;
import org.staybolt.evaluation.sketches.Body;
import org.staybolt.evaluation.sketches.PartShape;
import org.staybolt.evaluation.sketches.Scene;
import org.staybolt.evaluation.sketches.Suggestion;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.schema.Tree;
import org.staybolt.model.schema.Types;
import org.staybolt.solids.Vector;
import org.staybolt.units.Measure;

class MassTest {
    /** 1 m of 10 cm square iron: 77 kg. */
    private static String bar(String name, String attributes) {
        return "<part type='members:Tie' name='" + name + "' material='iron' force='1 kN' " + attributes
                + "><section type='sb:Rectangle' width='10 cm' height='10 cm'/></part>";
    }

    private static String assembly(String attributes, String parts) {
        return "<part type='sb:Assembly' name='a' " + attributes + ">" + parts + "</part>";
    }

    @Test
    void aPartWhoseSizesAreGivenHasItsMassAndAPairTwiceThat() {
        assertClose(77, Weighed.of(bar("b", "length='1 m'")).value("b", "ownMass"), 1e-12);
        assertClose(
                154, Weighed.of(bar("b", "length='1 m' y='1 m' paired='true'")).value("b", "ownMass"), 1e-12);
    }

    @Test
    void aSuggestedSizeIsDrawnAndListedButNotWeighed() {
        Weighed machine = Weighed.of(assembly("", bar("b", "") + bar("c", "length='1 m'")));
        assertEquals(Optional.empty(), machine.figure("a.b", "ownMass"));
        assertEquals(Body.Kind.SUGGESTED, machine.scene("a.b").bodies().get(0).kind());
        assertEquals(
                List.of("a.b.length"),
                machine.scene("").suggestions().stream().map(Suggestion::path).toList());
        assertClose(77, machine.value("a", "totalMass"), 1e-12);
    }

    @Test
    void theCentreFollowsMovesAndTurnsOfPartsAndAssemblies() {
        Weighed machine = Weighed.of(assembly(
                "x='10 m' turnZ='90 deg'",
                bar("b", "length='1 m' x='0 m' z='0 m' turnY='-90 deg'")
                        + "<part type='sb:Mass' name='m' mass='231 kg' x='4 m' z='0 m'/>"));
        assertClose(3, machine.value("a", "massCentreX"), 1e-12);
        assertClose(0.125, machine.value("a", "massCentreZ"), 1e-12);
        assertClose(10, machine.value("", "massCentreX"), 1e-12);
        assertClose(3, machine.value("", "massCentreY"), 1e-12);
        assertEquals(1, machine.solid("a.b", "bar").reach(Vector.Z), 1e-12);
    }

    @Test
    void noCentreRestsOnACoordinateThatIsLeftOut() {
        Weighed machine = Weighed.of(assembly("", bar("b", "length='1 m' x='2 m'")));
        assertClose(2.5, machine.value("a", "massCentreX"), 1e-12);
        assertEquals(Optional.empty(), machine.figure("a", "massCentreZ"));
        assertEquals(
                Optional.empty(),
                Weighed.of(assembly("turnY='90 deg'", bar("b", "length='1 m' x='2 m'")))
                        .figure("", "massCentreX"));
    }

    @Test
    void aPairedAssemblyDoublesAllInIt() {
        Weighed machine = Weighed.of(assembly("y='1 m' paired='true'", bar("b", "length='1 m' x='0 m' z='0 m'")));
        assertClose(154, machine.value("", "totalMass"), 1e-12);
        assertEquals(0, machine.solid("a.b", "bar").centroid().y(), 1e-12);
        assertEquals(2, machine.count("a.b", "bar"));
    }

    @Test
    void aLoadFromATotalThatLeavesAPartOutIsAGap() {
        String hanger = bar("hanger", "").replace("1 kN", "a.totalMass");
        assertEquals(
                List.of("hanger mass"),
                Weighed.of(assembly("", bar("b", "") + bar("c", "length='1 m'")) + hanger)
                        .gaps());
        Weighed whole = Weighed.of(assembly("", bar("b", "length='2 m'") + bar("c", "length='1 m'")) + hanger);
        assertEquals(List.of(), whole.gaps());
        assertClose(231 * 9.80665, whole.value("hanger", "force"), 1e-12);
    }

    @Test
    void aMassThatIsNotKnownIsAnErrorWhereItIsUsed() {
        assertContains(
                TestMachines.check(bar("b", "") + bar("hanger", "").replace("1 kN", "b.ownMass"))
                        .problems()
                        .toString(),
                "b.ownMass",
                "length is not given");
        assertContains(
                TestMachines.check(bar("b", "length='1 m * ownMass / 1 kg'"))
                        .problems()
                        .toString(),
                "b.length",
                "ownMass");
    }

    @Test
    void aSizeForTheSolidHidesNoFigureThatAnOlderFileNamed() {
        Weighed machine = Weighed.of(
                "<part type='boilers:Flue' name='f' material='iron' pressure='1 bar' outsideDiameter='5 cm' thickness='3 mm' length='2 m'>"
                        + "<part type='boilers:Barrel' name='b' diameter='1 m' thickness='1 cm' unsupportedLength='length'/></part>");
        assertEquals(2, machine.value("f.b", "unsupportedLength"));
    }

    @Test
    void aCheckMakesNoSolidAndOneThatThrowsIsAWarningOfTheDrawing() {
        List<String> asked = new ArrayList<>();
        Checker checker = new Stranger(
                        "Tie",
                        sheet -> sheet.solid((tie, model) -> {
                            asked.add(tie.path());
                            throw new IllegalStateException("no clay");
                        }))
                .installed();
        Weighed machine = Weighed.of(checker, TestMachines.read(TestMachines.machine("", bar("b", "length='1 m'"))));
        assertEquals(Verdict.PASS, machine.machine().result().verdict());
        assertEquals(List.of(), asked);
        assertContains(machine.scene("b").problems().toString(), "no clay");
        assertEquals(Optional.empty(), machine.figure("b", "ownMass"));
    }

    @Test
    void anEditReachesTheMass() {
        MachineFile file = TestMachines.read(TestMachines.machine("", assembly("", bar("b", "length='1 m'"))));
        Session session = TestMachines.CHECKER.open(file);
        assertClose(
                77, session.figure(file.machine(), "totalMass").orElseThrow().value(), 1e-12);
        session.set(Tree.find(file.machine(), "a.b").orElseThrow(), "length", "3 m");
        session.set(Tree.find(file.machine(), "a").orElseThrow(), "paired", "true");
        assertClose(
                462, session.figure(file.machine(), "totalMass").orElseThrow().value(), 1e-12);
    }

    @ParameterizedTest
    @MethodSource("org.staybolt.acceptance.Checkout#machines")
    void everyExampleGivesEverySizeAndPlace(Path example) {
        Scene scene =
                Weighed.of(TestMachines.CHECKER, TestMachines.read(example)).scene("");
        assertEquals(List.of(), scene.problems());
        if (!example.equals(Checkout.OTHER_PARTS)) {
            assertEquals(List.of(), scene.suggestions());
            assertEquals(
                    List.of(),
                    scene.all()
                            .filter(part -> !part.shaped().lack().isEmpty()
                                            && part.parts().isEmpty()
                                    || part.is(PartShape.Trait.LOOSE)
                                            && !part.bodies().isEmpty())
                            .map(part -> part.path() + part.shaped().lack())
                            .toList());
        }
    }

    @ParameterizedTest
    @MethodSource("org.staybolt.acceptance.Checkout#machines")
    void noSizeMakesABuiltInSolidThrow(Path example) {
        Random random = new Random(1922);
        for (int round = 0; round < 8; round++) {
            MachineFile file = TestMachines.read(example);
            file.machine().getCases().clear();
            file.machine()
                    .eAllContents()
                    .forEachRemaining(element -> Types.inputs(element.eClass()).stream()
                            .filter(input -> input.measure() == Measure.LENGTH
                                    && input.textOf(element) != null
                                    && random.nextInt(12) == 0)
                            .forEach(input -> element.eSet(
                                    input.attribute(),
                                    "(" + input.textOf(element) + ") * "
                                            + List.of("0.05", "0.5", "2", "10").get(random.nextInt(4)))));
            Scene scene = TestMachines.CHECKER.open(file).scene(file.machine());
            assertEquals(List.of(), scene.problems());
            assertEquals(scene.isEmpty(), new MeshedScene(scene).triangles() == 0);
        }
    }
}
