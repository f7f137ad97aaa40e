package org.staybolt.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.ui.tests.Driver.select;
import static org.staybolt.ui.tests.Driver.waitUntil;
import static org.staybolt.ui.tests.Driver.widgets;

import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.staybolt.ui.editor.MachineEditor;

/** A survey's sheet is a table, in which its readings are chosen and corrected. */
class SurveyTableTest extends WithAMachine {
    private MachineEditor survey(String attributes) throws Exception {
        MachineEditor editor = open("""
                <sb:Machine xmlns:sb="urn:staybolt:machine:1" xmlns:b="urn:staybolt:boilers:1"
                    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" name="Plate">
                  <part xsi:type="b:Survey" name="s" unit="mm" date="2024-05-17" %s/>
                </sb:Machine>
                """.formatted(attributes));
        select(editor, "s");
        waitUntil(
                "shown", () -> table().filter(canvas -> canvas.getSize().y > 0).isPresent());
        return editor;
    }

    private static Optional<Canvas> table() {
        return widgets(Canvas.class)
                .filter(canvas -> "cells".equals(canvas.getData("org.staybolt.input")))
                .findFirst();
    }

    private static double figure(MachineEditor editor, String name) throws Exception {
        waitUntil("checked", editor.editing().results::isCurrent);
        return editor.editing()
                .results
                .machine()
                .part("s")
                .orElseThrow()
                .figure(name)
                .orElseThrow()
                .value();
    }

    private static void mouse(int type, int x, int y) {
        Event event = new Event();
        event.button = 1;
        event.x = x;
        event.y = y;
        table().orElseThrow().notifyListeners(type, event);
    }

    @Test
    void theHelpNamesAStepByItsLabel() throws Exception {
        Files.writeString(folder.resolve("s.csv"), "7.5,7.9\n7.7,8.0\n");
        survey("file='../s.csv'");
        waitUntil("helped", () -> Driver.says("taken from “Time since the survey”"));
    }

    @Test
    void draggingChoosesTheCellsInPlaceOfTheColumn() throws Exception {
        Files.writeString(folder.resolve("s.csv"), "Left,Right\n9.1,9.2\n8.4,9.3\n");
        MachineEditor editor = survey("file='../s.csv'");
        Driver.press("Read A2:B3");
        assertEquals(4, figure(editor, "readings"));
        editor.editing().history.undo();
        Driver.type("column", "Right");
        assertEquals(9.2e-3, figure(editor, "least"), 1e-12);
        // From beyond the last cell to the middle of the left edge, which is on the second of three rows under the
        // letters.
        mouse(SWT.MouseDown, 2000, 2000);
        mouse(SWT.MouseUp, 0, table().orElseThrow().getClientArea().height * 5 / 9);
        assertEquals(8.4e-3, figure(editor, "least"), 1e-12);
        assertEquals(
                List.of("A2:B3", ""),
                List.of(Driver.field("cells").getText(), Driver.field("column").getText()));
    }

    @Test
    void aBadCellFarDownIsInViewAndIsCorrectedThere() throws Exception {
        MachineEditor editor = survey("grid='" + "9.1;9.2&#10;".repeat(60) + "9.3;8.z'");
        assertTrue(Driver.says("the cell B61 holds '8.z'"));
        Canvas table = table().orElseThrow();
        assertTrue(
                table.getVerticalBar().getSelection() + table.getVerticalBar().getThumb() >= 61);
        Event enter = new Event();
        enter.character = SWT.CR;
        table.notifyListeners(SWT.KeyDown, enter);
        Text cell = (Text) table.getChildren()[0];
        assertEquals("8.z", cell.getText());
        cell.setText("8.2");
        // Saving takes the cell that is still open.
        Driver.page().saveEditor(editor, false);
        assertEquals(8.2e-3, figure(editor, "least"), 1e-12);
        assertEquals(122, figure(editor, "readings"));
        assertEquals(false, editor.isDirty());
    }
}
