package org.staybolt.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;
import org.staybolt.model.schema.Tree;
import org.staybolt.model.schema.Types;
import org.staybolt.ui.editor.MachineEditor;

class ScenePageTest extends WithAMachine {
    static Canvas show() {
        CTabFolder pages = Driver.widgets(CTabFolder.class)
                .filter(tabs -> tabs.getItemCount() > 1
                        && tabs.getItem(1).getText().strip().equals("3D"))
                .findFirst()
                .orElseThrow();
        pages.setSelection(1);
        pages.notifyListeners(SWT.Selection, new Event());
        return Driver.widgets(Canvas.class)
                .filter(canvas -> canvas.isListening(SWT.MouseWheel)
                        && canvas.isListening(SWT.MouseHover)
                        && canvas.getClass() == Canvas.class)
                .findFirst()
                .orElseThrow();
    }

    /** Clicks in the middle of the picture, once that is painted. */
    private static String click(MachineEditor editor, Canvas canvas) {
        GC graphics = new GC(canvas);
        Event event = new Event();
        event.gc = graphics;
        canvas.notifyListeners(SWT.Paint, event);
        graphics.dispose();
        for (int type : new int[] {SWT.MouseDown, SWT.MouseUp}) {
            Event press = new Event();
            press.x = canvas.getSize().x / 2;
            press.y = canvas.getSize().y / 2;
            press.button = 1;
            press.count = 1;
            canvas.notifyListeners(type, press);
        }
        return editor.editing().selection.element().map(Tree::path).orElseThrow();
    }

    @Test
    void itFollowsEditsAndSelectsBothWays() throws Exception {
        MachineEditor editor = open(BOILER);
        Driver.select(editor, "boiler.barrel");
        Canvas canvas = show();
        Driver.waitUntil("suggested", () -> Driver.says("no mass: length is not given"));
        EObject barrel = editor.editing().selection.element().orElseThrow();
        editor.editing().document.type(barrel, Types.attribute(barrel.eClass(), "length"), "3 m", new Object());
        // π · 101.5 cm · 1.5 cm · 3 m at 7700 kg/m³.
        Driver.waitUntil("weighed", () -> Driver.says("boiler.barrel: 1105 kg"));
        Driver.select(editor, "boiler.dome");
        Driver.tool("Hide");
        assertEquals("boiler.barrel", click(editor, canvas));
        Driver.tool("Hide");
        assertEquals("", click(editor, canvas));
        Driver.select(editor, "boiler.dome");
        Driver.tool("Isolate");
        Driver.select(editor, "boiler");
        assertEquals("boiler.dome", click(editor, canvas));
    }
}
