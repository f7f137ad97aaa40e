package org.staybolt.ui.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;
import org.staybolt.checks.results.Attachment;
import org.staybolt.documents.Checked;
import org.staybolt.documents.Report;
import org.staybolt.editing.AtomicFile;
import org.staybolt.editing.Refusal;
import org.staybolt.exchange.Plates;
import org.staybolt.exchange.lists.ListError;
import org.staybolt.exchange.lists.PartsList;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.file.UnreadableFile;
import org.staybolt.model.schema.Tree;
import org.staybolt.ui.widgets.LongWork;
import org.staybolt.units.quantity.UnitSystem;
import org.staybolt.workspace.Machines;

/** Writes reports, drawings and parts lists of the machine in an editor, as it is there now. */
public final class Exports {
    /** What can be written, with the endings of its formats. */
    public enum Kind {
        REPORT("Report", "pdf", "html"),
        MACHINE_DRAWING("Drawing of the Machine", "dxf", "svg"),
        PART_DRAWING("Drawing of the Selected Part", "dxf", "svg"),
        PARTS_LIST("Parts List", "xlsx", "csv");

        public final String title;
        public final List<String> endings;

        Kind(String title, String... endings) {
            this.title = title;
            this.endings = List.of(endings);
        }
    }

    private final Editing editing;
    private final Path source;
    private final boolean unsaved;
    private final byte[] bytes;
    private final UnitSystem units;
    private final String selected;

    public Exports(MachineEditor editor) {
        editing = editor.editing();
        editing.commit();
        source = Machines.location(editor.file());
        unsaved = editor.isDirty();
        bytes = editing.document.content().bytes();
        units = editing.units();
        selected = editing.selection().map(Editing::partOf).map(Tree::path).orElse("");
    }

    public void ask(Kind kind, String ending) {
        FileDialog dialog = new FileDialog(editing.shell(), SWT.SAVE);
        dialog.setText("Export");
        dialog.setFilterPath(source.getParent().toString());
        dialog.setFilterExtensions("*." + ending);
        dialog.setFileName(source.getFileName().toString().replaceFirst("\\.[^.]*$", "")
                + (kind == Kind.PART_DRAWING ? "-" + selected.replaceAll("[^\\p{L}\\d]+", "-") : ""));
        String chosen = dialog.open();
        if (chosen != null) {
            Path target = Path.of(kind.endings.contains(ending(chosen)) ? chosen : chosen + "." + ending);
            if (mayWrite(editing.shell(), target)
                    && write(kind, target)
                    && MessageDialog.open(
                                    MessageDialog.INFORMATION,
                                    editing.shell(),
                                    "Export",
                                    "Written: " + target,
                                    SWT.NONE,
                                    "Open It",
                                    "Close")
                            == 0) {
                Program.launch(target.toString());
            }
        }
    }

    /** The dialog cannot ask this itself, since an ending may be added after it. */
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

    private static String ending(String name) {
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    /** Tells whether the file was written. If not, the user has cancelled or been told why. */
    public boolean write(Kind kind, Path target) {
        return LongWork.run(editing.shell(), "Writing " + target.getFileName(), IProgressMonitor.UNKNOWN, step -> {
                    byte[] content = content(kind, ending(target.toString()), step);
                    step.run();
                    AtomicFile.write(target, content);
                    return target;
                })
                .isPresent();
    }

    private byte[] content(Kind kind, String ending, Runnable step) throws UnreadableFile, IOException, ListError {
        MachineFile file = MachineFile.read(bytes, Machines.checker().types()).locatedAt(source);
        if (kind == Kind.PARTS_LIST) {
            return ending.equals("csv") ? PartsList.csv(file) : PartsList.xlsx(file);
        }
        Checked checked = Checked.of(Machines.checker(), file, LongWork.polling(step));
        if (kind == Kind.REPORT) {
            Report report = new Report(checked, imprint(), units, step);
            return ending.equals("pdf") ? report.pdf() : report.html();
        }
        Plates plates =
                new Plates(checked, Editing.nearest(file.machine(), kind == Kind.PART_DRAWING ? selected : ""), units);
        if (plates.isEmpty()) {
            throw new Refusal("There is nothing to draw until all sizes are given.");
        }
        return ending.equals("svg") ? plates.svg() : plates.dxf();
    }

    private Report.Imprint imprint() {
        Version version = FrameworkUtil.getBundle(Exports.class).getVersion();
        return new Report.Imprint(
                source.getFileName().toString(),
                Attachment.hashOf(bytes),
                unsaved
                        ? List.of("The machine had unsaved changes. The hash is of the file that saving them makes.")
                        : List.of(),
                version.getMajor() + "." + version.getMinor() + "." + version.getMicro(),
                LocalDate.now());
    }
}
