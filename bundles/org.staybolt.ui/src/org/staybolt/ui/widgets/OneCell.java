package org.staybolt.ui.widgets;

import java.util.function.BooleanSupplier;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Lets a field of one line take one cell of a spreadsheet, without its line end. Two cells would be read as their sum. */
public final class OneCell {
    private OneCell() {}

    /** @param showing whether the text comes from the file, and not from the user */
    public static void guard(Text field, BooleanSupplier showing) {
        field.addListener(SWT.Verify, event -> {
            if (showing.getAsBoolean() || !event.text.matches("(?s).*[\\t\\r\\n].*")) {
                return;
            }
            event.text = event.text.strip();
            if (event.text.matches("(?s).*[\\t\\r\\n].*")) {
                event.doit = false;
                Shell shell = field.getShell();
                shell.getDisplay()
                        .asyncExec(() -> MessageDialog.openInformation(
                                shell,
                                "Nothing was pasted",
                                "The clipboard holds several cells, and this field takes one."));
            }
        });
    }
}
