package org.staybolt.app;

import java.util.Arrays;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;

/** Chooses the light or the dark theme. Native widgets take it only at the start, so a change restarts the workbench. */
enum Appearance {
    SYSTEM("As the &System"),
    LIGHT("&Light"),
    DARK("&Dark");

    private static final String KEY = "appearance";

    final String title;

    Appearance(String title) {
        this.title = title;
    }

    private static Preferences preferences() {
        return InstanceScope.INSTANCE.getNode("org.staybolt.app");
    }

    static Appearance chosen() {
        return Arrays.stream(values())
                .filter(each -> each.name().equals(preferences().get(KEY, "")))
                .findFirst()
                .orElse(SYSTEM);
    }

    void choose() {
        if (this == chosen()) {
            return;
        }
        preferences().put(KEY, name());
        try {
            preferences().flush();
        } catch (BackingStoreException e) {
            Platform.getLog(Appearance.class).error("Cannot keep the choice of theme", e);
        }
        if (MessageDialog.open(
                        MessageDialog.QUESTION,
                        Display.getCurrent().getActiveShell(),
                        "Theme",
                        "The theme changes when Staybolt next starts.",
                        SWT.NONE,
                        "Restart Now",
                        "Later")
                == 0) {
            PlatformUI.getWorkbench().restart();
        }
    }

    void apply() {
        boolean darkSystem = Display.isSystemDarkTheme();
        boolean dark = this == DARK || this == SYSTEM && darkSystem;
        System.setProperty("staybolt.dark", Boolean.toString(dark));
        // The light theme needs no style sheet, and the engine for those would slow the start and every new control.
        InstanceScope.INSTANCE
                .getNode("org.eclipse.e4.ui.workbench.renderers.swt")
                .putBoolean("themeEnabled", dark);
        if (dark) {
            InstanceScope.INSTANCE
                    .getNode("org.eclipse.e4.ui.css.swt.theme")
                    .put("themeid", "org.eclipse.e4.ui.css.theme.e4_dark");
        }
        if (dark || darkSystem) {
            tellNativeWidgets(dark);
        }
    }

    private static void tellNativeWidgets(boolean dark) {
        try {
            // SWT has no API for this, and each platform has its own class.
            SWT.class
                    .getClassLoader()
                    .loadClass("org.eclipse.swt.internal." + SWT.getPlatform() + ".OS")
                    .getMethod("setTheme", boolean.class)
                    .invoke(null, dark);
        } catch (ReflectiveOperationException e) {
            Platform.getLog(Appearance.class).warn("Native widgets keep the system's theme", e);
        }
    }
}
