package org.staybolt.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.ui.tests.Driver.page;
import static org.staybolt.ui.tests.Driver.waitUntil;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Label;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.staybolt.api.internal.Exporters;
import org.staybolt.ui.Importer;
import org.staybolt.ui.Opener;
import org.staybolt.ui.editor.MachineEditor;
import org.staybolt.ui.export.Exports;
import org.staybolt.workspace.Machines;

/** Nothing in the workbench writes over a file that is open, or that an open machine reads. */
class OverwritingTest extends WithAMachine {
    private static final String READINGS = "9.1,9.3\n9.2,9.4\n";
    private static final String DRAWING =
            "0 SECTION 2 ENTITIES 0 CIRCLE 10 0 20 0 40 20 0 ENDSEC 0 EOF".replace(' ', '\n');
    private static final String READER = BOILER.replace("<!-- Measured in the shed. -->", """
            <part xsi:type="boilers:Survey" name="survey" file="../crown.csv" earlierFile="../earlier.csv"/>
            <part xmlns:m="urn:staybolt:members:1" xsi:type="m:Profile" name="rod">
              <section xsi:type="sb:Outline" file="../rod.dxf" unit="mm"/></part>
            """);

    private Path survey;
    private final List<Path> spellings = new ArrayList<>();

    @BeforeEach
    void makeFiles() throws Exception {
        survey = Files.writeString(folder.resolve("crown.csv"), READINGS);
        spellings.addAll(List.of(
                survey,
                Files.writeString(folder.resolve("earlier.csv"), READINGS),
                Files.writeString(folder.resolve("rod.dxf"), DRAWING),
                folder.resolve("shed/../crown.csv"),
                Files.createSymbolicLink(folder.resolve("here"), folder).resolve("crown.csv"),
                Files.createSymbolicLink(folder.resolve("soft.machine"), survey),
                Files.createLink(folder.resolve("hard.machine"), survey)));
    }

    private MachineEditor openAnother() throws Exception {
        return Opener.open(Files.writeString(folder.resolve("goods.machine"), BOILER))
                .orElseThrow();
    }

    private static void assertSaveAsRefused(MachineEditor editor, Path target, String reason) throws Exception {
        String before = Files.readString(target);
        editor.saveAs(target);
        assertTrue(editor.notice().contains(target.getFileName() + " " + reason), editor.notice());
        assertEquals(before, Files.readString(target));
    }

    /** The work must give up with an error dialog that has this title and gives this reason. */
    private static void assertRefused(String title, Path target, String reason, Callable<Boolean> work)
            throws Exception {
        String before = Files.readString(target);
        List<String> words = new ArrayList<>();
        Driver.inDialog(
                title,
                controls -> controls.stream()
                        .filter(Label.class::isInstance)
                        .forEach(label -> words.add(((Label) label).getText())));
        assertFalse(work.call());
        assertTrue(words.toString().contains(reason), words.toString());
        assertEquals(before, Files.readString(target));
    }

    @Test
    void saveAsSparesWhatAnyOpenMachineReads() throws Exception {
        for (MachineEditor editor : List.of(open(READER), openAnother())) {
            for (Path target : spellings) {
                assertSaveAsRefused(editor, target, "is read by express.machine");
            }
        }
    }

    @Test
    void saveAsReplacesOnlyAMachineThatIsNotOpen() throws Exception {
        MachineEditor first = open(READER);
        MachineEditor second = openAnother();
        assertSaveAsRefused(
                second, Files.writeString(folder.resolve("letter.txt"), "Dear Sir"), "is not a machine file");
        assertSaveAsRefused(second, place, "is open in the workbench");
        assertSaveAsRefused(
                second, Files.createSymbolicLink(folder.resolve("alias.machine"), place), "is open in the workbench");
        page().closeEditor(first, false);
        assertSaveAsRefused(second, survey, "is not a machine file");
        second.saveAs(place);
        assertEquals(BOILER, Files.readString(place));
    }

    @Test
    void anExportSparesThemAlsoIfTheirNameIsUnsavedOrTheSourceIsBroken() throws Exception {
        MachineEditor reader = open(READER);
        Exports exports = new Exports(openAnother());
        Path typed = Files.writeString(folder.resolve("side.csv"), READINGS);
        reader.editing().document.replaceText(READER.replace("crown.csv", "side.csv"));
        for (Path target : List.of(typed, spellings.get(2), spellings.get(6), place)) {
            assertRefused(
                    "Writing " + target.getFileName(),
                    target,
                    "so it is not replaced",
                    () -> exports.write(Exporters.withId("csv").orElseThrow(), false, target));
        }
        reader.editing().document.replaceText("<sb:Mach");
        waitUntil("checked", reader.editing().results::isCurrent);
        assertRefused(
                "Writing crown.csv",
                survey,
                "is read by express.machine",
                () -> exports.write(Exporters.withId("csv").orElseThrow(), false, survey));
    }

    @Test
    void anImportSparesThem() throws Exception {
        open(READER);
        Path list = Files.writeString(folder.resolve("parts.csv"), "name,type,value\na,Parameter,1 m\n");
        Driver.answer("Import…");
        Importer.PreviewedList source = Importer.preview(list).orElseThrow();
        for (Path target : List.of(spellings.get(5), place, list)) {
            assertRefused(
                    "Import a Parts List",
                    target,
                    "so it is not replaced",
                    () -> Importer.run(source, target).isPresent());
        }
    }

    @Test
    void aSurveyThatIsOpenedAsAMachineIsNotSavedOver() throws Exception {
        open(READER);
        MachineEditor mistake = Opener.open(survey).orElseThrow();
        mistake.editing().document.replaceText(BOILER);
        page().saveEditor(mistake, false);
        assertTrue(mistake.notice().contains("is read by express.machine"), mistake.notice());
        assertEquals(READINGS, Files.readString(survey));
    }

    @Test
    void aNewFileNeverReplacesOneThatTheWorkspaceHasNotSeen() throws Exception {
        Path unseen = Files.createSymbolicLink(
                Machines.project("shed").getLocation().toPath().resolve("new.machine"), survey);
        assertThrows(CoreException.class, () -> Machines.create("shed", "new.machine", new byte[1]));
        assertEquals(READINGS, Files.readString(unseen));
    }
}
