package org.staybolt.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.staybolt.acceptance.Expect.assertClose;
import static org.staybolt.acceptance.Expect.assertContains;
import static org.staybolt.acceptance.Expect.si;
import static org.staybolt.acceptance.TestMachines.CHECKER;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.model.schema.Tree;
import org.staybolt.results.PartResult;

class ParcelTest {
    private static final String SOURCE = """
        <material name='plate' base='iron' allowableStress='400 kgf/cm2'/>
        <parameter name='unused' value='1 m'/>
        <parameter name='working' value='4 at'/>
        <parameter name='steam' value='1.5 * working'/>
        <part type='sb:Assembly' name='a' material='plate'>
          <part type='boilers:Barrel' name='b' pressure='steam' diameter='1 m' thickness='1 cm'/>
        </part>
        """;

    private Document host;

    private static Document document(String body) {
        return new Document(TestMachines.machine("", body).getBytes(StandardCharsets.UTF_8), CHECKER);
    }

    private List<String> pasteInto(String body) {
        Document source = document(SOURCE);
        String text = new TreeEdits(source)
                .toText(List.of(Tree.find(source.machine().orElseThrow(), "a.b").orElseThrow()));
        host = document(body);
        return new TreeEdits(host)
                .paste(text, TreeEdits.Place.inside(host.machine().orElseThrow()))
                .remarks();
    }

    private PartResult pasted() {
        return CHECKER.check(TestMachines.read(host.content().text())).part("b").orElseThrow();
    }

    @Test
    void aPasteBringsWhatItNeedsAndNoMoreInOneStep() {
        assertEquals(List.of(), pasteInto(""));
        assertClose(si("6 at"), TestMachines.value(pasted(), "pressure"), 1e-12);
        assertClose(si("400 kgf/cm2"), TestMachines.limit(pasted(), "hoop-stress"), 1e-12);
        assertFalse(host.content().text().contains("unused"));
        host.undo();
        assertEquals(TestMachines.machine("", ""), host.content().text());
    }

    @Test
    void theHostsOwnParameterIsUsedAndThatIsSaid() {
        assertContains(String.join("", pasteInto("<parameter name='steam' value='9 at'/>")), "'steam'", "9 at");
        assertClose(si("9 at"), TestMachines.value(pasted(), "pressure"), 1e-12);
    }

    @Test
    void aStrongerMaterialOfTheSameNameIsNotTakenForIt() {
        assertContains(
                String.join("", pasteInto("<material name='plate' base='iron' allowableStress='900 kgf/cm2'/>")),
                "'plate-2'");
        assertClose(si("400 kgf/cm2"), TestMachines.limit(pasted(), "hoop-stress"), 1e-12);
    }
}
