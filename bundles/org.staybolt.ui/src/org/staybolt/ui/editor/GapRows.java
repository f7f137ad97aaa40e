package org.staybolt.ui.editor;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.staybolt.results.Problem;
import org.staybolt.ui.widgets.Theme;

/** The open gaps of a part in its form, each with a button to accept it. */
final class GapRows {
    private final EditorState editing;
    private final EObject part;
    private final Composite form;
    /** Never seen. The rows go before it. */
    private final Label end;

    private final List<Control> controls = new ArrayList<>();
    private List<Gap> shown = List.of();

    private record Gap(String id, String sentence) {}

    GapRows(Composite form, EditorState editing, EObject part) {
        this.editing = editing;
        this.part = part;
        this.form = form;
        end = new Label(form, SWT.NONE);
        GridDataFactory.swtDefaults().applyTo(end);
        Theme.setShown(end, false);
        refresh();
    }

    /** Tells whether the form must be laid out again. */
    boolean refresh() {
        List<Gap> gaps = editing.resultOf(part).stream()
                .flatMap(result -> result.problems().stream())
                .filter(Problem::isGap)
                .map(gap -> new Gap(gap.gap(), sentence(gap)))
                .toList();
        if (gaps.equals(shown)) {
            return false;
        }
        shown = gaps;
        controls.forEach(Control::dispose);
        controls.clear();
        gaps.forEach(this::addRow);
        controls.forEach(control -> control.moveAbove(end));
        return true;
    }

    private void addRow(Gap gap) {
        Label label =
                Theme.line(form, "", Theme.face().scaled(0.88), Theme.palette().caution());
        FormRows.say(label, "⚠ " + gap.sentence(), Theme.palette().caution());
        GridDataFactory.fillDefaults().span(2, 1).indent(0, 4).applyTo(label);
        // Accepting builds the form anew, so it waits until the button's event is over.
        controls.addAll(List.of(
                label, Theme.button(form, "Accept…", () -> form.getDisplay().asyncExec(() -> accept(gap)))));
    }

    private String sentence(Problem gap) {
        String words = editing.glossary(part).words(gap.message());
        return Character.toUpperCase(words.charAt(0)) + words.substring(1) + ".";
    }

    @NonNullByDefault({})
    private void accept(Gap gap) {
        InputDialog dialog = new InputDialog(
                editing.shell(),
                "Accept the Gap",
                gap.sentence().replace("&", "&&") + "\n\nWhy does this need no check? The report prints your reason.",
                "",
                reason -> reason.isBlank() ? "Give a reason." : null);
        if (dialog.open() == Window.OK) {
            editing.attempt(() -> editing.edits.accept(part, gap.id(), dialog.getValue()));
        }
    }
}
