package org.staybolt.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.staybolt.ui.tests.Driver.page;
import static org.staybolt.ui.tests.Driver.waitUntil;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.staybolt.ui.Opener;
import org.staybolt.ui.editor.MachineEditor;
import org.staybolt.workspace.Machines;

/** Gives each test a machine to open, and an empty workbench with no error in its log. */
abstract class WithAMachine {
    static final String BOILER = """
            <sb:Machine xmlns:sb="urn:staybolt:machine:1" xmlns:boilers="urn:staybolt:boilers:1"
                xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" name="Express" units="technical" limits="books">
              <!-- Measured in the shed. -->
              <parameter name="steam" value="5 at"/>
              <part xsi:type="boilers:Boiler" name="boiler" pressure="steam" material="wrought-iron-plate">
                <part xsi:type="boilers:Barrel" name="barrel" diameter="100 cm" thickness="15 mm">
                  <accept gap="seam" reason="Welded."/>
                </part>
                <part xsi:type="boilers:Sphere" name="dome" diameter="barrel.diameter / 2" thickness="1 cm">
                  <accept gap="seam" reason="Pressed."/>
                  <accept gap="closes" reason="It stands on a flange."/>
                </part>
                <accept gap="ends" reason="Checked elsewhere."/>
                <accept gap="tubes" reason="Checked elsewhere."/>
                <accept gap="safety-valve" reason="Checked elsewhere."/>
              </part>
            </sb:Machine>
            """;

    private final List<IStatus> logged = new CopyOnWriteArrayList<>();
    private final ILogListener log = (status, plugin) -> logged.add(status);

    /** This folder lies outside the workspace. */
    @TempDir
    Path folder;

    Path place;

    @BeforeEach
    void listen() {
        Platform.addLogListener(log);
    }

    @AfterEach
    void tidy() throws Exception {
        page().closeAllEditors(false);
        Machines.root().delete(true, true, null);
        waitUntil("idle", () -> true);
        Platform.removeLogListener(log);
        assertEquals(
                List.of(),
                logged.stream().filter(status -> status.matches(IStatus.ERROR)).toList());
    }

    MachineEditor open(String text) throws Exception {
        place = Files.writeString(
                Files.createDirectories(folder.resolve("shed")).resolve("express.machine"), text);
        MachineEditor editor = Opener.open(place).orElseThrow();
        waitUntil("checked", editor.editing().results::isCurrent);
        return editor;
    }
}
