package org.staybolt.ui;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.staybolt.ui.editor.MachineEditor;
import org.staybolt.ui.editor.RecentFiles;
import org.staybolt.ui.widgets.MainWindow;
import org.staybolt.workspace.Machines;
import org.staybolt.workspace.Recovery;

/** Opens machine files in the editor. */
public final class Opener {
    private Opener() {}

    public static Optional<MachineEditor> open(IFile file) {
        Optional<MachineEditor> opened = MachineEditor.open(file);
        Welcome.close(MainWindow.page());
        return opened;
    }

    /** Leads to the part and the field of a problem. */
    static void open(IMarker marker) {
        open((IFile) marker.getResource()).ifPresent(editor -> editor.reveal(marker));
    }

    /** Opens a file that may lie anywhere on disk. */
    public static Optional<MachineEditor> open(Path place) {
        try {
            return open(Machines.at(place));
        } catch (CoreException e) {
            MainWindow.showError("Cannot open " + place.getFileName(), e);
            return Optional.empty();
        }
    }

    static void askAndOpen() {
        FileDialog dialog = new FileDialog(MainWindow.shell(), SWT.OPEN);
        dialog.setText("Open a Machine");
        dialog.setFilterPath(RecentFiles.all().stream()
                .findFirst()
                .map(Path::getParent)
                .orElse(Machines.root().getLocation().toPath())
                .toString());
        dialog.setFilterExtensions("*." + Machines.EXTENSION, "*");
        dialog.setFilterNames("Machines", "All files");
        Optional.ofNullable(dialog.open()).ifPresent(chosen -> open(Path.of(chosen)));
    }

    /** Opens the files that had unsaved work when the workbench last stopped. */
    public static void recover() {
        try {
            Recovery.files().forEach(Opener::open);
        } catch (CoreException e) {
            MainWindow.showError("Cannot look for unsaved work", e);
        }
    }
}
