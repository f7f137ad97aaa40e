package org.staybolt.ui;

import java.nio.file.Path;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.staybolt.ui.editor.RecentFiles;
import org.staybolt.ui.widgets.Actions;
import org.staybolt.ui.widgets.FilePrompts;

/** Lists the files that were opened last in the File menu. */
@NonNullByDefault({})
public final class RecentFilesMenu extends CompoundContributionItem {
    @Override
    protected IContributionItem[] getContributionItems() {
        MenuManager menu = new MenuManager();
        for (Path file : RecentFiles.all()) {
            String words = FilePrompts.stem(file.getFileName().toString()) + "  –  " + file.getParent();
            // JFace takes what follows the last @ for a key.
            menu.add(Actions.of(
                    "&" + (menu.getSize() + 1) + " " + words.replace("&", "&&") + "@", () -> Opener.open(file)));
        }
        if (menu.isEmpty()) {
            IAction none = Actions.of("None yet", () -> {});
            none.setEnabled(false);
            menu.add(none);
        }
        return menu.getItems();
    }
}
