package org.staybolt.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.ui.tests.Driver.field;
import static org.staybolt.ui.tests.Driver.page;
import static org.staybolt.ui.tests.Driver.select;
import static org.staybolt.ui.tests.Driver.type;
import static org.staybolt.ui.tests.Driver.waitUntil;
import static org.staybolt.ui.tests.Driver.widgets;

import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorInput;
import org.junit.jupiter.api.Test;
import org.staybolt.evaluation.results.Verdict;
import org.staybolt.ui.editor.MachineEditor;
import org.staybolt.workspace.Recovery;

/** The ways in which a new user could lose an edit. */
class LostWorkTest extends WithAMachine {
    /** Clicks a cell of the table of parameters and types over it, with no Enter. A name takes a double click. */
    private static Text typeInCell(int column, String input, String text) {
        Table table = widgets(Table.class)
                .filter(each ->
                        each.getItemCount() > 0 && each.getItem(0).getText().equals("steam"))
                .findFirst()
                .orElseThrow();
        Rectangle cell = table.getItem(0).getBounds(column);
        Event click = new Event();
        click.x = cell.x + cell.width / 2;
        click.y = cell.y + cell.height / 2;
        click.button = 1;
        click.count = column == 0 ? 2 : 1;
        table.select(0);
        table.notifyListeners(column == 0 ? SWT.MouseDoubleClick : SWT.MouseDown, click);
        Text field = widgets(Text.class)
                .filter(each -> each.getParent() == table && input.equals(each.getData("org.staybolt.input")))
                .findFirst()
                .orElseThrow();
        field.setText(text);
        return field;
    }

    @Test
    void whatIsTypedInACellCountsAtOnceAndEscapeTakesItBack() throws Exception {
        MachineEditor editor = open(BOILER);
        Text cell = typeInCell(1, "value", "90 at");
        assertTrue(editor.isDirty());
        waitUntil("fails", () -> editor.editing().results.machine().verdict() == Verdict.FAIL);
        waitUntil("copied", () -> Recovery.exists(editor.file()));
        Event escape = new Event();
        escape.character = SWT.ESC;
        cell.notifyListeners(SWT.KeyDown, escape);
        assertFalse(editor.isDirty());
        typeInCell(1, "value", "9 at");
        page().saveEditor(editor, false);
        assertEquals(BOILER.replace("5 at", "9 at"), Files.readString(place));
    }

    @Test
    void soDoesAName() throws Exception {
        MachineEditor editor = open(BOILER);
        typeInCell(0, "name", "gauge");
        assertTrue(editor.isDirty());
        page().saveEditor(editor, false);
        Driver.field("name").setText("Goods");
        assertTrue(editor.isDirty());
        page().saveEditor(editor, false);
        assertFalse(editor.isDirty());
        assertEquals(BOILER.replace("steam", "gauge").replace("Express", "Goods"), Files.readString(place));
    }

    private static void escape(Control field) {
        Event key = new Event();
        key.character = SWT.ESC;
        key.detail = SWT.TRAVERSE_ESCAPE;
        field.notifyListeners(SWT.Traverse, key);
        field.notifyListeners(SWT.KeyDown, key);
    }

    private static String text(MachineEditor editor) {
        return editor.editing().document.content().text();
    }

    private void assertSavedValueStays(MachineEditor editor, Control field, String saved) throws Exception {
        page().saveEditor(editor, false);
        escape(field);
        assertFalse(editor.isDirty(), saved);
        assertTrue(text(editor).contains(saved), text(editor));
        assertEquals(Files.readString(place), text(editor));
    }

    private static Control enter(String input) {
        Control field = widgets(Control.class)
                .filter(each -> input.equals(each.getData("org.staybolt.input")))
                .findFirst()
                .orElseThrow();
        field.notifyListeners(SWT.FocusIn, new Event());
        return field;
    }

    @Test
    void escapeAfterASaveKeepsTheSavedValueInEveryKindOfField() throws Exception {
        MachineEditor editor = open(BOILER);
        assertSavedValueStays(editor, typeInCell(1, "value", "6 at"), "value=\"6 at\"");
        assertSavedValueStays(editor, typeInCell(0, "name", "gauge"), "name=\"gauge\"");
        Combo limits = (Combo) enter("limits");
        limits.select(limits.getSelectionIndex() == 1 ? 2 : 1);
        assertSavedValueStays(editor, limits, "limits=\"practice\"");

        select(editor, "boiler.barrel");
        for (List<String> typed :
                List.of(List.of("thickness", "17 mm"), List.of("notes", "Patched."), List.of("name", "ring"))) {
            Text field = (Text) enter(typed.get(0));
            field.setText(typed.get(1));
            assertSavedValueStays(editor, field, typed.get(0) + "=\"" + typed.get(1) + "\"");
        }
        Combo material = (Combo) enter("material");
        material.setText("copper");
        assertSavedValueStays(editor, material, "material=\"copper\"");
    }

    @Test
    void escapeTakesBackOnlyWhatWasTypedSinceTheLastSaveUndoFixOrReload() throws Exception {
        MachineEditor editor = open(BOILER);
        select(editor, "boiler.barrel");
        Text field = (Text) enter("thickness");
        field.setText("17 mm");
        page().saveEditor(editor, false);
        field.setText("18 mm");
        escape(field);
        escape(field);
        assertEquals(BOILER.replace("15 mm", "17 mm"), text(editor));

        field.setText("19 mm");
        editor.editing().history.undo();
        editor.editing().history.redo();
        escape(field);
        assertEquals(BOILER.replace("15 mm", "19 mm"), text(editor));

        field.setText("3 mm");
        Callable<Optional<Button>> fix = () -> widgets(Button.class)
                .filter(button -> button.isEnabled() && button.getText().contains("3 mm → "))
                .findFirst();
        waitUntil("a fix", () -> fix.call().isPresent());
        String offer = fix.call().orElseThrow().getText();
        Driver.press(offer);
        escape(field);
        assertEquals(BOILER.replace("15 mm", offer.split(" → ")[1]), text(editor));

        field.setText("20 mm");
        page().saveEditor(editor, false);
        Files.writeString(place, BOILER.replace("15 mm", "21 mm"));
        waitUntil("reloaded", () -> text(editor).contains("21 mm"));
        escape(Driver.field("thickness"));
        assertEquals(BOILER.replace("15 mm", "21 mm"), text(editor));
        assertFalse(editor.isDirty());
    }

    @Test
    void aCellThatIsStillOpenDoesNotTakeBackALaterChange() throws Exception {
        MachineEditor editor = open(BOILER);
        typeInCell(1, "value", "6 at");
        editor.editing().document.undo();
        page().saveEditor(editor, false);
        assertEquals(BOILER, Files.readString(place));
    }

    @Test
    void aTabWhoseFileHasGoneSaysSoAndCanTryAgain() throws Exception {
        IEditorInput input = open(BOILER).getEditorInput();
        page().closeAllEditors(false);
        Files.delete(place);
        page().openEditor(input, MachineEditor.ID);
        waitUntil("told", () -> Driver.says("express.machine cannot be opened"));
        assertFalse(MachineEditor.active().isPresent());
        Files.writeString(place, BOILER);
        Driver.press("Try Again");
        waitUntil("open", () -> MachineEditor.active().isPresent());
    }

    @Test
    void aFieldTakesOneCellOfASpreadsheetAndNotTwo() throws Exception {
        MachineEditor editor = open(BOILER);
        select(editor, "boiler.barrel");
        type("thickness", "1.2\r\n");
        assertEquals("1.2 cm", Driver.field("thickness").getText());
        AtomicBoolean told = new AtomicBoolean();
        Driver.inDialog("Nothing was pasted", controls -> told.set(true));
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        clipboard.setContents(new Object[] {"1/4 in\t6 mm\n"}, new Transfer[] {TextTransfer.getInstance()});
        Driver.field("thickness").selectAll();
        Driver.field("thickness").paste();
        waitUntil("told", told::get);
        clipboard.dispose();
        assertTrue(editor.editing().document.content().text().contains("thickness=\"1.2 cm\""));
    }
}
