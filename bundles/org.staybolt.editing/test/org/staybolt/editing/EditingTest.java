package org.staybolt.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.acceptance.Expect.assertClose;
import static org.staybolt.acceptance.Expect.assertContains;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.staybolt.acceptance.Checkout;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.evaluation.Checker;
import org.staybolt.evaluation.Session;
import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.model.Element;
import org.staybolt.model.Group;
import org.staybolt.model.Material;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.Part;
import org.staybolt.model.assignment.EditRefused;
import org.staybolt.model.file.AtomicFile;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Tree;
import org.staybolt.model.schema.Types;

class EditingTest {
    private static final String TEXT = Checkout.text(Checkout.EXAMPLE);

    private final Document document = new Document(TEXT.getBytes(StandardCharsets.UTF_8), TestMachines.CHECKER);
    private final TreeEdits edits = new TreeEdits(document);

    private Element at(String path) {
        return (Element) Tree.find(document.machine().orElseThrow(), path).orElseThrow();
    }

    private List<Double> utilisations() {
        MachineResult result =
                TestMachines.CHECKER.check(TestMachines.read(document.content().text()));
        assertEquals(List.of(), result.problems());
        return result.parts().stream()
                .flatMap(part -> part.checks().stream())
                .map(CheckResult::utilisation)
                .sorted()
                .toList();
    }

    private List<EObject> elements() {
        List<EObject> all = new ArrayList<>();
        document.machine().orElseThrow().eAllContents().forEachRemaining(all::add);
        return all;
    }

    @ParameterizedTest
    @CsvSource({
        "200, 160 psi, 200 psi",
        "3/4, 1 1/2 in, 3/4 in",
        "9, 5 kg/cm2, 9 kg/cm2",
        "12 bar, 160 psi, 12 bar",
        "5, 4, 5",
        "5, 2 * pitch, 5",
        "5, 4 ft 6 in, 5",
        "5, steam, 5"
    })
    void aBareNumberKeepsAPlainEarlierUnit(String typed, String earlier, String meant) {
        assertEquals(meant, Completions.withUnitOf(typed, earlier));
    }

    @Test
    void renamingEverythingChangesNoResult() {
        List<Double> before = utilisations();
        int number = 0;
        for (EObject element :
                elements().stream().filter(Element.class::isInstance).toList()) {
            edits.rename((Element) element, number++ % 2 == 0 ? "n" + number : "Nr. " + number + " d'été");
        }
        assertEquals(before, utilisations());
    }

    @Test
    void aNameThatWouldBeCapturedIsSpeltOutOrRefused() {
        List<Double> before = utilisations();
        edits.rename(at("engine.boiler.firebox.stay"), "barrel");
        assertContains(document.content().text(), "thickness=\"boiler.barrel.thickness\"");
        assertEquals(before, utilisations());
        String text = document.content().text();
        assertContains(
                assertThrows(EditRefused.class, () -> edits.rename(at("engine.hop"), "steam"))
                        .getMessage(),
                "would then mean something else");
        assertThrows(EditRefused.class, () -> edits.rename(at("engine.hop"), "span"));
        assertThrows(EditRefused.class, () -> edits.rename(at("engine.hop"), "pitchRedtenbacher"));
        assertThrows(EditRefused.class, () -> edits.rename(at("engine.hop"), "bounce"));
        assertEquals(text, document.content().text());
    }

    @Test
    void renamingAMaterialRenamesItsUses() {
        Material material = (Material) edits.add(ModelPackage.Literals.MATERIAL, TreeEdits.Place.inside(at("engine")));
        ((Part) at("engine.boiler")).setMaterial(material.getName());
        edits.rename(material, "tested");
        assertEquals("tested", ((Part) at("engine.boiler")).getMaterial());
        assertThrows(EditRefused.class, () -> edits.rename(material, "copper"));
    }

    @Test
    void aMovedPartKeepsItsReferencesAndIsStillReached() {
        List<Double> before = utilisations();
        edits.move(List.of(at("engine.cylinders.left")), TreeEdits.Place.inside(at("engine")));
        edits.move(List.of(at("engine.cylinders.wall")), TreeEdits.Place.before(at("engine")));
        assertEquals(before, utilisations());
        assertThrows(
                EditRefused.class,
                () -> edits.move(List.of(at("engine")), TreeEdits.Place.inside(at("engine.boiler"))));
    }

    @Test
    void aPastedPartGetsAFreeName() {
        edits.paste(
                edits.toText(List.of(at("engine.boiler.barrel"), at("engine.boiler.barrel.longSeam"))),
                TreeEdits.Place.inside(at("engine.boiler")));
        assertEquals(3, ((Group) at("engine.boiler.barrel2")).getParts().size());
        assertThrows(EditRefused.class, () -> edits.paste("not a machine", TreeEdits.Place.inside(at("engine"))));
    }

    @Property(seed = "10", tries = 25)
    void anyEditsAreUndoneToTheSameBytesAndRedoneToo(@ForAll long seed) {
        EditingTest fresh = new EditingTest();
        Random random = new Random(seed);
        for (int i = 0; i < 15 && !fresh.elements().isEmpty(); i++) {
            try {
                fresh.editAtRandom(random);
            } catch (EditRefused refused) {
                assertFalse(refused.getMessage().isEmpty());
            }
        }
        Document edited = fresh.document;
        String text = edited.content().text();
        while (edited.undoLabel().isPresent()) {
            edited.undo();
        }
        assertEquals(TEXT, edited.content().text());
        assertFalse(edited.isDirty());
        while (edited.redoLabel().isPresent()) {
            edited.redo();
        }
        assertEquals(text, edited.content().text());
    }

    private void editAtRandom(Random random) {
        List<EObject> all = elements();
        EObject one = all.get(random.nextInt(all.size()));
        TreeEdits.Place place = TreeEdits.Place.at(all.get(random.nextInt(all.size())));
        switch (random.nextInt(7)) {
            case 0 -> edits.delete(List.of(one));
            case 1 -> edits.duplicate(List.of(one));
            case 2 -> edits.move(List.of(one), place);
            case 3 -> edits.add(TestMachines.CHECKER.types().named("LeafSpring").get(0), place);
            case 4 ->
                edits.rename((Element) (one instanceof Element ? one : one.eContainer()), "name " + random.nextInt(5));
            case 5 -> document.replaceText(document.content().text() + "<!-- more -->\n");
            default ->
                document.type(
                        one instanceof Element ? one : one.eContainer(),
                        ModelPackage.Literals.ELEMENT__NOTES,
                        "note",
                        null);
        }
    }

    @Property(seed = "11", tries = 12)
    void aRecheckAfterEachEditEqualsAFullCheck(@ForAll long seed) {
        Random random = new Random(seed);
        MachineFile file = TestMachines.read(TEXT);
        Session session = TestMachines.CHECKER.open(file);
        session.check(() -> false);
        List<EObject> all = new ArrayList<>();
        file.machine().eAllContents().forEachRemaining(all::add);
        for (int i = 0; i < 15; i++) {
            EObject element = all.get(random.nextInt(all.size()));
            List<Input> inputs = Types.inputs(element.eClass());
            Input input = inputs.get(1 + random.nextInt(inputs.size() - 1));
            String old = input.textOf(element);
            for (String text :
                    Arrays.asList(other(input, old, random), random.nextBoolean() ? old : "(" + old + ") * 1.1")) {
                element.eSet(input.attribute(), text);
                session.set(element, input.name(), text);
                assertEquals(
                        digest(TestMachines.CHECKER.check(file)),
                        digest(session.check(() -> false).machine()));
            }
            element.eSet(input.attribute(), old);
            session.set(element, input.name(), old);
        }
    }

    private static String other(Input input, String old, Random random) {
        List<String> texts = switch (input.kind()) {
            case CHOICE -> input.choices();
            case MATERIAL -> List.of("copper", "marble", "nothing");
            case RULES -> List.of("buchanan", "nobody");
            default -> Arrays.asList(null, input.name(), "0.5 * (" + old + ")", "engine.leading.spring.deflection");
        };
        return texts.get(random.nextInt(texts.size()));
    }

    private static List<String> digest(MachineResult result) {
        return Stream.concat(
                        result.problems().stream().map(problem -> problem.path() + problem.words()),
                        result.parts().stream()
                                .map(part -> part.path()
                                        + part.verdict()
                                        + part.values().stream()
                                                .map(Figure::value)
                                                .toList()
                                        + part.checks().stream()
                                                .map(check -> check.binding() + " " + check.utilisation())
                                                .toList()))
                .toList();
    }

    @Test
    void resultsAreTheSameOnAnyNumberOfThreads() {
        List<Path> machines = Collections.nCopies(4, Checkout.machines()).stream()
                .flatMap(List::stream)
                .toList();
        Function<Checker, Function<Path, List<String>>> check =
                checker -> file -> digest(checker.check(TestMachines.read(file)));
        assertEquals(
                machines.stream()
                        .map(check.apply(TestMachines.checker(TestMachines.PROVIDERS)))
                        .toList(),
                machines.parallelStream()
                        .map(check.apply(TestMachines.checker(TestMachines.PROVIDERS)))
                        .toList());
    }

    @Test
    void aRecheckKeepsWhatDoesNotDependOnTheEdit() {
        MachineFile file = TestMachines.read(TEXT);
        Session session = TestMachines.CHECKER.open(file);
        MachineResult before = session.check(() -> false).machine();
        session.set(Tree.find(file.machine(), "steam").orElseThrow(), "value", "6 at");
        MachineResult after = session.check(() -> false).machine();
        BiFunction<MachineResult, String, Figure> figure = (result, name) -> result.part("engine.driving.crankAxle")
                .orElseThrow()
                .figure(name)
                .orElseThrow();
        assertSame(figure.apply(before, "journalBendingStress"), figure.apply(after, "journalBendingStress"));
        assertClose(
                1.2 * figure.apply(before, "journalShearStress").value(),
                figure.apply(after, "journalShearStress").value(),
                1e-12);
        assertSame(
                before.part("engine.leading").orElseThrow(),
                after.part("engine.leading").orElseThrow());
        assertThrows(CancellationException.class, () -> session.check(() -> true));
    }

    @ParameterizedTest
    @CsvSource({
        "12 c, 12 cm",
        "2 * ste, 2 * steam",
        "leading.springL, leading.springLoad",
        "cylinders.le, cylinders.left",
        "diam, diameter"
    })
    void completesUnitsAndNames(String typed, String completed) {
        Element barrel = at("engine.boiler.barrel");
        Completions completions = new Completions(TestMachines.CHECKER, barrel, Input.of((EAttribute)
                barrel.eClass().getEStructuralFeature("thickness")));
        assertContains(
                completions.at(typed, typed.length()).stream()
                        .map(each -> "[" + each.text() + "]")
                        .toList()
                        .toString(),
                "[" + completed + "]");
        assertEquals(List.of(), completions.at(completed, completed.length()));
    }

    @Test
    void aSaveKeepsALinkAndPermissionsAndLeavesNothingBehind(@TempDir Path folder) throws IOException {
        Path real = Files.writeString(folder.resolve("real"), "old");
        Files.setPosixFilePermissions(real, java.nio.file.attribute.PosixFilePermissions.fromString("rw-rw----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), real);
        AtomicFile.write(link, new byte[] {'n'});
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("n", Files.readString(real));
        assertEquals(
                "rw-rw----",
                java.nio.file.attribute.PosixFilePermissions.toString(Files.getPosixFilePermissions(real)));

        // A write that dies after the temporary file is made.
        Thread.currentThread().interrupt();
        assertThrows(IOException.class, () -> AtomicFile.write(real, new byte[] {'x'}));
        assertTrue(Thread.interrupted());
        assertEquals("n", Files.readString(real));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(2, files.count());
        }
    }
}
