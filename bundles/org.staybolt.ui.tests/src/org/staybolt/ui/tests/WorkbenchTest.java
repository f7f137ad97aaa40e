package org.staybolt.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.ui.tests.Driver.field;
import static org.staybolt.ui.tests.Driver.page;
import static org.staybolt.ui.tests.Driver.says;
import static org.staybolt.ui.tests.Driver.select;
import static org.staybolt.ui.tests.Driver.type;
import static org.staybolt.ui.tests.Driver.waitUntil;

import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFileState;
import org.eclipse.core.resources.IMarker;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.staybolt.api.internal.Exporters;
import org.staybolt.editing.Document;
import org.staybolt.editing.TreeEdits;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Verdict;
import org.staybolt.model.Machine;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.schema.Tree;
import org.staybolt.ui.Importer;
import org.staybolt.ui.Opener;
import org.staybolt.ui.ProblemsView;
import org.staybolt.ui.editor.MachineEditor;
import org.staybolt.ui.export.Exports;
import org.staybolt.ui.widgets.Commands;
import org.staybolt.workspace.Machines;
import org.staybolt.workspace.ProblemMarkers;
import org.staybolt.workspace.Recovery;

class WorkbenchTest extends WithAMachine {
    private static List<String> markers(MachineEditor editor) {
        return ProblemMarkers.of(editor.file()).stream()
                .map(marker ->
                        marker.getAttribute(ProblemMarkers.PATH, "") + ": " + marker.getAttribute(IMarker.MESSAGE, ""))
                .toList();
    }

    private static void editSaveMendSave(MachineEditor editor) throws Exception {
        select(editor, "boiler.barrel");
        type("thickness", "3 mm");
        waitUntil(
                "the live check fails", () -> editor.editing().results.machine().verdict() == Verdict.FAIL);
        assertEquals(List.of(), markers(editor));
        page().saveEditor(editor, false);
        // Lamé: 5 × (50.3² + 50²) / (50.3² − 50²) = 836 kgf/cm², against 361.
        waitUntil(
                "a marker",
                () -> markers(editor)
                        .equals(List.of("boiler.barrel: Hoop stress fails at 232 %: 836 / 361 kgf/cm² (Theory)")));
        type("thickness", "1.3");
        page().saveEditor(editor, false);
        waitUntil("no marker", () -> markers(editor).isEmpty());
        assertEquals(BOILER.replace("15 mm", "1.3 cm"), Files.readString(Machines.location(editor.file())));
        assertFalse(editor.isDirty());
    }

    @Test
    void aFileInAProjectIsCheckedOnSave() throws Exception {
        editSaveMendSave(
                Opener.open(Machines.create("shed", "express.machine", BOILER.getBytes(StandardCharsets.UTF_8)))
                        .orElseThrow());
    }

    @Test
    void aFileFromOutsideIsCheckedOnSaveAndKeptInHistory() throws Exception {
        MachineEditor editor = open(BOILER);
        editSaveMendSave(editor);
        IFileState[] history = editor.file().getHistory(null);
        try (InputStream oldest = history[history.length - 1].getContents()) {
            assertEquals(BOILER, new String(oldest.readAllBytes(), StandardCharsets.UTF_8));
        }
        assertEquals(
                "express.machine – Staybolt",
                page().getWorkbenchWindow().getShell().getText());
    }

    @Test
    void aGapIsShownWithTheVerdictUntilItIsAccepted() throws Exception {
        MachineEditor editor = open(BOILER.replace("<accept gap=\"seam\" reason=\"Pressed.\"/>", ""));
        select(editor, "boiler.dome");
        waitUntil(
                "the gap in the header and the form",
                () -> says("Incomplete, with 1 gap") && says("It is taken as seamless"));
        waitUntil("a marker", () -> markers(editor).toString().contains("boiler.dome: gap 'seam'"));
        new TreeEdits(editor.editing().document)
                .accept(editor.editing().selection.element().orElseThrow(), "seam", "", "Spun from one plate.");
        waitUntil("no gap", () -> !says("with 1 gap") && !says("It is taken as seamless") && says("Accepted gaps"));
        page().saveEditor(editor, false);
        waitUntil("no marker", () -> markers(editor).isEmpty());
        assertTrue(Files.readString(place).contains("reason=\"Spun from one plate.\""));
    }

    @Test
    void aDoubleClickInProblemsLeadsToTheField() throws Exception {
        MachineEditor editor = open(BOILER.replace("\"1 cm\"", "\"1 kg\""));
        waitUntil("a marker", () -> markers(editor).size() == 1);
        page().showView(ProblemsView.ID);
        waitUntil(
                "a row",
                () -> Driver.widgets(Table.class)
                        .anyMatch(
                                table -> table.getColumn(0).getText().equals("Problem") && table.getItemCount() == 1));
        Table problems = Driver.widgets(Table.class)
                .filter(table -> table.getColumn(0).getText().equals("Problem"))
                .findFirst()
                .orElseThrow();
        problems.select(0);
        Event click = new Event();
        click.item = problems.getItem(0);
        problems.notifyListeners(SWT.DefaultSelection, click);
        waitUntil("the error at the field", () -> says("expected a length, but this is a mass"));
        assertEquals(
                "boiler.dome", Tree.path(editor.editing().selection.element().orElseThrow()));
        assertEquals("1 kg", field("thickness").getSelectionText());
    }

    @Test
    void renamingRewritesExpressionsAndCanBeUndone() throws Exception {
        MachineEditor editor = open(BOILER);
        select(editor, "boiler.barrel");
        assertTrue(says("taken from boiler.pressure"));
        type("name", "front ring");
        assertEquals(
                "front ring",
                Driver.widgets(org.eclipse.swt.widgets.Tree.class)
                        .filter(tree -> tree.getColumnCount() > 1)
                        .findFirst()
                        .orElseThrow()
                        .getSelection()[0]
                        .getText());
        type("diameter", "90 cm");
        assertTrue(editor.editing().document.content().text().contains("diameter=\"'front ring'.diameter / 2\""));

        Commands.run("org.eclipse.ui.edit.undo", Map.of());
        assertEquals("100 cm", field("diameter").getText());
        Commands.run("org.eclipse.ui.edit.undo", Map.of());
        assertEquals("barrel", field("name").getText());
        assertEquals(BOILER, editor.editing().document.content().text());
        assertFalse(editor.isDirty());
        Commands.run("org.eclipse.ui.edit.redo", Map.of());
        assertEquals("front ring", field("name").getText());
    }

    /** The path then leads through a file, which stops the administrator too. */
    @Test
    void aFailedWriteLeavesTheOldFileWholeAndTheWorkUnsaved() throws Exception {
        MachineEditor editor = open(BOILER);
        select(editor, "boiler.barrel");
        type("thickness", "2 cm");
        Path away = Files.move(place.getParent(), folder.resolve("away"));
        Files.createFile(place.getParent());
        waitUntil("missed", () -> editor.notice().contains("gone from the disk"));
        page().saveEditor(editor, false);
        assertTrue(editor.notice().startsWith("Not saved"), editor.notice());
        assertTrue(editor.isDirty());
        Files.delete(place.getParent());
        Files.move(away, place.getParent());
        assertEquals(BOILER, Files.readString(place));
        page().saveEditor(editor, false);
        assertEquals(BOILER.replace("15 mm", "2 cm"), Files.readString(place));
    }

    @Test
    void aChangeOnDiskIsLoadedUnlessThereIsUnsavedWork() throws Exception {
        MachineEditor editor = open(BOILER);
        select(editor, "boiler.barrel");
        Files.writeString(place, BOILER.replace("15 mm", "16.5 mm"));
        waitUntil("reloaded", () -> field("thickness").getText().equals("16.5 mm"));
        assertFalse(editor.isDirty());
        type("diameter", "90 cm");
        Files.writeString(place, BOILER);
        waitUntil("a notice", () -> editor.notice().contains("Another program"));
        assertEquals("90 cm", field("diameter").getText());
        Driver.press("Load Theirs");
        waitUntil("theirs", () -> field("thickness").getText().equals("15 mm"));
    }

    @Test
    void unsavedWorkComesBack() throws Exception {
        MachineEditor editor = open(BOILER);
        select(editor, "boiler.barrel");
        type("thickness", "2 cm");
        IFile file = editor.file();
        waitUntil("a copy", () -> Recovery.exists(file));
        byte[] copy = Recovery.find(file).orElseThrow();
        page().closeEditor(editor, false);
        assertFalse(Recovery.exists(file));

        // After a crash the copy is still there.
        Recovery.keep(file, copy);
        Opener.recover();
        MachineEditor again = (MachineEditor) page().getActiveEditor();
        assertTrue(again.isDirty());
        assertEquals(
                BOILER.replace("15 mm", "2 cm"),
                again.editing().document.content().text());
        assertEquals(BOILER, Files.readString(place));
    }

    @Test
    void aFileThatDoesNotParseOpensOnItsSourceAtTheError() throws Exception {
        MachineEditor editor = open(BOILER.replace("\"100 cm\"", "100"));
        StyledText source = Driver.widgets(StyledText.class).findFirst().orElseThrow();
        waitUntil("the line", () -> source.getLineAtOffset(source.getCaretOffset()) == 5);
        assertTrue(says("Line 6: malformed XML"));
        source.setText(BOILER);
        page().saveEditor(editor, false);
        waitUntil(
                "a pass",
                () -> editor.editing().results.machine().verdict() == Verdict.PASS
                        && markers(editor).isEmpty());
        assertEquals(BOILER, Files.readString(place));
    }

    @Test
    void everyTypeHasAFormAndEveryPagePaints() throws Exception {
        MachineEditor editor =
                open(Files.readString(Path.of(System.getProperty("staybolt.home"), "examples/locomotive.machine")));
        Document document = editor.editing().document;
        Machine machine = document.machine().orElseThrow();
        for (EClass type : document.types().fitting(ModelPackage.Literals.GROUP__PARTS)) {
            new TreeEdits(document).add(type, TreeEdits.Place.inside(machine));
        }
        waitUntil("checked", editor.editing().results::isCurrent);
        for (PartResult part : editor.editing().results.machine().parts()) {
            select(editor, part.path());
            assertEquals(part.name(), field("name").getText());
        }
        CTabFolder pages = Driver.widgets(CTabFolder.class)
                .filter(tabs -> tabs.getItemCount() == 6)
                .findFirst()
                .orElseThrow();
        for (int i = 0; i < pages.getItemCount(); i++) {
            pages.setSelection(i);
            pages.notifyListeners(SWT.Selection, new Event());
            pages.update();
            waitUntil("painted", () -> true);
        }
    }

    @Test
    void editingADrawingRechecksTheMachineThatUsesIt() throws Exception {
        String circle = "0\nSECTION\n2\nENTITIES\n0\nCIRCLE\n10\n0\n20\n0\n40\n%s\n0\nENDSEC\n0\nEOF\n";
        Path drawing = Files.writeString(folder.resolve("rod.dxf"), circle.formatted(20));
        MachineEditor editor = open(BOILER.replace("<!-- Measured in the shed. -->", """
            <part xmlns:m="urn:staybolt:members:1" xsi:type="m:Tie" name="rod" material="wrought-iron" length="1 m"
                force="1 tf"><section xsi:type="sb:Outline" file="../rod.dxf" unit="mm"/></part>\
            """));
        assertEquals(Verdict.PASS, editor.editing().results.machine().verdict());
        Files.writeString(drawing, circle.formatted(5));
        waitUntil("the editor sees it", () -> editor.editing().results.machine().verdict() == Verdict.FAIL);
        waitUntil(
                "a marker",
                () -> markers(editor).stream().anyMatch(marker -> marker.startsWith("rod: Tension fails at 424 %")));
        page().closeAllEditors(false);
        Files.writeString(drawing, circle.formatted(20));
        waitUntil("no marker, with no editor open", () -> markers(editor).isEmpty());
    }

    @Test
    void sizingFillsTheFieldAndCanBeUndone() throws Exception {
        MachineEditor editor = open(BOILER);
        select(editor, "boiler.barrel");
        Driver.field("thickness").notifyListeners(SWT.FocusIn, new Event());
        // Lamé: 50 × (√(366 / 356) − 1) = 0.6974 cm.
        Driver.answer("Use 0.698 cm");
        Driver.tool("Size");
        assertEquals(
                BOILER.replace("15 mm", "0.698 cm"),
                editor.editing().document.content().text());
        editor.editing().history.undo();
        assertEquals(BOILER, editor.editing().document.content().text());
    }

    @Test
    void aReportIsWrittenAndAPartsListComesBack() throws Exception {
        MachineEditor editor = open(BOILER);
        assertTrue(
                new Exports(editor).write(Exporters.withId("pdf").orElseThrow(), false, folder.resolve("report.pdf")));
        assertTrue(Files.readString(folder.resolve("report.pdf"), StandardCharsets.ISO_8859_1)
                .startsWith("%PDF"));
        assertTrue(
                new Exports(editor).write(Exporters.withId("xlsx").orElseThrow(), false, folder.resolve("parts.xlsx")));
        Driver.answer("Import…");
        MachineEditor again = Importer.run(
                        Importer.preview(folder.resolve("parts.xlsx")).orElseThrow(), folder.resolve("again.machine"))
                .orElseThrow();
        waitUntil("checked", again.editing().results::isCurrent);
        assertTrue(again.editing().results.machine().part("boiler.dome").isPresent());
        assertEquals(Verdict.PASS, again.editing().results.machine().verdict());
    }

    @Test
    void aLoadCaseIsRenamedAndShownAlone() throws Exception {
        MachineEditor editor = open(BOILER.replace(
                "</sb:Machine>", "<case name='surge'><set path='steam' value='4 * steam'/></case></sb:Machine>"));
        assertEquals(Verdict.FAIL, editor.editing().results.machine().verdict());
        Combo cases = Driver.widgets(Combo.class)
                .filter(combo -> combo.getText().equals("Worst of all cases"))
                .findFirst()
                .orElseThrow();
        cases.select(cases.indexOf("Only: as typed"));
        cases.notifyListeners(SWT.Selection, new Event());
        waitUntil("checked", editor.editing().results::isCurrent);
        assertEquals(Verdict.PASS, editor.editing().results.machine().verdict());
        assertTrue(Driver.says("Does not pass in: surge"));

        Driver.select(editor, "surge");
        Driver.type("name", "overload");
        CTabFolder pages = Driver.widgets(CTabFolder.class)
                .filter(folder -> folder.getItemCount() == 6)
                .findFirst()
                .orElseThrow();
        pages.setSelection(4);
        pages.notifyListeners(SWT.Selection, new Event());
        waitUntil(
                "the table",
                () -> Driver.widgets(Table.class)
                        .anyMatch(table -> table.getItemCount() == 2
                                && table.getColumnCount() == 4
                                && table.getColumn(2).getText().equals("overload")));
    }
}
