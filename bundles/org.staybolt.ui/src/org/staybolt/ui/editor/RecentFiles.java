package org.staybolt.ui.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.IDialogSettingsProvider;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

/** Remembers the files that were opened last. */
@NonNullByDefault({})
public final class RecentFiles {
    private static final String KEY = "recent";
    private static final int MOST = 8;

    private RecentFiles() {}

    private static IDialogSettingsProvider store() {
        return PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(RecentFiles.class));
    }

    /** Returns the files that are still there, the latest first. */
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
}
