package org.staybolt.ui.editor;

import java.util.Arrays;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.staybolt.results.Problem;
import org.staybolt.ui.widgets.Theme;

/** The open gaps of a part in its form, each with a button to accept it. */
final class GapRows {
    private final EditorState editing;
    private final EObject part;
    private final Composite panel;
    private List<Problem> shown = List.of();

    GapRows(Composite form, EditorState editing, EObject part) {
        this.editing = editing;
        this.part = part;
        panel = Theme.panel(form, 2, 0);
        GridDataFactory.fillDefaults().span(3, 1).grab(true, false).indent(0, 6).applyTo(panel);
        Theme.setShown(panel, false);
        refresh();
    }

    /** Tells whether the form must be laid out again. */
    boolean refresh() {
        List<Problem> gaps = editing.resultOf(part).stream()
                .flatMap(result -> result.problems().stream())
                .filter(Problem::isGap)
                .toList();
        if (gaps.equals(shown)) {
            return false;
        }
        shown = gaps;
        Arrays.stream(panel.getChildren()).forEach(Control::dispose);
        for (Problem gap : gaps) {
            Theme.paragraph(
                    panel,
                    "⚠ " + sentence(gap),
                    Theme.face().scaled(0.88),
                    Theme.palette().caution(),
                    1);
            // Accepting builds the form anew, so it waits until the button's event is over.
            Theme.button(panel, "Accept…", () -> panel.getDisplay().asyncExec(() -> accept(gap)));
        }
        Theme.setShown(panel, !gaps.isEmpty());
        return true;
    }

    private String sentence(Problem gap) {
        String words = editing.glossary(part).words(gap.message());
        return Character.toUpperCase(words.charAt(0)) + words.substring(1) + ".";
    }

    @NonNullByDefault({})
    private void accept(Problem gap) {
        InputDialog dialog = new InputDialog(
                editing.shell(),
                "Accept the Gap",
                sentence(gap).replace("&", "&&") + "\n\nWhy does this need no check? The report prints your reason.",
                "",
                reason -> reason.isBlank() ? "Give a reason." : null);
        if (dialog.open() == Window.OK) {
            editing.attempt(() -> editing.edits.accept(part, gap.gap(), dialog.getValue()));
        }
    }
}
