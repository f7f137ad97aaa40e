package org.staybolt.app;

import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.handlers.HandlerUtil;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.staybolt.ui.widgets.Actions;
import org.staybolt.ui.widgets.Commands;

/** Holds the handlers of the product's own commands. */
@NonNullByDefault({})
public final class AppHandlers {
    private AppHandlers() {}

    /** Chooses the theme that its parameter names. */
    public static final class ChooseTheme extends AbstractHandler {
        @Override
        public Object execute(ExecutionEvent event) {
            Appearance.valueOf(event.getParameter("theme")).choose();
            return null;
        }
    }

    /** Lists the themes, with the chosen one marked. */
    public static final class ThemeMenu extends CompoundContributionItem {
        @Override
        protected IContributionItem[] getContributionItems() {
            return Stream.of(Appearance.values()).map(ThemeMenu::item).toArray(IContributionItem[]::new);
        }

        private static IContributionItem item(Appearance theme) {
            IAction action = Actions.of(
                    theme.title,
                    IAction.AS_CHECK_BOX,
                    () -> Commands.run("org.staybolt.app.theme", Map.of("theme", theme.name())));
            action.setChecked(theme == Appearance.chosen());
            return new ActionContributionItem(action);
        }
    }

    /** Puts the views back where they were at the first start. */
    public static final class ResetLayout extends AbstractHandler {
        @Override
        public Object execute(ExecutionEvent event) {
            HandlerUtil.getActiveWorkbenchWindow(event).getActivePage().resetPerspective();
            return null;
        }
    }

    /** Says what Staybolt is. */
    public static final class About extends AbstractHandler {
        @Override
        public Object execute(ExecutionEvent event) {
            Bundle bundle = FrameworkUtil.getBundle(About.class);
            Image logo = ImageDescriptor.createFromURL(bundle.getEntry("icons/staybolt.svg"))
                    .createImage();
            String text = "Staybolt " + bundle.getVersion().toString().replaceFirst("\\.[^.]*$", "") + "\n\n"
                    + Platform.getProduct().getProperty("aboutText");
            new MessageDialog(
                    HandlerUtil.getActiveShell(event), "About Staybolt", null, text, MessageDialog.NONE, 0, "Close") {
                @Override
                public Image getImage() {
                    return logo;
                }
            }.open();
            logo.dispose();
            return null;
        }
    }
}
