package org.staybolt.ui.editor;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.staybolt.editing.DocumentContent;
import org.staybolt.editing.ProtectedFiles;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.file.UnreadableFile;
import org.staybolt.ui.editor.state.EditorState;
import org.staybolt.workspace.Machines;

/** Finds the files that the workbench must not write over. */
public final class OpenFiles {
    private OpenFiles() {}

    /** Returns the files of all tabs, and the surveys and drawings that their machines read. */
    public static ProtectedFiles all() {
        return allBut(null);
    }

    /** @param saving is the editor whose own file may be written */
    static ProtectedFiles allBut(@Nullable MachineEditor saving) {
        ProtectedFiles files = new ProtectedFiles();
        for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
            for (IEditorReference tab : window.getActivePage().getEditorReferences()) {
                placeOf(tab).ifPresent(place -> {
                    IEditorPart editor = tab.getEditor(false);
                    addSaved(files, place);
                    if (editor instanceof MachineEditor open && open.isOpen()) {
                        addUnsaved(files, open.editing());
                    }
                    if (saving == null || editor != saving) {
                        files.add(place, "is open in the workbench");
                    }
                });
            }
        }
        return files;
    }

    private static Optional<Path> placeOf(IEditorReference tab) {
        try {
            return tab.getEditorInput() instanceof MachineInput input
                            && input.file().getLocation() != null
                    ? Optional.of(Machines.location(input.file()))
                    : Optional.empty();
        } catch (PartInitException noInput) {
            return Optional.empty();
        }
    }

    /** A tab that was restored at the start has no editor until it is shown, and an editor's source may be unreadable for now. */
    private static void addSaved(ProtectedFiles files, Path place) {
        try {
            files.addNamedIn(MachineFile.read(place, Machines.checker().types()), String.valueOf(place.getFileName()));
        } catch (UnreadableFile namesNothing) {
            // Only what is typed in its editor can name a file.
        }
    }

    private static void addUnsaved(ProtectedFiles files, EditorState editing) {
        String name = String.valueOf(editing.location().getFileName());
        if (editing.document.content() instanceof DocumentContent.Model model) {
            files.addNamedIn(model.file().locatedAt(editing.location()), name);
        }
        files.addReadFor(editing.results.machine(), name);
    }
}
