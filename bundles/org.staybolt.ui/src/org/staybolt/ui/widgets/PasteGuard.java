package org.staybolt.ui.widgets;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Lets a field of one line take one cell of a spreadsheet, without its line end. Two cells would be read as their sum. */
public final class PasteGuard {
    private static final Pattern BREAK = Pattern.compile("[\\t\\r\\n]");

    private record Deletion(int time, String before) {}

    private final Text field;

    /** Holds the last change, if that only deleted. */
    private Optional<Deletion> deletion = Optional.empty();

    private PasteGuard(Text field) {
        this.field = field;
    }

    /** @param showing tells whether the text comes from the file, and not from the user */
    public static void guard(Text field, BooleanSupplier showing) {
        PasteGuard guard = new PasteGuard(field);
        field.addListener(SWT.Verify, event -> {
            if (!showing.getAsBoolean()) {
                guard.verify(event);
            }
        });
    }

    private void verify(Event event) {
        // A paste first deletes what is selected, in an event of its own.
        String kept = deletion.filter(last -> last.time() == event.time)
                .map(Deletion::before)
                .orElse(field.getText());
        deletion = event.text.isEmpty() ? Optional.of(new Deletion(event.time, field.getText())) : Optional.empty();
        event.text = BREAK.matcher(event.text).find() ? event.text.strip() : event.text;
        if (BREAK.matcher(event.text).find()) {
            event.doit = false;
            Shell shell = field.getShell();
            shell.getDisplay().asyncExec(() -> refuse(kept, shell));
        }
    }

    private void refuse(String kept, Shell shell) {
        if (!field.isDisposed() && !field.getText().equals(kept)) {
            field.setText(kept);
        }
        MessageDialog.openInformation(
                shell, "Nothing was pasted", "The clipboard holds several cells, and this field takes one.");
    }
}
