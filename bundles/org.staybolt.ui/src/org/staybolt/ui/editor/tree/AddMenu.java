package org.staybolt.ui.editor.tree;

import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.staybolt.editing.TreeEdits;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.schema.Tree;
import org.staybolt.model.schema.Types;
import org.staybolt.ui.editor.state.EditorState;
import org.staybolt.ui.templates.TemplateDialog;
import org.staybolt.ui.widgets.Actions;
import org.staybolt.ui.widgets.Commands;
import org.staybolt.ui.widgets.Icons;
import org.staybolt.workspace.Machines;

/** Fills a menu with the types and templates that can be added to a machine. */
public final class AddMenu {
    private AddMenu() {}

    /** Says where the part will go, then lists the types. */
    public static void fillAddButton(IMenuManager menu, EditorState editing) {
        editing.selection.element().map(TreeEdits.Place::at).ifPresent(place -> {
            IAction where = Actions.of("Into " + Tree.name(place.parent()).replace("&", "&&"), () -> {});
            where.setEnabled(false);
            menu.add(where);
            fill(menu, "inside");
        });
    }

    /** @param place is {@code inside} or {@code after} the selection */
    public static IMenuManager fill(IMenuManager menu, String place) {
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
