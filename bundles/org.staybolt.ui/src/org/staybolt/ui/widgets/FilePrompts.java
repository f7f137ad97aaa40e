package org.staybolt.ui.widgets;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.staybolt.workspace.Machines;

/** Asks for the name of a new machine file, and whether a file may be replaced. */
@NonNullByDefault({})
public final class FilePrompts {
    private FilePrompts() {}

    /** @return the name with its ending */
    public static Optional<String> askName(
            Shell shell, String title, String question, String first, Predicate<String> taken) {
        InputDialog dialog = new InputDialog(shell, title, question, stem(first), typed -> {
            IStatus valid = ResourcesPlugin.getWorkspace().validateName(withEnding(typed), IResource.FILE);
            if (stem(typed).isBlank() || !valid.isOK()) {
                return valid.isOK() ? "Give a name." : valid.getMessage();
            }
            return taken.test(withEnding(typed)) ? "That name is taken." : null;
        });
        return dialog.open() == Window.OK ? Optional.of(withEnding(dialog.getValue())) : Optional.empty();
    }

    public static String stem(String name) {
        return name.strip().replaceFirst("\\." + Machines.EXTENSION + "$", "");
    }

    public static String withEnding(String name) {
        return stem(name) + "." + Machines.EXTENSION;
    }

    /** Asks before a file is replaced. A file dialog cannot ask this itself, since an ending may be added after it. */
    public static boolean mayWrite(Shell shell, Path target) {
        return !Files.exists(target)
                || MessageDialog.open(
                                MessageDialog.QUESTION,
                                shell,
                                "Replace",
                                target.getFileName() + " is there already. Replace it?",
                                SWT.NONE,
                                "Replace",
                                "Cancel")
                        == 0;
    }
}
