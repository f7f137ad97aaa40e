package org.staybolt.app;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.staybolt.ui.Importer;
import org.staybolt.ui.MaterialBrowser;
import org.staybolt.ui.NewWizard;
import org.staybolt.ui.Opener;
import org.staybolt.ui.ProblemsView;
import org.staybolt.ui.ProjectsView;
import org.staybolt.ui.Welcome;
import org.staybolt.ui.editor.Exports;
import org.staybolt.ui.widgets.Actions;

/** The menu bar. */
@NonNullByDefault({})
final class Menus extends ActionBarAdvisor {
    private final IWorkbenchWindow window;

    Menus(IActionBarConfigurer configurer) {
        super(configurer);
        window = configurer.getWindowConfigurer().getWindow();
    }

    @Override
    protected void fillMenuBar(IMenuManager bar) {
        bar.add(file());
        MenuManager edit = new MenuManager("&Edit", "staybolt.edit");
        add(edit, ActionFactory.UNDO, ActionFactory.REDO);
        edit.add(new Separator());
        add(edit, ActionFactory.CUT, ActionFactory.COPY, ActionFactory.PASTE);
        bar.add(edit);
        MenuManager part = new MenuManager("&Part", "staybolt.part");
        part.add(new CompoundContributionItem() {
            @Override
            protected IContributionItem[] getContributionItems() {
                MenuManager items = new MenuManager();
                Opener.fillPartMenu(items);
                return items.getItems();
            }
        });
        bar.add(part);
        bar.add(view());
        MenuManager help = new MenuManager("&Help", "staybolt.help");
        help.add(Actions.of("&Welcome", Welcome::open));
        help.add(Actions.of("&About Staybolt", this::about));
        bar.add(help);
    }

    private MenuManager file() {
        MenuManager file = new MenuManager("&File", "staybolt.file");
        file.add(command("new", Actions.of("&New Machine…", () -> NewWizard.open(NewWizard.Kind.MACHINE))));
        file.add(Actions.of("Copy of an &Example…", () -> NewWizard.open(NewWizard.Kind.EXAMPLE)));
        file.add(Actions.of("New &Project…", () -> NewWizard.open(NewWizard.Kind.PROJECT)));
        file.add(command("open", Actions.of("&Open File…", Opener::askAndOpen)));
        file.add(new Separator());
        add(file, ActionFactory.SAVE, ActionFactory.SAVE_AS, ActionFactory.SAVE_ALL);
        IAction earlier = Actions.of("Earlier &Versions…", Opener::restoreEarlierVersion);
        List<IAction> exports = Stream.of(Exports.Kind.values())
                .flatMap(kind -> kind.endings.stream()
                        .map(ending -> Actions.of(
                                kind.title + " as " + ending.toUpperCase(Locale.ROOT) + "…",
                                () -> Opener.export(kind, ending))))
                .toList();
        Runnable enable = () -> Stream.concat(Stream.of(earlier), exports.stream())
                .forEach(action -> action.setEnabled(window.getActivePage() != null && Opener.isEditing()));
        window.getPartService().addPartListener(new IPartListener2() {
            @Override
            public void partActivated(IWorkbenchPartReference part) {
                enable.run();
            }

            @Override
            public void partClosed(IWorkbenchPartReference part) {
                enable.run();
            }
        });
        file.add(earlier);
        file.add(new Separator());
        file.add(Actions.of("&Import a Parts List…", Importer::ask));
        MenuManager export = new MenuManager("Expor&t");
        exports.forEach(export::add);
        file.add(export);
        file.add(new Separator());
        add(file, ActionFactory.CLOSE, ActionFactory.QUIT);
        return file;
    }

    private MenuManager view() {
        MenuManager view = new MenuManager("&View", "staybolt.view");
        view.add(Actions.of("&Projects", () -> show(ProjectsView.ID)));
        view.add(Actions.of("P&roblems", () -> show(ProblemsView.ID)));
        view.add(Actions.of("&Material Library", MaterialBrowser::open));
        view.add(new Separator());
        MenuManager themes = new MenuManager("&Theme");
        for (Appearance appearance : Appearance.values()) {
            Action choice = new Action(appearance.title, IAction.AS_RADIO_BUTTON) {
                @Override
                public void run() {
                    if (isChecked()) {
                        appearance.choose();
                    }
                }
            };
            choice.setChecked(appearance == Appearance.chosen());
            themes.add(choice);
        }
        view.add(themes);
        view.add(Actions.of("Reset &Layout", () -> window.getActivePage().resetPerspective()));
        return view;
    }

    private IAction command(String name, IAction action) {
        action.setId(name);
        action.setActionDefinitionId("org.staybolt.app." + name);
        register(action);
        return action;
    }

    private void add(IMenuManager menu, ActionFactory... factories) {
        for (ActionFactory factory : factories) {
            IAction action = factory.create(window);
            register(action);
            menu.add(action);
        }
    }

    private void show(String view) {
        try {
            window.getActivePage().showView(view);
        } catch (PartInitException e) {
            MessageDialog.openError(window.getShell(), "Cannot show the view", e.getMessage());
        }
    }

    private void about() {
        Bundle bundle = FrameworkUtil.getBundle(Menus.class);
        Image logo = ImageDescriptor.createFromURL(bundle.getEntry("icons/staybolt.svg"))
                .createImage();
        String text = "Staybolt " + bundle.getVersion().toString().replaceFirst("\\.[^.]*$", "") + "\n\n"
                + Platform.getProduct().getProperty("aboutText");
        new MessageDialog(window.getShell(), "About Staybolt", null, text, MessageDialog.NONE, 0, "Close") {
            @Override
            public Image getImage() {
                return logo;
            }
        }.open();
        logo.dispose();
    }
}
