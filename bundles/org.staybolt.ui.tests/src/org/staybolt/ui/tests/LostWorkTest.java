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
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorInput;
import org.junit.jupiter.api.Test;
import org.staybolt.results.Verdict;
import org.staybolt.ui.Opener;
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
        waitUntil("fails", () -> editor.editing().result().verdict() == Verdict.FAIL);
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

    @Test
    void saveAsNeverLeavesTwoTabsOnOneFile() throws Exception {
        MachineEditor first = open(BOILER);
        select(first, "boiler.barrel");
        type("thickness", "17 mm");
        waitUntil("copied", () -> Recovery.exists(first.file()));
        String other = BOILER.replace("Express", "Goods");
        MachineEditor second = Opener.open(Files.writeString(folder.resolve("goods.machine"), other))
                .orElseThrow();
        second.saveAs(place);
        assertTrue(second.notice().contains("unsaved changes in another tab"));
        assertEquals(BOILER, Files.readString(place));
        assertTrue(Recovery.exists(first.file()));
        page().saveEditor(first, false);
        second.saveAs(place);
        assertEquals(other, Files.readString(place));
        assertEquals(1, page().getEditorReferences().length);
    }

    @Test
    void aTabWhoseFileHasGoneSaysSoAndCanTryAgain() throws Exception {
        IEditorInput input = open(BOILER).getEditorInput();
        page().closeAllEditors(false);
        Files.delete(place);
        page().openEditor(input, MachineEditor.ID);
        waitUntil("told", () -> Driver.says("express.machine cannot be opened"));
        assertFalse(Opener.isEditing());
        Files.writeString(place, BOILER);
        Driver.press("Try Again");
        waitUntil("open", Opener::isEditing);
    }

    @Test
    void aFieldTakesOneCellOfASpreadsheetAndNotTwo() throws Exception {
        MachineEditor editor = open(BOILER);
        select(editor, "boiler.barrel");
        type("thickness", "1.2\r\n");
        assertEquals("1.2 cm", Driver.field("thickness").getText());
        Driver.inDialog("Nothing was pasted", controls -> {});
        type("thickness", "1/4 in\t6 mm\n");
        Driver.waitUntil("told", () -> true);
        assertTrue(editor.editing().document().content().text().contains("thickness=\"1.2 cm\""));
    }
}
