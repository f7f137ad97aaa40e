package org.staybolt.ui.editor.form;

import java.nio.file.Path;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.staybolt.editing.NamedFiles;
import org.staybolt.ui.editor.state.EditorState;

/** Adds a button that chooses a file, beside a field that names one. */
final class FileButton {
    private FileButton() {}

    static void add(Text field, EditorState editing) {
        Button button = new Button(field.getParent(), SWT.PUSH);
        button.setText("Choose…");
        GridDataFactory.swtDefaults().indent(0, 5).applyTo(button);
        button.addListener(SWT.Selection, event -> {
            Path folder = editing.location().toAbsolutePath().getParent();
            FileDialog dialog = new FileDialog(editing.shell(), SWT.OPEN);
            dialog.setFilterPath(folder.toString());
            String chosen = dialog.open();
            if (chosen != null) {
                field.setText(NamedFiles.text(NamedFiles.from(folder, Path.of(chosen))));
            }
        });
    }
}
