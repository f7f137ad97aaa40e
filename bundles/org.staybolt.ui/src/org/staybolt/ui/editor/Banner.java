package org.staybolt.ui.editor;

import java.util.Arrays;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.staybolt.documents.layout.UtilisationBand;
import org.staybolt.ui.widgets.Theme;

/** Shows a message across the top of the editor, with buttons for what can be done about it. */
final class Banner {
    record Choice(String text, Runnable action) {}

    private final Composite bar;
    private String message = "";

    Banner(Composite parent) {
        bar = Theme.panel(parent, 4, 6);
        bar.setBackground(Theme.colour(Theme.palette().of(UtilisationBand.HIGH)));
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        Theme.setShown(bar, false);
    }

    String message() {
        return message;
    }

    void show(String newMessage, Choice... choices) {
        if (newMessage.equals(message)) {
            return;
        }
        message = newMessage;
        Arrays.stream(bar.getChildren()).forEach(Control::dispose);
        Label label = Theme.paragraph(
                bar, "⚠ " + message, Theme.face(), Theme.palette().ink(), 1);
        ((GridData) label.getLayoutData()).verticalAlignment = SWT.CENTER;
        label.setBackground(bar.getBackground());
        for (Choice choice : choices) {
            Theme.button(
                    bar,
                    choice.text(),
                    () -> bar.getDisplay().asyncExec(() -> {
                        hide();
                        choice.action().run();
                    }));
        }
        Theme.setShown(bar, !message.isEmpty());
        bar.getParent().layout(true, true);
    }

    void hide() {
        show("");
    }
}
