package org.staybolt.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.dialogs.IDialogSettingsProvider;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.osgi.framework.FrameworkUtil;
import org.staybolt.ui.widgets.Actions;

/** The files that were opened last, as items of the File menu. */
@NonNullByDefault({})
public final class RecentFiles extends CompoundContributionItem {
    private static final String KEY = "recent";
    private static final int MOST = 8;

    private static IDialogSettingsProvider store() {
        return PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(RecentFiles.class));
    }

    /** The latest first, and only those that are still there. */
    public static List<Path> all() {
        return Stream.ofNullable(store().getDialogSettings().getArray(KEY))
                .flatMap(Stream::of)
                .map(Path::of)
                .filter(Files::isRegularFile)
                .toList();
    }

    public static void note(Path file) {
        store().getDialogSettings()
                .put(
                        KEY,
                        Stream.concat(Stream.of(file), all().stream())
                                .distinct()
                                .limit(MOST)
                                .map(Path::toString)
                                .toArray(String[]::new));
        store().saveDialogSettings();
    }

    @Override
    protected IContributionItem[] getContributionItems() {
        MenuManager menu = new MenuManager();
        for (Path file : all()) {
            String words = FileNames.stem(file.getFileName().toString()) + "  –  " + file.getParent();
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
