package org.staybolt.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.acceptance.TestMachines.CHECKER;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.evaluation.Session;
import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.model.Element;
import org.staybolt.model.assignment.EditRefused;
import org.staybolt.model.schema.Tree;

/** The editor keeps its session through changes of the tree. Its results must be those of the saved file. */
class RestructureTest {
    private static final String TEXT = TestMachines.machine("", """
        <parameter name='steam' value='5 at'/>
        <part type='sb:Assembly' name='a' material='iron'>
          <parameter name='bore' value='1 m'/>
          <part type='boilers:Barrel' name='x' pressure='steam' diameter='bore' thickness='1 cm' length='2 m'/>
          <part type='boilers:Barrel' name='y' pressure='x.pressure' diameter='b.x.diameter' thickness='8 mm' length='1 m'/>
          <part type='sb:Assembly' name='c'>
            <part type='boilers:Sphere' name='z' pressure='steam' diameter='bore / 2' thickness='y.thickness'/>
          </part>
        </part>
        <part type='boilers:Boiler' name='b' material='iron' pressure='2 * steam'>
          <part type='boilers:Barrel' name='x' diameter='60 cm' thickness='a.x.thickness' length='1 m'/>
        </part>
        <part type='boilers:Sphere' name='lost' material='iron' pressure='steam' diameter='z.diameter' thickness='1 cm'/>
        <part type='boilers:Sphere' name='weighed' material='iron' pressure='a.totalMass / 100 kg * 1 at' diameter='1 m' thickness='1 cm'/>
        <case name='test'><set path='steam' value='7 at'/></case>
        <case name='thin'><set path='a.y.thickness' value='3 mm'/></case>
        """);
    private static final List<String> NAMES = List.of("a", "b", "c", "x", "y", "z", "bore", "steam", "other");

    private final Document document = new Document(TEXT.getBytes(StandardCharsets.UTF_8), CHECKER);
    private final TreeEdits edits = new TreeEdits(document);
    private Session session = opened();
    private int followed;

    private Session opened() {
        return CHECKER.open(((DocumentContent.Model) document.content()).file());
    }

    private void follow(List<Edit> step) {
        if (Edit.restructure(session, step)) {
            followed++;
            step.stream()
                    .filter(edit -> !edit.isStructural())
                    .map(Edit.Retype.class::cast)
                    .forEach(
                            edit -> session.set(edit.element(), edit.attribute().getName(), edit.after()));
        } else {
            session = opened();
        }
    }

    private void editAtRandom(Random random) {
        List<EObject> all = new ArrayList<>();
        document.machine().orElseThrow().eAllContents().forEachRemaining(all::add);
        EObject one = all.get(random.nextInt(all.size()));
        TreeEdits.Place place = TreeEdits.Place.at(all.get(random.nextInt(all.size())));
        switch (random.nextInt(7)) {
            case 0 -> edits.delete(List.of(one));
            case 1 -> edits.duplicate(List.of(one));
            case 2 -> edits.move(List.of(one), place);
            case 3 ->
                edits.add(
                        CHECKER.types()
                                .named(random.nextBoolean() ? "Assembly" : "Barrel")
                                .get(0),
                        place);
            case 4 -> document.undoLabel().ifPresent(label -> document.undo());
            default ->
                edits.rename(
                        (Element) (one instanceof Element ? one : one.eContainer()),
                        NAMES.get(random.nextInt(NAMES.size())));
        }
    }

    private static List<String> digest(MachineResult result) {
        return Stream.concat(
                        result.problems().stream().map(problem -> problem.path() + " " + problem.words()),
                        result.parts().stream()
                                .map(part -> part.path()
                                        + part.verdict()
                                        + part.values().stream()
                                                .map(Figure::value)
                                                .toList()
                                        + part.checks().stream()
                                                .map(CheckResult::utilisation)
                                                .toList()))
                .toList();
    }

    @Property(seed = "17", tries = 150)
    void aSessionThatFollowsTheTreeEqualsAFullCheck(@ForAll long seed) {
        RestructureTest fresh = new RestructureTest();
        Random random = new Random(seed);
        fresh.document.onChange(fresh::follow);
        fresh.session.check(() -> false);
        for (int i = 0; i < 8; i++) {
            try {
                fresh.editAtRandom(random);
            } catch (EditRefused refused) {
                assertFalse(refused.getMessage().isEmpty());
            }
            assertEquals(
                    digest(fresh.opened().check(() -> false).machine()),
                    digest(fresh.session.check(() -> false).machine()));
        }
    }

    @Test
    void aRenameAnAdditionAndADeletionKeepTheSession() {
        document.onChange(this::follow);
        session.check(() -> false);
        EObject part = Tree.find(document.machine().orElseThrow(), "a.x").orElseThrow();
        edits.rename((Element) part, "shell");
        edits.delete(edits.duplicate(List.of(part)));
        assertEquals(3, followed);
        assertTrue(session.check(() -> false).machine().part("a.shell").isPresent());
    }

    /** A picture may still be queued for the old session. */
    @Test
    void aSessionThatCouldNotFollowGivesNothingMore() {
        document.onChange(this::follow);
        Session old = session;
        edits.duplicate(List.of(document.machine().orElseThrow().getCases().get(0)));
        assertThrows(CancellationException.class, () -> old.undisturbed(Session::asTyped));
        assertThrows(CancellationException.class, () -> old.check(() -> false));
    }
}
