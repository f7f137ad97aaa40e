package org.staybolt.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.staybolt.acceptance.Expect.assertClose;
import static org.staybolt.acceptance.Expect.assertContains;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.model.Element;
import org.staybolt.model.Machine;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Tree;
import org.staybolt.model.schema.Types;

/** An input that names another part, tried on a frame of two equal spans under an even load. */
class NamedPartTest {
    private static final Input HELD_BY = Input.of(
            Types.attribute(TestMachines.CHECKER.types().named("Support").get(0), "heldBy"));

    private static String engine(String middle) {
        return TestMachines.machine(
                "",
                "<parameter name='steam' value='5 at'/><part type='boilers:Boiler' name='boiler' pressure='steam' material='iron'>"
                        + "<part type='boilers:Barrel' name='front ring' diameter='1 m' thickness='2 cm'/><part type='sb:Assembly' name='smokebox'/></part>"
                        + "<part type='locomotive:Frame' name='frame' material='iron' length='4 m'><section type='sb:Rectangle' width='3 cm' height='20 cm'/>"
                        + "<support at='0 m' kind='pin'/><support at='2 m' kind='pin' " + middle
                        + "/><support at='4 m' kind='pin'/>"
                        + "<load type='members:LineLoad' from='0 m' to='4 m' intensity='-1 kN/m'/></part>");
    }

    private static PartResult frame(String xml) {
        return TestMachines.CHECKER.check(TestMachines.read(xml)).part("frame").orElseThrow();
    }

    /** The middle support takes 5/4 of the load on one span. */
    @ParameterizedTest
    @ValueSource(strings = {"heldBy='boiler.front ring'", "heldBy=\"boiler.'front ring'\" name='stay'"})
    void theSupportThatTheBarrelHoldsCounts(String middle) {
        assertClose(2500, TestMachines.value(frame(engine(middle)), "barrelForce"), 1e-9);
    }

    @Test
    void aSupportsNameSaysNothingOfWhatHoldsIt() {
        assertEquals(
                Optional.empty(),
                frame(engine("name='barrel1' heldBy='boiler.smokebox'")).figure("barrelForce"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "smokebox|unknown-part|did you mean 'boiler.smokebox'",
                "boiler.smokbox|unknown-part|smokbox",
                "boiler.|unknown-part|no part",
                "steam|wrong-part|not a part",
                "frame|part-names-itself|another part",
                "` `|empty-input|empty"
            })
    void aNameThatLeadsToNoOtherPartIsAnError(String typed, String code, String words) {
        Problem problem = frame(engine("heldBy='" + typed + "'")).problems().get(0);
        assertEquals(
                List.of(code, "heldBy", "frame.support2"),
                List.of(problem.cause().code(), problem.input(), problem.path()));
        assertContains(problem.message(), words);
    }

    @Test
    void renamingAndMovingKeepItPointingAtItsPart() {
        Document document = new Document(
                engine("heldBy='boiler.front ring'").getBytes(StandardCharsets.UTF_8), TestMachines.CHECKER);
        Machine machine = document.machine().orElseThrow();
        EObject support = Tree.find(machine, "frame.support2").orElseThrow();
        Element ring = (Element) Tree.find(machine, "boiler.front ring").orElseThrow();
        new TreeEdits(document).rename(ring, "it's no. 1");
        assertEquals("boiler.'it''s no. 1'", HELD_BY.textOf(support));
        new TreeEdits(document)
                .move(
                        List.of(ring),
                        TreeEdits.Place.inside(
                                Tree.find(machine, "boiler.smokebox").orElseThrow()));
        assertEquals("boiler.smokebox.'it''s no. 1'", HELD_BY.textOf(support));
        assertClose(2500, TestMachines.value(frame(document.content().text()), "barrelForce"), 1e-9);
        document.undo();
        document.undo();
        assertEquals("boiler.front ring", HELD_BY.textOf(support));
    }

    @Test
    void completionOffersTheOtherParts() {
        Completions completions = new Completions(
                TestMachines.CHECKER,
                Tree.find(TestMachines.read(engine("")).machine(), "frame.support2")
                        .orElseThrow(),
                HELD_BY);
        assertEquals(
                List.of("boiler", "boiler.'front ring'", "boiler.smokebox"),
                completions.at("", 0).stream().map(Completions.Completion::text).toList());
        assertEquals(
                List.of("boiler.'front ring'"),
                completions.at("Ring", 4).stream()
                        .map(Completions.Completion::text)
                        .toList());
    }
}
