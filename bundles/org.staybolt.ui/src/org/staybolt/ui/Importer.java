package org.staybolt.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.staybolt.editing.NamedFiles;
import org.staybolt.editing.ProtectedFiles;
import org.staybolt.formats.spreadsheet.PartsList;
import org.staybolt.model.file.MachineFile;
import org.staybolt.ui.editor.MachineEditor;
import org.staybolt.ui.editor.OpenFiles;
import org.staybolt.ui.widgets.FilePrompts;
import org.staybolt.ui.widgets.LongWork;
import org.staybolt.ui.widgets.MainWindow;
import org.staybolt.workspace.Machines;

/** Makes a machine of a parts list, and opens it. */
public final class Importer {
    static final String TITLE = "Import a Parts List";

    private Importer() {}

    static void ask() {
        FileDialog open = new FileDialog(MainWindow.shell(), SWT.OPEN);
        open.setText(TITLE);
        open.setFilterExtensions("*.xlsx;*.xls;*.ods;*.csv", "*");
        open.setFilterNames("Parts lists", "All files");
        String list = open.open();
        if (list != null) {
            preview(Path.of(list)).ifPresent(source -> askWhere(open, source));
        }
    }

    /** Keeps a list as the user saw it, so that a later change to its file is not imported unseen. */
    public record PreviewedList(Path list, byte[] bytes, PartsList.Choice choice) {}

    /** Shows a list as it is read, and returns nothing if the user does not go on. */
    public static Optional<PreviewedList> preview(Path list) {
        record Opened(byte[] bytes, List<String> sheets) {}
        return LongWork.run(MainWindow.shell(), TITLE, IProgressMonitor.UNKNOWN, step -> {
                    byte[] bytes = MachineFile.bytesOf(list);
                    return new Opened(bytes, PartsList.sheets(bytes));
                })
                .flatMap(opened -> {
                    ImportDialog dialog = new ImportDialog(MainWindow.shell(), list, opened.bytes(), opened.sheets());
                    return dialog.open() == Window.OK
                            ? Optional.of(new PreviewedList(list, opened.bytes(), dialog.choice))
                            : Optional.empty();
                });
    }

    private static void askWhere(FileDialog open, PreviewedList source) {
        FileDialog save = new FileDialog(MainWindow.shell(), SWT.SAVE);
        save.setText("Save the Machine As");
        save.setFilterPath(open.getFilterPath());
        save.setFileName(open.getFileName().replaceFirst("\\.[^.]*$", "") + "." + Machines.EXTENSION);
        String chosen = save.open();
        if (chosen != null) {
            Path target =
                    Path.of(chosen.endsWith("." + Machines.EXTENSION) ? chosen : chosen + "." + Machines.EXTENSION);
            if (FilePrompts.mayWrite(MainWindow.shell(), target)) {
                run(source, target);
            }
        }
    }

    /** Writes the machine and opens it. The result is empty if nothing was written. */
    public static Optional<MachineEditor> run(PreviewedList source, Path target) {
        Path place = target.toAbsolutePath().normalize();
        ProtectedFiles open = OpenFiles.all();
        return LongWork.run(MainWindow.shell(), TITLE, IProgressMonitor.UNKNOWN, step -> {
                    open.checkMachineTarget(place, Machines.checker().types());
                    PartsList.Imported imported = PartsList.read(
                            source.bytes(), source.choice(), Machines.checker(), place, LongWork.polling(step));
                    NamedFiles.checkImported(imported.file(), source.list());
                    return imported;
                })
                .flatMap(imported -> {
                    try {
                        Machines.save(Machines.at(place), imported.file().toBytes());
                        return Opener.open(place);
                    } catch (CoreException e) {
                        MainWindow.showError("Cannot write " + target.getFileName(), e);
                        return Optional.empty();
                    }
                });
    }
}
