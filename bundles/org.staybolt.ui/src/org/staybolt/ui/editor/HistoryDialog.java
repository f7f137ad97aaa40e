package org.staybolt.ui.editor;

import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import org.eclipse.core.resources.IFileState;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.staybolt.ui.Opener;
import org.staybolt.ui.widgets.SortedTable;

/** Lists the versions of a file that saving has replaced. */
@NonNullByDefault({})
final class HistoryDialog extends Dialog {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("yyyy-MM-dd  HH:mm:ss").withZone(ZoneId.systemDefault());

    private final List<IFileState> states;
    private IFileState chosen;

    private HistoryDialog(Shell shell, List<IFileState> states) {
        super(shell);
        this.states = states;
    }

    static void restore(Shell shell, MachineEditor editor) {
        try {
            HistoryDialog dialog =
                    new HistoryDialog(shell, List.of(editor.file().getHistory(null)));
            if (dialog.states.isEmpty()) {
                MessageDialog.openInformation(
                        shell, "Earlier Versions", "There is none yet. Each save keeps the version that it replaces.");
            } else if (dialog.open() == Window.OK) {
                try (InputStream in = dialog.chosen.getContents()) {
                    editor.editing().document().replace("Restore", in.readAllBytes());
                }
            }
        } catch (CoreException | IOException e) {
            Opener.tell("Cannot read the earlier version", e);
        }
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Earlier Versions");
        Composite area = (Composite) super.createDialogArea(parent);
        new Label(area, SWT.NONE).setText("The version is loaded into the editor. Undo brings yours back.");
        SortedTable<IFileState> grid = new SortedTable<>(area, IFileState.class);
        GridDataFactory.fillDefaults().grab(true, true).hint(SWT.DEFAULT, 240).applyTo(grid.control());
        grid.column("Saved", 100, state -> TIME.format(Instant.ofEpochMilli(state.getModificationTime())));
        grid.onSelect(state -> chosen = state);
        grid.onOpen(state -> okPressed());
        grid.show(states);
        chosen = states.get(0);
        grid.select(chosen);
        return area;
    }
}
