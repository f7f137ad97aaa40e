package org.staybolt.ui.editor;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.staybolt.api.Exporter;
import org.staybolt.api.internal.Exporters;
import org.staybolt.editing.DesignConverter;
import org.staybolt.editing.TreeEdits;
import org.staybolt.model.Group;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.schema.Tree;
import org.staybolt.model.schema.Types;
import org.staybolt.ui.Opener;
import org.staybolt.ui.widgets.Actions;
import org.staybolt.ui.widgets.Commands;
import org.staybolt.ui.widgets.Icons;
import org.staybolt.workspace.Machines;

/** The menu items that depend on the installed types and exporters, or on the state of the editor. */
@NonNullByDefault({})
public final class EditorMenuItems {
    private EditorMenuItems() {}

    /** Items that are made anew each time their menu opens. */
    private abstract static class Dynamic extends CompoundContributionItem {
        abstract void fill(IMenuManager menu, Optional<EditorState> editing);

        @Override
        protected final IContributionItem[] getContributionItems() {
            MenuManager items = new MenuManager();
            fill(items, Opener.active().map(MachineEditor::editing));
            return items.getItems();
        }
    }

    /** Undo and Redo, with the names of their steps. */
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

    /** Add Inside and Add After, and for a design the part that it becomes. */
    public static final class Additions extends Dynamic {
        @Override
        void fill(IMenuManager menu, Optional<EditorState> editing) {
            editing.flatMap(EditorState::selection).ifPresent(selection -> {
                if (selection instanceof Group) {
                    menu.add(types(new MenuManager("Add &Inside"), "inside"));
                }
                if (selection.eContainer() != null) {
                    menu.add(types(new MenuManager("&Add After"), "after"));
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

    /** Each exporter for the machine, and then those that take a part. */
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

    /** Says where the part will go, then lists the types. */
    static void fillAddButton(IMenuManager menu, EditorState editing) {
        editing.selection().map(TreeEdits.Place::at).ifPresent(place -> {
            IAction where = Actions.of("Into " + Tree.name(place.parent()).replace("&", "&&"), () -> {});
            where.setEnabled(false);
            menu.add(where);
            types(menu, "inside");
        });
    }

    private static IMenuManager types(IMenuManager menu, String place) {
        Map<EPackage, MenuManager> families = new LinkedHashMap<>();
        for (EClass type : Machines.checker().types().fitting(ModelPackage.Literals.GROUP__PARTS)) {
            if (type.getEPackage() != ModelPackage.eINSTANCE) {
                String name = type.getEPackage().getNsPrefix();
                families.computeIfAbsent(
                                type.getEPackage(),
                                family -> new MenuManager(
                                        "&" + Character.toUpperCase(name.charAt(0)) + name.substring(1)))
                        .add(addition(type, place));
            }
        }
        families.values().forEach(menu::add);
        MenuManager templates = new MenuManager("From a &Template");
        TemplateDialog.offered()
                .forEach(template -> templates.add(Commands.item(
                        Commands.PREFIX + "addTemplate",
                        Map.of("template", template.id(), "place", place),
                        template.label().replace("&", "&&") + "…",
                        null)));
        menu.add(templates);
        menu.add(new Separator());
        menu.add(addition(ModelPackage.Literals.ASSEMBLY, place));
        menu.add(addition(ModelPackage.Literals.MATERIAL, place));
        menu.add(addition(ModelPackage.Literals.LOAD_CASE, place));
        return menu;
    }

    private static IContributionItem addition(EClass type, String place) {
        return Commands.item(
                Commands.PREFIX + "add",
                Map.of("type", Types.id(type), "place", place),
                Types.label(type),
                Icons.of(type));
    }
}
