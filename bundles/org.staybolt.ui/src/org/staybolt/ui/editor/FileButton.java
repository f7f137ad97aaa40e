package org.staybolt.ui.editor;

import java.io.File;
import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;

/** The button beside a field that names a file. */
final class FileButton {
    private FileButton() {}

    static void add(Text field, EditorState editing) {
        Button button = new Button(field.getParent(), SWT.PUSH);
        button.setText("Choose…");
        GridDataFactory.swtDefaults().indent(0, 5).applyTo(button);
        button.addListener(SWT.Selection, event -> {
            Path folder = editing.place().toAbsolutePath().getParent();
            FileDialog dialog = new FileDialog(editing.shell(), SWT.OPEN);
            dialog.setFilterPath(folder.toString());
            String chosen = dialog.open();
            if (chosen != null) {
                // A path from the machine's folder still holds when the two are moved together.
                Path file = Path.of(chosen);
                field.setText((Objects.equals(file.getRoot(), folder.getRoot()) ? folder.relativize(file) : file)
                        .toString()
                        .replace(File.separatorChar, '/'));
            }
        });
    }
}
