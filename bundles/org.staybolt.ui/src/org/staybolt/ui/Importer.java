package org.staybolt.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.staybolt.editing.Refusal;
import org.staybolt.exchange.lists.PartsList;
import org.staybolt.model.file.MachineFile;
import org.staybolt.ui.editor.Exports;
import org.staybolt.ui.editor.MachineEditor;
import org.staybolt.ui.widgets.LongWork;
import org.staybolt.workspace.Machines;

/** Makes a machine of a parts list, and opens it. */
public final class Importer {
    private static final String TITLE = "Import a Parts List";
    private static final int MOST_SHOWN = 12;

    private Importer() {}

    public static void ask() {
        FileDialog open = new FileDialog(Opener.shell(), SWT.OPEN);
        open.setText(TITLE);
        open.setFilterExtensions("*.xlsx;*.csv", "*");
        open.setFilterNames("Parts lists", "All files");
        String list = open.open();
        if (list == null) {
            return;
        }
        FileDialog save = new FileDialog(Opener.shell(), SWT.SAVE);
        save.setText("Save the Machine As");
        save.setFilterPath(open.getFilterPath());
        save.setFileName(open.getFileName().replaceFirst("\\.[^.]*$", "") + "." + Machines.EXTENSION);
        String chosen = save.open();
        if (chosen != null) {
            Path target =
                    Path.of(chosen.endsWith("." + Machines.EXTENSION) ? chosen : chosen + "." + Machines.EXTENSION);
            if (Exports.mayWrite(Opener.shell(), target)) {
                run(Path.of(list), target);
            }
        }
    }

    /** Empty if nothing was written. */
    public static Optional<MachineEditor> run(Path list, Path target) {
        return LongWork.run(Opener.shell(), TITLE, IProgressMonitor.UNKNOWN, step -> {
                    if (MachineFile.isNewer(target, Machines.checker().types())) {
                        throw new Refusal(
                                "A newer Staybolt wrote " + target.getFileName() + ", so it is not replaced.");
                    }
                    return PartsList.read(
                            MachineFile.bytesOf(list), Machines.checker(), target, LongWork.polling(step));
                })
                .filter(Importer::isWanted)
                .flatMap(imported -> {
                    try {
                        Machines.save(Machines.at(target), imported.file().toBytes());
                        return Opener.open(target);
                    } catch (CoreException e) {
                        Opener.tell("Cannot write " + target.getFileName(), e);
                        return Optional.empty();
                    }
                });
    }

    private static boolean isWanted(PartsList.Imported imported) {
        List<String> errors = imported.errors();
        String shown = errors.stream().limit(MOST_SHOWN).collect(Collectors.joining("\n"))
                + (errors.size() > MOST_SHOWN ? "\nand " + (errors.size() - MOST_SHOWN) + " more" : "");
        return errors.isEmpty()
                || MessageDialog.open(
                                MessageDialog.WARNING,
                                Opener.shell(),
                                TITLE,
                                shown.replace("&", "&&"),
                                SWT.NONE,
                                "Cancel",
                                "Import and Mend Here")
                        == 1;
    }
}
