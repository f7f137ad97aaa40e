package org.staybolt.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.staybolt.ui.tests.Driver.field;
import static org.staybolt.ui.tests.Driver.select;
import static org.staybolt.ui.tests.Driver.type;
import static org.staybolt.ui.tests.Driver.widgets;

import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.staybolt.ui.editor.MachineEditor;

/** A form takes over the rows of the one before it, and nothing else. */
class FormTest extends WithAMachine {
    /** Each field's input and text, in the order of the Tab key, which must be that on the screen. */
    private static List<String> fields() {
        List<Control> fields = widgets(Control.class)
                .filter(each -> each.getData("org.staybolt.input") != null
                        && each.getParent() == field("name").getParent())
                .toList();
        assertEquals(
                fields,
                fields.stream()
                        .sorted(Comparator.comparingInt(each -> each.getBounds().y))
                        .toList());
        return fields.stream()
                .map(each -> each.getData("org.staybolt.input") + "="
                        + (each instanceof Text text
                                ? text.getText()
                                : each instanceof Combo combo ? combo.getText() + List.of(combo.getItems()) : ""))
                .toList();
    }

    @Test
    void aFormIsTheSameWhateverWasShownBeforeIt() throws Exception {
        MachineEditor editor = open(BOILER);
        select(editor, "boiler.barrel");
        List<String> barrel = fields();
        for (String other : List.of("boiler.dome", "boiler")) {
            select(editor, other);
            assertEquals(other.replace("boiler.", ""), field("name").getText());
            select(editor, "boiler.barrel");
            assertEquals(barrel, fields());
        }
        assertEquals("100 cm", field("diameter").getText());
        assertEquals("", field("pressure").getText());
        assertFalse(editor.isDirty());
    }

    @Test
    void whatIsTypedReachesOnlyThePartOnView() throws Exception {
        MachineEditor editor = open(BOILER);
        select(editor, "boiler.barrel");
        Text untouched = field("thickness");
        select(editor, "boiler.dome");
        assertSame(untouched, field("thickness"));
        assertEquals("1 cm", untouched.getText());
        type("thickness", "7 mm");
        select(editor, "boiler.barrel");
        assertNotSame(untouched, field("thickness"));
        assertEquals(
                BOILER.replace("\"1 cm\"", "\"7 mm\"")
                        .lines()
                        .filter(line -> line.contains("thickness"))
                        .map(String::strip)
                        .toList(),
                new String(editor.editing().document().content().bytes(), StandardCharsets.UTF_8)
                        .lines()
                        .filter(line -> line.contains("thickness"))
                        .map(String::strip)
                        .toList());
    }
}
