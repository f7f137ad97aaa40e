package org.staybolt.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.ui.tests.Driver.field;
import static org.staybolt.ui.tests.Driver.press;
import static org.staybolt.ui.tests.Driver.says;
import static org.staybolt.ui.tests.Driver.select;
import static org.staybolt.ui.tests.Driver.type;
import static org.staybolt.ui.tests.Driver.waitUntil;
import static org.staybolt.ui.tests.Driver.widgets;

import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.junit.jupiter.api.Test;
import org.staybolt.model.Group;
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
                new String(editor.editing().document.content().bytes(), StandardCharsets.UTF_8)
                        .lines()
                        .filter(line -> line.contains("thickness"))
                        .map(String::strip)
                        .toList());
    }

    private static void pressTool(String tip) {
        widgets(ToolBar.class)
                .flatMap(bar -> Stream.of(bar.getItems()))
                .filter(item -> tip.equals(item.getToolTipText()))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event());
    }

    @Test
    void anEmptyTableThatIsTakenOverAddsToThePartOnView() throws Exception {
        MachineEditor editor = open(BOILER);
        select(editor, "boiler.barrel");
        Group barrel = (Group) editor.editing().selection.element().orElseThrow();
        select(editor, "boiler.dome");
        pressTool("Add a parameter");
        assertEquals(0, barrel.getParameters().size());
        assertEquals(
                1,
                ((Group) editor.editing().selection.element().orElseThrow())
                        .getParameters()
                        .size());
    }

    @Test
    void aFormHasOnlyItsOwnWordsAndTheGapsInItsPart() throws Exception {
        MachineEditor editor = open(BOILER.replace("<accept gap=\"seam\" reason=\"Welded.\"/>", ""));
        for (String part : List.of("boiler.barrel", "boiler.dome", "boiler", "boiler.barrel")) {
            select(editor, part);
            assertEquals(
                    part.endsWith("dome"),
                    widgets(Label.class).anyMatch(label -> label.getText().equals("Sphere")));
            assertEquals(
                    part.endsWith("dome") ? 0 : 1,
                    widgets(Button.class)
                            .filter(button -> button.getText().equals("Accept…"))
                            .count());
        }
    }

    @Test
    void oneClickFillsAGapAndUndoOpensItAgain() throws Exception {
        MachineEditor editor = open(BOILER.replace("diameter=\"100 cm\"", "diameter=\"3 ft - 3 in\""));
        waitUntil("the gap", () -> says("Incomplete, with 1 gap"));
        press("Set “Diameter” to 3 ft 3 in");
        waitUntil("a pass", () -> says("Passes"));
        assertTrue(editor.editing().document.content().text().contains("diameter=\"3 ft 3 in\""));
        editor.editing().history.undo();
        waitUntil("the gap again", () -> says("Incomplete, with 1 gap"));
    }

    private static List<Boolean> undoAndRedoButtons() {
        return widgets(ToolBar.class)
                .flatMap(bar -> Stream.of(bar.getItems()))
                .filter(item -> String.valueOf(item.getToolTipText()).matches("(Un|Re)do.*"))
                .map(item -> item.getEnabled())
                .toList();
    }

    @Test
    void theButtonsFollowAnUndoAndARedo() throws Exception {
        MachineEditor editor = open(BOILER);
        select(editor, "boiler.barrel");
        type("thickness", "7 mm");
        editor.editing().history.undo();
        Driver.waitUntil("checked", editor.editing().results::isCurrent);
        assertEquals(List.of(false, true), undoAndRedoButtons());
        editor.editing().history.redo();
        Driver.waitUntil("checked", editor.editing().results::isCurrent);
        assertEquals(List.of(true, false), undoAndRedoButtons());
    }

    @Test
    void aFieldHasItsMenuWhenThatIsAskedFor() throws Exception {
        select(open(BOILER), "boiler.barrel");
        field("thickness").notifyListeners(SWT.MenuDetect, new Event());
        Menu menu = field("thickness").getMenu();
        menu.notifyListeners(SWT.Show, new Event());
        assertTrue(Stream.of(menu.getItems())
                .anyMatch(item -> item.getText().replace("&", "").startsWith("Size")));
        menu.notifyListeners(SWT.Hide, new Event());
    }

    @Test
    void aNewRowThatHasChildrenOfItsOwnKeepsTheCaret() throws Exception {
        MachineEditor editor = open(BOILER.replace(
                "</sb:Machine>",
                "<part xmlns:l='urn:staybolt:locomotive:1' xsi:type='l:Frame' name='frame'/></sb:Machine>"));
        select(editor, "frame");
        pressTool("Add a step");
        Driver.waitUntil("checked", editor.editing().results::isCurrent);

        assertEquals(
                List.of("from"),
                widgets(Text.class)
                        .filter(text -> text.getParent() instanceof Table)
                        .map(text -> text.getData("org.staybolt.input"))
                        .toList());
    }

    @Test
    void aFieldSaysThatTheShownCaseSetsIt() throws Exception {
        MachineEditor editor = open(BOILER.replace(
                "</sb:Machine>",
                "<case name='worn'><set path='boiler.barrel.thickness' value='9 mm'/></case></sb:Machine>"));
        select(editor, "boiler.barrel");
        assertFalse(Driver.says("sets this to"));
        editor.editing().results.showCase("worn");
        Driver.waitUntil("said", () -> Driver.says("The case that is shown, 'worn'"));
    }
}
