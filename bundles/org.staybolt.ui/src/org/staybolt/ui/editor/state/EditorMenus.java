package org.staybolt.ui.editor.state;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;
import org.staybolt.ui.widgets.Actions;

/**
 * Holds the editor's context menus, and the context in which the tree's keys work. A menu is made when it is first wanted, and serves any
 * number of controls.
 */
public final class EditorMenus {
    public static final String PARTS = "org.staybolt.ui.editor.parts";
    public static final String FIELD = "org.staybolt.ui.editor.field";
    public static final String RESULTS = "org.staybolt.ui.editor.results";
    private static final String TREE_CONTEXT = "org.staybolt.ui.inPartTree";

    private final IWorkbenchPartSite site;
    private final Control home;
    private final ISelectionProvider selection;
    private final Map<String, Menu> menus = new HashMap<>();

    EditorMenus(IWorkbenchPartSite site, Control home, ISelectionProvider selection) {
        this.site = site;
        this.home = home;
        this.selection = selection;
    }

    /** A control would dispose of its menu with itself, so it gives the shared one up first. */
    public void attach(Control control, String id) {
        control.addListener(SWT.MenuDetect, event -> {
            control.setMenu(menu(id));
            control.setFocus();
        });
        control.addDisposeListener(event -> control.setMenu(null));
    }

    public Menu menu(String id) {
        return menus.computeIfAbsent(id, key -> Actions.contextMenu(site, key, home, selection));
    }

    /** Attaches the menu and the keys to the editor's main tree. Delete must reach a text field when that has the focus. */
    public void attachTree(Control tree) {
        attach(tree, PARTS);
        IContextService contexts = site.getService(IContextService.class);
        List<IContextActivation> active = new ArrayList<>();
        // GTK does not tell a control that it has lost the focus while a menu was open, so every gain of it is watched.
        Listener follower = event -> {
            contexts.deactivateContexts(active);
            active.clear();
            if (event.type == SWT.FocusIn && event.widget == tree) {
                active.add(contexts.activateContext(TREE_CONTEXT));
            }
        };
        tree.addListener(SWT.FocusOut, follower);
        tree.getDisplay().addFilter(SWT.FocusIn, follower);
        tree.addDisposeListener(event -> event.display.removeFilter(SWT.FocusIn, follower));
    }
}
