package org.staybolt.ui.editor;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.staybolt.editing.Designs;
import org.staybolt.editing.TreeEdits;
import org.staybolt.model.Group;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.schema.Tree;
import org.staybolt.model.schema.Types;
import org.staybolt.ui.widgets.Actions;
import org.staybolt.ui.widgets.Icons;

/** Adding, deleting, copying and renaming in the tree, for its keys, its tool bar and the menus. */
public final class PartCommands {
    private final Editing editing;
    private final PartTree tree;
    private final BiConsumer<EObject, String> reveal;

    /** @param reveal shows an element and puts the caret in one of its inputs */
    PartCommands(Editing editing, PartTree tree, BiConsumer<EObject, String> reveal) {
        this.editing = editing;
        this.tree = tree;
        this.reveal = reveal;
        Control control = tree.viewer.getControl();
        Actions.contextMenu(control, menu -> {
            fill(menu);
            menu.add(new Separator());
            menu.add(Actions.of("Cu&t\tCtrl+X", this::cut));
            menu.add(Actions.of("&Copy\tCtrl+C", this::copy));
            menu.add(Actions.of("&Paste\tCtrl+V", this::paste));
        });
        control.addListener(SWT.KeyDown, this::key);
        control.addListener(
                SWT.DefaultSelection, event -> editing.selection().ifPresent(element -> reveal.accept(element, "")));
    }

    private void key(Event event) {
        if (event.keyCode == SWT.DEL) {
            delete();
        } else if (event.keyCode == SWT.F2) {
            rename();
        } else if (event.keyCode == 'd' && event.stateMask == SWT.MOD1) {
            duplicate();
        } else if (event.keyCode == SWT.INSERT) {
            tree.viewer.getControl().getMenu().setVisible(true);
        }
    }

    /** The items of the Part menu. */
    public void fill(IMenuManager menu) {
        editing.selection().ifPresent(selection -> {
            if (selection instanceof Group) {
                menu.add(additions("Add &Inside", TreeEdits.Place.inside(selection)));
            }
            if (selection.eContainer() != null) {
                menu.add(additions("&Add After", TreeEdits.Place.after(selection)));
                menu.add(new Separator());
                menu.add(Actions.of("D&uplicate\tCtrl+D", Icons.DUPLICATE.image(), this::duplicate));
                menu.add(Actions.of("&Delete\tDelete", Icons.DELETE.image(), this::delete));
            }
            menu.add(Actions.of("&Rename\tF2", this::rename));
            menu.add(new Separator());
            Designs.target(selection.eClass())
                    .ifPresent(type -> menu.add(Actions.of(
                            "&Make It a " + Types.label(type), Icons.of(type), () -> editing.realise(selection))));
            menu.add(Actions.of("Si&ze the Current Field…", Icons.SIZE.image(), editing.studies::size));
            menu.add(Actions.of("S&weep the Current Field…", Icons.SWEEP.image(), editing.studies::sweep));
        });
    }

    private MenuManager additions(String title, TreeEdits.Place place) {
        MenuManager menu = new MenuManager(title);
        fillAdditions(menu, place);
        return menu;
    }

    /** For the Add button: says where the part will go, then lists the types. */
    void fillAdditions(IMenuManager menu) {
        editing.selection().map(TreeEdits.Place::at).ifPresent(place -> {
            IAction where = Actions.of("Into " + Tree.name(place.parent()).replace("&", "&&"), () -> {});
            where.setEnabled(false);
            menu.add(where);
            fillAdditions(menu, place);
        });
    }

    private void fillAdditions(IMenuManager menu, TreeEdits.Place place) {
        Map<EPackage, MenuManager> families = new LinkedHashMap<>();
        for (EClass type : editing.document.types().fitting(ModelPackage.Literals.GROUP__PARTS)) {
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
        menu.add(new Separator());
        menu.add(addition(ModelPackage.Literals.ASSEMBLY, place));
        menu.add(addition(ModelPackage.Literals.MATERIAL, place));
    }

    private IAction addition(EClass type, TreeEdits.Place place) {
        return Actions.of(
                Types.label(type),
                Icons.of(type),
                () -> change(() -> reveal.accept(editing.edits.add(type, place), "")));
    }

    private void change(Runnable edit) {
        editing.commit();
        editing.attempt(edit);
    }

    private void selectAll(List<EObject> elements) {
        tree.viewer.setSelection(
                new StructuredSelection(elements.stream().map(PartTree::rowOf).toList()), true);
    }

    void duplicate() {
        change(() -> selectAll(editing.edits.duplicate(tree.selected())));
    }

    void delete() {
        change(() -> editing.edits.delete(tree.selected()));
    }

    private void rename() {
        editing.selection().ifPresent(element -> reveal.accept(element, "name"));
    }

    void copy() {
        change(this::toClipboard);
    }

    void cut() {
        change(() -> {
            toClipboard();
            editing.edits.delete(tree.selected());
        });
    }

    private void toClipboard() {
        putText(editing.edits.toText(tree.selected()));
    }

    static void putText(String text) {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }

    void paste() {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        String text = Objects.toString(clipboard.getContents(TextTransfer.getInstance()), "");
        clipboard.dispose();
        editing.selection()
                .ifPresent(
                        selection -> change(() -> selectAll(editing.edits.paste(text, TreeEdits.Place.at(selection)))));
    }
}
