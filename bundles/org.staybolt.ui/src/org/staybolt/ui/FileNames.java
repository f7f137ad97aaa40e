package org.staybolt.ui;

import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.staybolt.workspace.Machines;

/** Asks for the name of a machine file that must not be there yet. */
@NonNullByDefault({})
public final class FileNames {
    private FileNames() {}

    /** @return with its ending */
    public static Optional<String> ask(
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

    static String withEnding(String name) {
        return stem(name) + "." + Machines.EXTENSION;
    }
}
