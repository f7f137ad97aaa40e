package org.staybolt.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.ui.tests.Driver.select;
import static org.staybolt.ui.tests.Driver.waitUntil;
import static org.staybolt.ui.tests.Driver.widgets;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.staybolt.evaluation.results.Verdict;
import org.staybolt.ui.Importer;
import org.staybolt.ui.editor.MachineEditor;

/** Drawings and parts lists are shown as they are read. */
class OutsideFileTest extends WithAMachine {
    private static Optional<Button> box(String layer) {
        return widgets(Button.class)
                .filter(button -> button.getText().equals(layer))
                .findFirst();
    }

    private static void tick(String layer) {
        box(layer).orElseThrow().setSelection(true);
        Driver.press(layer);
    }

    @Test
    void layersAreTickedUntilTheOutlineIsRead() throws Exception {
        Files.writeString(
                folder.resolve("ring.dxf"),
                "0 SECTION 2 ENTITIES 0 CIRCLE 8 A 10 0 20 0 40 2 0 CIRCLE 8 B 10 0 20 0 40 1 0 ENDSEC 0 EOF"
                        .replace(' ', '\n'));
        MachineEditor editor = open("""
      <sb:Machine xmlns:sb="urn:staybolt:machine:1" xmlns:m="urn:staybolt:members:1"
          xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" name="Ring">
        <part xsi:type="m:Profile" name="ring"><section xsi:type="sb:Outline" file="../ring.dxf" unit="m"/></part>
      </sb:Machine>
      """);
        assertEquals(Verdict.INVALID, editor.editing().results.machine().verdict());
        select(editor, "ring");
        waitUntil("listed", () -> box("A").isPresent());
        tick("A");
        tick("B");
        waitUntil("checked", editor.editing().results::isCurrent);
        assertEquals("A, B", Driver.field("layer").getText());
        assertEquals(
                3 * Math.PI,
                editor.editing()
                        .results
                        .machine()
                        .part("ring")
                        .orElseThrow()
                        .figure("area")
                        .orElseThrow()
                        .value(),
                1e-6);
    }

    @Test
    void aListIsShownWithItsBadRowsBeforeAnythingIsSaved() throws Exception {
        Path list =
                Files.writeString(folder.resolve("parts.csv"), "name,type,value\na,Parameter,1 m\nb,Paramter,2 m\n");
        List<String> seen = new ArrayList<>();
        Driver.inDialog("Import parts.csv", controls -> {
            Table table = (Table) controls.stream()
                    .filter(Table.class::isInstance)
                    .findFirst()
                    .orElseThrow();
            Stream.of(table.getItems()).forEach(item -> seen.add(item.getText(0) + " " + item.getText(2)));
            controls.stream()
                    .filter(control -> control instanceof Button && control.isEnabled())
                    .forEach(button -> seen.add(((Button) button).getText()));
        });
        assertTrue(Importer.preview(list).isEmpty());
        assertEquals(List.of("2 ", "3 unknown type 'Paramter'; did you mean 'Parameter'?", "Cancel"), seen);
    }
}
