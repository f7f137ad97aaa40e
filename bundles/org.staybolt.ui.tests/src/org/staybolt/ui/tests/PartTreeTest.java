package org.staybolt.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.Test;
import org.staybolt.editing.TreeEdits;
import org.staybolt.evaluation.results.Verdict;
import org.staybolt.model.Element;
import org.staybolt.model.Group;
import org.staybolt.model.Machine;
import org.staybolt.model.ModelPackage;
import org.staybolt.ui.editor.MachineEditor;
import org.staybolt.ui.widgets.Commands;

/** The tree follows edits row by row, and must end as the model does. */
class PartTreeTest extends WithAMachine {
    private static void assertRows(TreeItem row) {
        List<Object> shown = Stream.of(row.getItems()).map(TreeItem::getData).toList();
        boolean unopened = shown.size() == 1 && shown.get(0) == null;
        if (!unopened) {
            assertEquals(((Group) row.getData()).getParts(), shown, row.getText());
            Stream.of(row.getItems()).forEach(PartTreeTest::assertRows);
        }
    }

    private static Stream<EObject> groups(Group top) {
        return Stream.concat(Stream.of(top), top.getParts().stream().flatMap(part -> groups((Group) part)));
    }

    private static Tree tree() {
        return Driver.widgets(Tree.class).findFirst().orElseThrow();
    }

    private static String selected(MachineEditor editor) {
        return ((Element) editor.editing().selection.element().orElseThrow()).getName();
    }

    @Test
    void aDeletionSelectsTheNextPartThenThePreviousAndThenTheAssembly() throws Exception {
        MachineEditor editor = open(BOILER.replace(
                "<accept gap=\"ends\"", "<part xsi:type='sb:Assembly' name='last'/><accept gap=\"ends\""));
        Driver.select(editor, "boiler.dome");
        for (String next : List.of("last", "barrel", "boiler")) {
            Commands.run("org.staybolt.ui.delete", Map.of());
            Driver.waitUntil("checked", editor.editing().results::isCurrent);
            assertEquals(next, selected(editor));
            assertEquals(next, Driver.field("name").getText());
            assertEquals(next, tree().getSelection()[0].getText());
        }
    }

    @Test
    void aCopyIsSelectedThoughTheFilterWouldHideIt() throws Exception {
        MachineEditor editor = open(BOILER);
        Driver.select(editor, "boiler.dome");
        Driver.widgets(Text.class)
                .filter(text -> text.getMessage().startsWith("Search"))
                .findFirst()
                .orElseThrow()
                .setText("barrel");
        Commands.run("org.staybolt.ui.duplicate", Map.of());
        Driver.waitUntil("checked", editor.editing().results::isCurrent);
        assertEquals("dome2", Driver.field("name").getText());
        assertEquals("dome2", tree().getSelection()[0].getText());
    }

    @Test
    void aBarIsPaintedAgainThoughItsSignStays() throws Exception {
        MachineEditor editor = open(BOILER);
        Driver.select(editor, "boiler.barrel");
        Set<String> painted = new HashSet<>();
        tree().addListener(SWT.PaintItem, event -> {
            if (event.index == 1 && editor.editing().results.isCurrent()) {
                painted.add(((TreeItem) event.item).getText());
            }
        });
        for (String thickness : List.of("16 mm", "17 mm", "18 mm")) {
            Driver.type("thickness", thickness);
            painted.clear();
            Driver.waitUntil("painted", () -> painted.contains("barrel"));
            assertEquals(Verdict.PASS, editor.editing().results.machine().verdict());
        }
    }

    @Test
    void eachPartHasOneRowAfterAnyEdits() throws Exception {
        MachineEditor editor = open(
                BOILER.substring(0, BOILER.indexOf("<!--"))
                        + "<part xsi:type='sb:Assembly' name='a'/><part xsi:type='sb:Assembly' name='b'/><part xsi:type='sb:Assembly' name='c'/></sb:Machine>");
        Machine machine = editor.editing().document.machine().orElseThrow();
        TreeEdits edits = new TreeEdits(editor.editing().document);
        Tree tree = Driver.widgets(Tree.class)
                .filter(each -> each.getItemCount() > 0 && each.getItem(0).getData() == machine)
                .findFirst()
                .orElseThrow();
        Random random = new Random(1);
        for (int i = 0; i < 40; i++) {
            List<EObject> all = groups(machine).toList();
            EObject part = all.get(random.nextInt(all.size()));
            EObject parent = all.get(random.nextInt(all.size()));
            if (i % 5 == 4) {
                editor.editing().history.undo();
            } else if (EcoreUtil.isAncestor(part, parent)) {
                editor.editing()
                        .selection
                        .select(edits.add(ModelPackage.Literals.ASSEMBLY, TreeEdits.Place.inside(parent)));
            } else {
                editor.editing().selection.select(part);
                edits.move(List.of(part), TreeEdits.Place.inside(parent));
            }
            Driver.waitUntil("checked", editor.editing().results::isCurrent);
            assertRows(tree.getItem(0));
        }
    }
}
