package org.staybolt.ui.export;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.FileDialog;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;
import org.staybolt.api.Exporter;
import org.staybolt.api.PictureOptions;
import org.staybolt.api.Provenance;
import org.staybolt.api.ReportOptions;
import org.staybolt.api.internal.ExportJob;
import org.staybolt.editing.ProtectedFiles;
import org.staybolt.evaluation.EvaluatedMachine;
import org.staybolt.evaluation.results.Attachment;
import org.staybolt.model.file.AtomicFile;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.file.UnreadableFile;
import org.staybolt.ui.editor.MachineEditor;
import org.staybolt.ui.editor.OpenFiles;
import org.staybolt.ui.editor.state.Ancestors;
import org.staybolt.ui.editor.state.EditorState;
import org.staybolt.ui.widgets.FilePrompts;
import org.staybolt.ui.widgets.LongWork;
import org.staybolt.units.quantity.UnitSystem;
import org.staybolt.workspace.Machines;

/** Writes reports, drawings and parts lists of the machine in an editor, as it is there now. */
public final class Exports {
    private static final int MOST_REMARKS = 6;

    private final EditorState editing;
    private final Path source;
    private final boolean unsaved;
    private final byte[] bytes;
    private final UnitSystem units;
    private final String selected;
    private final ReportOptions report;

    /** Collects what the exporter says of the file. */
    private final List<String> remarks = new CopyOnWriteArrayList<>();

    public Exports(MachineEditor editor) {
        this(editor, ReportOptions.USUAL);
    }

    public Exports(MachineEditor editor, ReportOptions report) {
        this.report = report;
        editing = editor.editing();
        editing.pending.commit();
        source = Machines.location(editor.file());
        unsaved = editor.isDirty();
        bytes = editing.document.content().bytes();
        units = editing.results.units();
        selected = editing.selection.partPath();
    }

    /** @param ofPart tells whether to write the selected part, and not the whole machine */
    public void ask(Exporter exporter, boolean ofPart) {
        String ending = "." + exporter.ending();
        FileDialog dialog = new FileDialog(editing.shell(), SWT.SAVE);
        dialog.setText("Export");
        dialog.setFilterPath(source.getParent().toString());
        dialog.setFilterExtensions("*" + ending);
        dialog.setFileName(source.getFileName().toString().replaceFirst("\\.[^.]*$", "")
                + (ofPart ? "-" + selected.replaceAll("[^\\p{L}\\d]+", "-") : "")
                + (report.summary() ? "-summary" : "")
                + ending);
        String chosen = dialog.open();
        if (chosen != null) {
            Path target = Path.of(chosen.toLowerCase(Locale.ROOT).endsWith(ending) ? chosen : chosen + ending);
            if (FilePrompts.mayWrite(editing.shell(), target)
                    && write(exporter, ofPart, target)
                    && MessageDialog.open(
                                    MessageDialog.INFORMATION,
                                    editing.shell(),
                                    "Export",
                                    "Written: " + target + remarks(),
                                    SWT.NONE,
                                    "Open It",
                                    "Close")
                            == 0) {
                launch(target);
            }
        }
    }

    private void launch(Path file) {
        if (!Program.launch(file.toString())) {
            MessageDialog.openInformation(
                    editing.shell(), "Export", "No program was found that opens " + file.getFileName() + ".");
        }
    }

    private String remarks() {
        return remarks.stream()
                        .limit(MOST_REMARKS)
                        .map(remark -> "\n\n" + remark.replace("&", "&&") + ".")
                        .collect(Collectors.joining())
                + (remarks.size() > MOST_REMARKS
                        ? "\n\nThe same goes for " + (remarks.size() - MOST_REMARKS) + " more parts."
                        : "");
    }

    /** Tells whether the file was written. If not, the user has cancelled or been told why. */
    public boolean write(Exporter exporter, boolean ofPart, Path target) {
        ProtectedFiles open = OpenFiles.all();
        return LongWork.run(editing.shell(), "Writing " + target.getFileName(), IProgressMonitor.UNKNOWN, step -> {
                    ExportJob job = job(ofPart, step);
                    if (Files.exists(target)) {
                        open.addReadFor(
                                        job.evaluation().result(),
                                        source.getFileName().toString())
                                .checkTarget(target);
                    }
                    byte[] content = job.run(exporter);
                    step.run();
                    AtomicFile.write(target, content);
                    return target;
                })
                .isPresent();
    }

    private ExportJob job(boolean ofPart, Runnable step) throws UnreadableFile {
        MachineFile file = MachineFile.read(bytes, Machines.checker().types()).locatedAt(source);
        return new ExportJob(
                new EvaluatedMachine(Machines.checker(), file, LongWork.polling(step)),
                Ancestors.nearest(file.machine(), ofPart ? selected : ""),
                units,
                provenance(),
                step,
                PictureOptions.USUAL,
                report,
                remarks::add);
    }

    private Provenance provenance() {
        Version version = FrameworkUtil.getBundle(Exports.class).getVersion();
        return new Provenance(
                source.getFileName().toString(),
                Attachment.hashOf(bytes),
                unsaved
                        ? List.of("The machine had unsaved changes. The hash is of the file that saving them makes.")
                        : List.of(),
                version.getMajor() + "." + version.getMinor() + "." + version.getMicro(),
                LocalDate.now());
    }
}
