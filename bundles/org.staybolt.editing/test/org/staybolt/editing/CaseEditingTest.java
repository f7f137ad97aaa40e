package org.staybolt.editing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.Verdict;
import org.staybolt.model.Element;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Tree;

/** Edits of the tree keep load cases meaning what they meant. */
class CaseEditingTest {
    private static final String TEXT = TestMachines.machine(
            "",
            "<material name='soft' base='iron'/><parameter name='pull' value='150 kgf'/><part type='sb:Assembly'"
                    + " name='other'/><part type='sb:Assembly' name='hook'><parameter name='extra' value='9 kgf'/><part"
                    + " type='members:Tie' name='tie' material='iron' force='pull + extra'><section type='sb:Rectangle'"
                    + " width='1 cm' height='1 cm'/></part></part><case name='a'><set path='hook.tie.force'"
                    + " value='hook.tie.force + pull + extra'/><set path='hook.tie.material' value='soft'/><set"
                    + " path='soft.allowableStress' value='soft.allowableStress / 2'/></case><case name='b'><set"
                    + " path='pull' value='3 * pull'/></case>");

    private final Document document = new Document(TEXT.getBytes(StandardCharsets.UTF_8), TestMachines.CHECKER);
    private final TreeEdits edits = new TreeEdits(document);

    private Element at(String path) {
        return (Element) Tree.find(document.machine().orElseThrow(), path).orElseThrow();
    }

    private void assertUnchanged() {
        MachineResult result =
                TestMachines.CHECKER.check(TestMachines.read(document.content().text()));
        assertEquals(Verdict.FAIL, result.verdict());
        double[] utilisations = result.cases().stream()
                .mapToDouble(each -> each.root()
                        .worstPart()
                        .orElseThrow()
                        .governing()
                        .orElseThrow()
                        .utilisation())
                .toArray();
        assertArrayEquals(new double[] {159 / 300.0, 318 / 150.0, 459 / 300.0}, utilisations, 1e-12);
    }

    @Test
    void renamingRewritesPathsAndValues() {
        for (String path : List.of("hook.extra", "hook.tie", "hook", "pull", "soft", "a")) {
            edits.rename(at(path), "new " + Tree.name(at(path)));
            assertUnchanged();
        }
        while (document.undoLabel().isPresent()) {
            document.undo();
        }
        assertEquals(TEXT, document.content().text());
    }

    @Test
    void movingRewritesThemToo() {
        edits.move(List.of(at("hook.tie")), TreeEdits.Place.inside(at("other")));
        assertUnchanged();
    }

    @Test
    void aPathAndAValueAreCompleted() {
        Element change = at("a.set1");
        assertEquals(
                List.of("hook.tie.force"),
                new Completions(TestMachines.CHECKER, change, Input.of(ModelPackage.Literals.CHANGE__PATH))
                        .at("tie.fo", 6).stream()
                                .map(Completions.Completion::text)
                                .toList());
        assertEquals(
                "2 * extra",
                new Completions(TestMachines.CHECKER, change, Input.of(ModelPackage.Literals.CHANGE__VALUE))
                        .at("2 * ext", 7)
                        .get(0)
                        .text());
    }
}
