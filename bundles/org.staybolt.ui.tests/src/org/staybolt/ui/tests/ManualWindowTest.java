package org.staybolt.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.Test;
import org.staybolt.ui.manual.Manual;
import org.staybolt.ui.widgets.Commands;

class ManualWindowTest extends WithAMachine {
    @Test
    void theContentsGoByTaskWithTheProgrammersPagesLast() throws Exception {
        Commands.run(Commands.PREFIX + "showManual", Map.of());
        List<String> seen = new ArrayList<>();
        Driver.inDialog("Staybolt Manual", controls -> {
            Tree contents = (Tree)
                    controls.stream().filter(Tree.class::isInstance).findFirst().orElseThrow();
            TreeItem last = contents.getItem(contents.getItemCount() - 1);
            seen.addAll(List.of(
                    contents.getItem(0).getText(),
                    contents.getSelection()[0].getText(),
                    last.getText(),
                    last.getItem(0).getText()));
        });

        Driver.waitUntil("shown", () -> !seen.isEmpty());
        assertEquals(List.of("Get started", "The workbench", "For programmers", "A part type of your own"), seen);
    }

    @Test
    void thePageOfATypeHasTheRowsThatItSharesWithOthers() throws Exception {
        String page = new Manual(Path.of(System.getProperty("staybolt.home"))).text("types.md", "boilerspipe");
        for (String row : List.of("`outsideDiameter`] | a length |", "| `hoopStress` | Pa |", "| `hoop-stress` |")) {
            assertTrue(page.contains(row), row);
        }
        assertFalse(page.contains("| See ["), page);
    }
}
