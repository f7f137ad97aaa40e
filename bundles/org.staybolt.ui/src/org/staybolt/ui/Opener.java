package org.staybolt.ui;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.staybolt.ui.editor.MachineEditor;
import org.staybolt.ui.editor.MachineInput;
import org.staybolt.workspace.Machines;
import org.staybolt.workspace.Recovery;

/** Opens machine files in the editor. */
public final class Opener {
    private Opener() {}

    static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    static Shell shell() {
        return page().getWorkbenchWindow().getShell();
    }

    public static Optional<MachineEditor> open(IFile file) {
        try {
            IEditorPart opened = page().openEditor(new MachineInput(file), MachineEditor.ID);
            Welcome.close(page());
            Optional.ofNullable(file.getLocation()).ifPresent(place -> RecentFiles.note(place.toPath()));
            return showing(opened);
        } catch (PartInitException e) {
            tell("Cannot open " + file.getName(), e);
            return Optional.empty();
        }
    }

    /** Leads to the part and the field of a problem. */
    static void open(IMarker marker) {
        open((IFile) marker.getResource()).ifPresent(editor -> editor.reveal(marker));
    }

    /** A file anywhere on disk. */
    public static Optional<MachineEditor> open(Path place) {
        try {
            return open(Machines.at(place));
        } catch (CoreException e) {
            tell("Cannot open " + place.getFileName(), e);
            return Optional.empty();
        }
    }

    public static void askAndOpen() {
        FileDialog dialog = new FileDialog(shell(), SWT.OPEN);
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
            tell("Cannot look for unsaved work", e);
        }
    }

    public static Optional<MachineEditor> active() {
        return showing(page().getActiveEditor());
    }

    private static Optional<MachineEditor> showing(@Nullable IEditorPart part) {
        return part instanceof MachineEditor editor && editor.isOpen() ? Optional.of(editor) : Optional.empty();
    }

    public static boolean isEditing() {
        return active().isPresent();
    }

    public static void tell(String title, Exception fault) {
        MessageDialog.openError(shell(), title, String.valueOf(fault.getMessage()));
    }
}
