package org.staybolt.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.staybolt.api.SelectedPart;
import org.staybolt.api.Status;
import org.staybolt.ui.editor.MachineEditor;
import org.staybolt.ui.widgets.Commands;

/** What another bundle can use of the workbench: commands, menus, the selection and the undo history. */
class CommandsTest extends WithAMachine {
    private static SelectedPart selected() {
        return (SelectedPart) ((IStructuredSelection) Driver.page().getSelection()).getFirstElement();
    }

    private static List<String> labels(Menu menu) throws Exception {
        menu.notifyListeners(SWT.Hide, new Event());
        Driver.waitUntil("idle", () -> true);
        menu.notifyListeners(SWT.Show, new Event());
        return Stream.of(menu.getItems())
                .map(item -> item.getText().replace("&", "").split("\t")[0] + (item.isEnabled() ? "" : " (off)"))
                .toList();
    }

    private static Menu submenu(Menu menu, String label) throws Exception {
        return menu.getItem(labels(menu).indexOf(label)).getMenu();
    }

    /** At 5 at, a barrel of 100 cm and 1 mm is far over its strength. */
    @Test
    void aHandlerReadsTheSelectionAndItsEditIsCheckedAndUndone() throws Exception {
        MachineEditor editor = open(BOILER);
        Driver.select(editor, "boiler.barrel");
        SelectedPart barrel = selected();
        assertEquals(
                List.of("boiler.barrel", "boilers:Barrel", "15 mm"),
                List.of(barrel.path(), barrel.type(), barrel.input("thickness").orElseThrow()));
        barrel.set("thickness", "1 mm");
        assertEquals(Optional.empty(), barrel.results());
        Driver.waitUntil("checked", editor.editing().results::isCurrent);
        assertEquals(Status.FAIL, barrel.results().orElseThrow().status());
        assertTrue(editor.isDirty());
        PlatformUI.getWorkbench()
                .getOperationSupport()
                .getOperationHistory()
                .undo(editor.getAdapter(IUndoContext.class), null, null);
        assertEquals("15 mm", Driver.field("thickness").getText());
        assertFalse(editor.isDirty());
        assertThrows(IllegalArgumentException.class, () -> barrel.set("thicknes", "1 mm"));
    }

    @Test
    void commandsEditTheTree() throws Exception {
        MachineEditor editor = open(BOILER);
        Driver.select(editor, "boiler.dome");
        Commands.run("org.staybolt.ui.duplicate", Map.of());
        SelectedPart copy = selected();
        assertEquals("boiler.dome2", copy.path());
        Commands.run("org.staybolt.ui.delete", Map.of());
        assertThrows(IllegalStateException.class, () -> copy.set("thickness", "1 mm"));
        assertEquals("boiler.dome", selected().path());
        Driver.select(editor, "boiler");
        Commands.run("org.staybolt.ui.add", Map.of("type", "boilers:Pipe", "place", "inside"));
        assertEquals("boiler.pipe", selected().path());
    }

    @Test
    void theMenusFollowTheEditor() throws Exception {
        Menu bar = Driver.page().getWorkbenchWindow().getShell().getMenuBar();
        assertEquals(
                List.of("File", "Edit", "Part", "View", "Help"),
                Stream.of(bar.getItems())
                        .map(item -> item.getText().replace("&", ""))
                        .toList());
        assertTrue(labels(bar.getItem(2).getMenu()).contains("Duplicate (off)"));
        Driver.select(open(BOILER), "boiler.barrel");
        Driver.type("thickness", "2 cm");
        assertTrue(labels(bar.getItem(2).getMenu()).containsAll(List.of("Add Inside", "Add After", "Duplicate")));
        assertTrue(labels(bar.getItem(1).getMenu()).contains("Undo Typing"));
        assertTrue(labels(submenu(bar.getItem(0).getMenu(), "Export"))
                .containsAll(List.of("Report as PDF…", "Parts List as XLSX…", "Selected Part: Drawing as DXF…")));
    }

    @Test
    void emfOpensAMachineWithNothingRegisteredByHand() throws Exception {
        open(BOILER.replace("15 mm", "1 mm"));
        EObject machine = new ResourceSetImpl()
                .getResource(URI.createFileURI(place.toString()), true)
                .getContents()
                .get(0);
        assertEquals(Diagnostic.ERROR, Diagnostician.INSTANCE.validate(machine).getSeverity());
    }
}
