package org.staybolt.ui.widgets;

import java.util.Map;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;

/** Runs the workbench's commands, and makes menu items of them. */
public final class Commands {
    /** The ids of Staybolt's commands begin with this. */
    public static final String PREFIX = "org.staybolt.ui.";

    private Commands() {}

    public static void run(String id, Map<String, String> parameters) {
        IWorkbench workbench = PlatformUI.getWorkbench();
        try {
            workbench
                    .getService(IHandlerService.class)
                    .executeCommand(
                            ParameterizedCommand.generateCommand(
                                    workbench.getService(ICommandService.class).getCommand(id), parameters),
                            null);
        } catch (CommandException e) {
            Platform.getLog(Commands.class).error("The command " + id + " did not run", e);
        }
    }

    /** Makes an item for a menu whose content depends on the machine or on what is installed. */
    public static IContributionItem item(
            String id, Map<String, String> parameters, String label, @Nullable Image icon) {
        CommandContributionItemParameter item = new CommandContributionItemParameter(
                PlatformUI.getWorkbench().getWorkbenchWindows()[0], null, id, CommandContributionItem.STYLE_PUSH);
        item.parameters = parameters;
        item.label = label;
        item.icon = icon == null ? null : ImageDescriptor.createFromImage(icon);
        return new CommandContributionItem(item);
    }
}
