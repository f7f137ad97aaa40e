package org.staybolt.ui.commands;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.staybolt.api.Exporter;
import org.staybolt.api.internal.Exporters;
import org.staybolt.editing.DesignConverter;
import org.staybolt.model.Group;
import org.staybolt.model.schema.Types;
import org.staybolt.ui.editor.MachineEditor;
import org.staybolt.ui.editor.state.EditorState;
import org.staybolt.ui.editor.tree.AddMenu;
import org.staybolt.ui.widgets.Commands;
import org.staybolt.ui.widgets.Icons;

/** Holds the menu items that depend on the installed types and exporters, or on the state of the editor. */
@NonNullByDefault({})
public final class EditorMenuItems {
    private EditorMenuItems() {}

    /** Makes its items anew each time their menu opens. */
    private abstract static class Dynamic extends CompoundContributionItem {
        abstract void fill(IMenuManager menu, Optional<EditorState> editing);

        @Override
        protected final IContributionItem[] getContributionItems() {
            MenuManager items = new MenuManager();
            fill(items, MachineEditor.active().map(MachineEditor::editing));
            return items.getItems();
        }
    }

    /** Offers Undo and Redo, with the names of their steps. */
    public static final class History extends Dynamic {
        @Override
        void fill(IMenuManager menu, Optional<EditorState> editing) {
            menu.add(Commands.item(
                    IWorkbenchCommandConstants.EDIT_UNDO,
                    Map.of(),
                    "&Undo "
                            + editing.flatMap(state -> state.document.undoLabel())
                                    .orElse(""),
                    null));
            menu.add(Commands.item(
                    IWorkbenchCommandConstants.EDIT_REDO,
                    Map.of(),
                    "&Redo "
                            + editing.flatMap(state -> state.document.redoLabel())
                                    .orElse(""),
                    null));
        }
    }

    /** Offers Add Inside and Add After, and for a design the part that it becomes. */
    public static final class Additions extends Dynamic {
        @Override
        void fill(IMenuManager menu, Optional<EditorState> editing) {
            editing.flatMap(state -> state.selection.element()).ifPresent(selection -> {
                if (selection instanceof Group) {
                    menu.add(AddMenu.fill(new MenuManager("Add &Inside"), "inside"));
                }
                if (selection.eContainer() != null) {
                    menu.add(AddMenu.fill(new MenuManager("&Add After"), "after"));
                }
                DesignConverter.target(selection.eClass())
                        .ifPresent(type -> menu.add(Commands.item(
                                Commands.PREFIX + "realise",
                                Map.of(),
                                "&Make It a " + Types.label(type),
                                Icons.of(type))));
            });
        }
    }

    /** Lists each exporter for the machine, and then those that take a part. */
    public static final class Formats extends Dynamic {
        @Override
        void fill(IMenuManager menu, Optional<EditorState> editing) {
            List<Exporter> all = Exporters.all().stream()
                    .sorted(Comparator.comparing(Exporter::label))
                    .toList();
            all.forEach(exporter -> menu.add(item(exporter, "machine", "")));
            menu.add(new Separator());
            all.stream()
                    .filter(Exporter::takesPart)
                    .forEach(exporter -> menu.add(item(exporter, "part", "Selected Part: ")));
        }

        private static IContributionItem item(Exporter exporter, String scope, String lead) {
            return Commands.item(
                    Commands.PREFIX + "export",
                    Map.of("exporter", exporter.id(), "scope", scope),
                    lead + exporter.label().replace("&", "&&") + "…",
                    null);
        }
    }
}
