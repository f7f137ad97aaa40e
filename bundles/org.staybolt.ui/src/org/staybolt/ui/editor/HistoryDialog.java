package org.staybolt.ui.editor;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFileState;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.staybolt.editing.Comparison;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.file.UnreadableFile;
import org.staybolt.model.schema.Types;
import org.staybolt.ui.editor.state.EditorState;
import org.staybolt.ui.widgets.LatestJob;
import org.staybolt.ui.widgets.MainWindow;
import org.staybolt.ui.widgets.SortedTable;
import org.staybolt.ui.widgets.Theme;
import org.staybolt.workspace.Machines;

/** Lists the versions of a file that saving has replaced, and shows how each differs from the machine as it is now. */
@NonNullByDefault({})
final class HistoryDialog extends Dialog {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("yyyy-MM-dd  HH:mm:ss").withZone(ZoneId.systemDefault());

    private final List<IFileState> states;
    private IFileState chosen;
    private final byte[] now;
    private final Path place;
    private SortedTable<Comparison.Difference> differences;
    private Label summary;
    private LatestJob<Optional<List<Comparison.Difference>>> job;

    private HistoryDialog(Shell shell, List<IFileState> states, EditorState editing) {
        super(shell);
        now = editing.document.content().bytes();
        place = editing.location();
        this.states = states;
    }

    static void restore(Shell shell, MachineEditor editor) {
        try {
            editor.editing().pending.commit();
            HistoryDialog dialog =
                    new HistoryDialog(shell, List.of(editor.file().getHistory(null)), editor.editing());
            if (dialog.states.isEmpty()) {
                MessageDialog.openInformation(
                        shell, "Earlier Versions", "There is none yet. Each save keeps the version that it replaces.");
            } else if (dialog.open() == Window.OK) {
                try (InputStream in = dialog.chosen.getContents()) {
                    editor.editing().document.replace("Restore", in.readAllBytes());
                }
            }
        } catch (CoreException | IOException e) {
            MainWindow.showError("Cannot read the earlier version", e);
        }
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Earlier Versions");
        Composite area = Theme.panel(parent, 2, 10);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
        SortedTable<IFileState> grid = new SortedTable<>(area, IFileState.class);
        GridDataFactory.fillDefaults().grab(false, true).hint(180, 360).applyTo(grid.control());
        grid.column("Saved", 100, state -> TIME.format(Instant.ofEpochMilli(state.getModificationTime())));
        differences = new SortedTable<>(area, Comparison.Difference.class);
        GridDataFactory.fillDefaults().grab(true, true).hint(760, 360).applyTo(differences.control());
        differences.column("Part", 14, difference -> difference.path().isEmpty() ? "The machine" : difference.path());
        differences.column("What", 10, Comparison.Difference::what);
        differences.column("Then", 10, Comparison.Difference::then);
        differences.column("Now", 10, Comparison.Difference::now);
        summary = Theme.paragraph(area, "", Theme.face(), Theme.palette().ink(), 2);
        job = new LatestJob<>("Comparing", area, this::show);
        grid.onSelect(this::choose);
        grid.onOpen(state -> okPressed());
        grid.show(states);
        grid.select(states.get(0));
        choose(states.get(0));
        return area;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        super.createButtonsForButtonBar(parent);
        getButton(OK).setText("Restore");
    }

    private void choose(IFileState state) {
        chosen = state;
        differences.show(List.of());
        Theme.show(summary, "Comparing…", Theme.palette().faint());
        job.ask(step -> compare(state));
    }

    private Optional<List<Comparison.Difference>> compare(IFileState state) {
        Types types = Machines.checker().types();
        try (InputStream in = state.getContents()) {
            return Optional.of(Comparison.of(
                    MachineFile.read(in.readAllBytes(), types).locatedAt(place),
                    MachineFile.read(now, types).locatedAt(place),
                    Machines.checker()));
        } catch (CoreException | IOException | UnreadableFile e) {
            return Optional.empty();
        }
    }

    private void show(Optional<List<Comparison.Difference>> found) {
        differences.show(found.orElse(List.of()));
        Theme.show(
                summary,
                found.map(all -> all.isEmpty() ? "No input and no result differs. " : "")
                                .orElse("They cannot be compared, since one of them is not a readable machine. ")
                        + "Restore loads that version into the editor, and Undo brings yours back.",
                Theme.palette().ink());
    }
}
