package org.staybolt.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.acceptance.Expect.assertClose;
import static org.staybolt.acceptance.Expect.assertContains;
import static org.staybolt.acceptance.Expect.si;
import static org.staybolt.acceptance.TestMachines.CHECKER;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.model.Machine;
import org.staybolt.model.Part;
import org.staybolt.model.schema.Tree;

class PasteTest {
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

    private static EObject at(Document document, String path) {
        return Tree.find(document.machine().orElseThrow(), path).orElseThrow();
    }

    private List<String> carry(Document from, Document to, String... paths) {
        host = to;
        String text = new TreeEdits(from)
                .toText(Stream.of(paths).map(path -> at(from, path)).toList());
        return new TreeEdits(to)
                .paste(text, TreeEdits.Place.inside(to.machine().orElseThrow()))
                .remarks();
    }

    private static double value(Document document, String path, String name) {
        return TestMachines.value(
                CHECKER.check(TestMachines.read(document.content().text()))
                        .part(path)
                        .orElseThrow(),
                name);
    }

    private static String shell(String name, String thickness) {
        return "<part type='boilers:Barrel' name='" + name + "' pressure='5 at' diameter='1 m' thickness='" + thickness
                + "'/>";
    }

    private static String iron(String parts) {
        return "<part type='sb:Assembly' name='a' material='iron'>" + parts + "</part>";
    }

    private static final String THICK = shell("shell", "20 mm").replace("name=", "material='iron' name=");

    @Test
    void namesAmongThePastedPartsFollowOneThatGetsANumber() {
        assertEquals(
                List.of(),
                carry(
                        document(iron(shell("shell", "3 mm") + shell("b", "shell.thickness"))),
                        document(THICK),
                        "a.shell",
                        "a.b"));
        assertClose(0.003, value(host, "b", "thickness"), 1e-12);
    }

    @Test
    void aNameOfAPartThatStayedBehindIsNotCapturedInSilence() {
        assertContains(
                String.join(
                        "",
                        carry(
                                document(iron(shell("shell", "3 mm") + shell("b", "shell.thickness"))),
                                document(THICK),
                                "a.b")),
                "now means the part shell");
    }

    @Test
    void aDuplicateNamesItselfAndNotItsOriginal() {
        Document document = document("<part type='boilers:Boiler' name='boiler' material='iron' pressure='5 at'>"
                + shell("b", "1 cm").replace("5 at", "2 * boiler.pressure") + "</part>");
        new TreeEdits(document).duplicate(List.of(at(document, "boiler")));
        assertEquals(
                List.of("2 * boiler.pressure", "2 * boiler2.pressure"),
                Stream.of("boiler.b", "boiler2.b")
                        .map(path -> at(document, path))
                        .map(part -> part.eGet(part.eClass().getEStructuralFeature("pressure")))
                        .toList());
    }

    @Test
    void aClashBehindALikeMaterialOrParameterIsSaid() {
        String shared =
                "<material name='plate' base='iron' allowableStress='uts'/><parameter name='t' value='2 * half'/>";
        String barrel = shell("b", "t").replace("name=", "material='plate' name=");
        String remarks = String.join(
                "",
                carry(
                        document(shared + "<parameter name='uts' value='20 MPa'/><parameter name='half' value='2 mm'/>"
                                + barrel),
                        document(
                                shared + "<parameter name='uts' value='40 MPa'/><parameter name='half' value='9 mm'/>"),
                        "b"));
        assertContains(remarks, "40 MPa and not 20 MPa", "9 mm and not 2 mm");
    }

    private static Document in(String folder, String body) {
        Document document = document(body);
        ((DocumentContent.Model) document.content()).file().locatedAt(Path.of("/shed", folder, "m.machine"));
        return document;
    }

    @Test
    void aSurveyGoesOnReadingItsOwnFile() {
        String survey = "<part type='boilers:Survey' name='s' file='barrel.csv'/>";
        carry(in("old", survey), in("new", ""), "s");
        assertContains(host.content().text(), "file=\"../old/barrel.csv\"");
        carry(in("old", survey), in("old", ""), "s");
        assertContains(host.content().text(), "file=\"barrel.csv\"");
        assertTrue(new TreeEdits(host).relocate(Path.of("/shed/old"), Path.of("/shed")));
        assertContains(host.content().text(), "file=\"old/barrel.csv\"");
    }

    @Test
    void aTemplateKeepsTheLimitsAndTheHeatThatItsPartHad() {
        Document document = document("<parameter name='margin' value='3'/>"
                + "<part type='sb:Assembly' name='a' material='iron' limits='practice' rules='burg' safetyFactor='2 * margin' temperature='380 °C'>"
                + shell("b", "1 cm") + "</part>");
        Machine alone = PartCopier.standingAlone(
                (Part) at(document, "a.b"), ((DocumentContent.Model) document.content()).file(), CHECKER);
        assertEquals(
                List.of("practice", "burg", "6", "380 °C", "iron"),
                List.of(
                        alone.getLimits(),
                        alone.getRules(),
                        alone.getSafetyFactor(),
                        alone.getParts().get(0).getTemperature(),
                        alone.getParts().get(0).getMaterial()));
    }

    @Test
    void theSettingsThatStayBehindAreSaid() {
        String strict =
                "<part type='sb:Assembly' name='a' material='iron' limits='practice' rules='burg' safetyFactor='6' temperature='380 °C'>"
                        + shell("b", "1 cm") + "</part>";
        assertContains(
                String.join("", carry(document(strict), document(""), "a.b")),
                "'practice'",
                "'burg'",
                "safety factor '6'",
                "'380 °C'");
        Document same = document(strict);
        TreeEdits edits = new TreeEdits(same);
        assertEquals(
                List.of(),
                edits.paste(edits.toText(List.of(at(same, "a.b"))), TreeEdits.Place.inside(at(same, "a")))
                        .remarks());
    }

    @Test
    void aLoadCaseThatWillNotSetTheCopyIsSaid() {
        Document worn =
                document(THICK + iron("") + "<case name='worn'><set path='shell.thickness' value='3 mm'/></case>");
        assertContains(String.join("", carry(worn, document(""), "shell")), "'worn' sets shell.thickness");
        assertEquals(List.of(), InheritedSettings.loadCases(List.of(at(worn, "a"))));
    }

    @Test
    void twoParametersOfOneNameAreNotDroppedInSilence() {
        Document source = document("<parameter name='t0' value='1 cm'/><parameter name='t' value='t0'/>"
                + iron("<parameter name='t0' value='2 cm'/>" + shell("b", "t + t0")));
        assertContains(String.join("", carry(source, document(""), "a.b")), "Two different parameters named 't0'");
    }

    @Test
    void aFileThatALoadCaseNamesIsFollowedToo() {
        String body =
                "<part type='boilers:Survey' name='s' file='barrel.csv'/><case name='last'><set path='s.file' value='last.csv'/><set path='s.unit' value='in'/></case>";
        Document moved = in("old", body);
        new TreeEdits(moved).relocate(Path.of("/shed/old"), Path.of("/shed/new"));
        assertContains(moved.content().text(), "../old/last.csv");
        assertFalse(moved.content().text().contains("old/in"));
        Document from = in("old", body);
        Document to = in("new", "");
        new TreeEdits(to)
                .paste(
                        new TreeEdits(from)
                                .toText(List.of(
                                        from.machine().orElseThrow().getCases().get(0))),
                        TreeEdits.Place.inside(to.machine().orElseThrow()));
        assertContains(to.content().text(), "../old/last.csv");
        assertFalse(to.content().text().contains("old/in"));
    }

    @Test
    void inAnotherFolderNoStepBringsAnOldPathBack() {
        Document document = in("old", THICK + "<part type='boilers:Survey' name='s' file='barrel.csv'/>");
        TreeEdits edits = new TreeEdits(document);
        edits.duplicate(List.of(at(document, "shell")));
        assertFalse(document.forgetStepsWithFiles());
        assertTrue(document.undoLabel().isPresent());
        edits.delete(List.of(at(document, "s")));
        assertTrue(document.forgetStepsWithFiles());
        assertTrue(document.undoLabel().isEmpty());
    }

    @Test
    void aLoadCaseThatSetsWhatThePartInheritsIsSaidWhereItNoLongerReaches() {
        String boiler =
                "<part type='boilers:Boiler' name='boiler' material='iron' pressure='5 at'><part type='boilers:Barrel' name='b' diameter='1 m' thickness='1 cm'/></part>";
        Document over = document(boiler + "<case name='over'><set path='boiler.pressure' value='20 at'/></case>");
        assertContains(
                String.join("", carry(over, document(boiler), "boiler.b")), "'over' set boiler.pressure to 20 at");
        TreeEdits edits = new TreeEdits(over);
        assertEquals(
                List.of(),
                edits.paste(edits.toText(List.of(at(over, "boiler.b"))), TreeEdits.Place.inside(at(over, "boiler")))
                        .remarks());
        assertContains(
                String.join(
                        "",
                        InheritedSettings.lost(
                                at(over, "boiler.b"), over.machine().orElseThrow())),
                "'over'");
    }
}
