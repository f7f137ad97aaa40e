package org.staybolt.ui.widgets;

import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchPartSite;

/** Makes menu items and tool buttons from functions. */
public final class Actions {
    private Actions() {}

    public static IAction of(String text, Runnable work) {
        return of(text, IAction.AS_PUSH_BUTTON, work);
    }

    public static IAction of(String text, int style, Runnable work) {
        return new Action(text, style) {
            @Override
            public void run() {
                work.run();
            }
        };
    }

    public static IAction of(String text, Image image, Runnable work) {
        IAction action = of(text, work);
        action.setImageDescriptor(ImageDescriptor.createFromImage(image));
        return action;
    }

    /** Makes a button of a tool bar. It shows its icon, and its text too if it has one. */
    public static ToolItem tool(ToolBar bar, int style, Icons icon, String text, String tip, Runnable work) {
        ToolItem item = new ToolItem(bar, style);
        item.setImage(icon.image());
        item.setText(text);
        item.setToolTipText(tip);
        item.addListener(SWT.Selection, event -> {
            markPressed(bar);
            work.run();
        });
        return item;
    }

    /** Makes one of some buttons of which one is pressed. */
    public static void radio(ToolBar bar, String text, boolean pressed, Runnable chosen) {
        ToolItem item = new ToolItem(bar, SWT.RADIO);
        item.setText(text);
        item.setSelection(pressed);
        markPressed(bar);
        item.addListener(SWT.Selection, event -> {
            markPressed(bar);
            if (item.getSelection()) {
                chosen.run();
            }
        });
    }

    public static ToolBar toolBar(Composite parent) {
        return Theme.onPaper(new ToolBar(parent, SWT.FLAT | SWT.RIGHT));
    }

    /** Makes a context menu that the extension point {@code org.eclipse.ui.menus} fills, at {@code popup:ID}. It has the group {@code additions}. */
    public static Menu contextMenu(IWorkbenchPartSite site, String id, Control owner, ISelectionProvider selection) {
        MenuManager manager = new MenuManager();
        Menu menu = manager.createContextMenu(owner);
        manager.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
        site.registerContextMenu(id, manager, selection);
        owner.addDisposeListener(event -> manager.dispose());
        return menu;
    }

    /** Drops a menu down from a tool button. */
    public static void dropDown(ToolItem item, Consumer<IMenuManager> filler) {
        Rectangle place = item.getBounds();
        dropDown(item.getParent(), item.getParent().toDisplay(place.x, place.y + place.height), filler);
    }

    /** @param corner is on the screen */
    public static void dropDown(Control owner, Point corner, Consumer<IMenuManager> filler) {
        MenuManager manager = new MenuManager();
        filler.accept(manager);
        Menu menu = manager.createContextMenu(owner);
        menu.setLocation(corner);
        menu.setVisible(true);
    }

    /** The dark theme of GTK hardly marks a pressed button. */
    private static void markPressed(ToolBar bar) {
        for (ToolItem item : bar.getItems()) {
            if ((item.getStyle() & (SWT.CHECK | SWT.RADIO)) != 0) {
                item.setBackground(item.getSelection() ? Theme.colour(Theme.pressed()) : null);
            }
        }
    }
}
