package org.staybolt.ui.editor;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Verdict;
import org.staybolt.model.Machine;
import org.staybolt.model.Part;
import org.staybolt.ui.widgets.LatestJob;
import org.staybolt.ui.widgets.Theme;

/** Above the results of a part that fails: a button for each change of one input that would mend it. */
final class MendBar {
    /** In a larger machine the search waits to be asked for. */
    private static final int MOST_UNASKED = 1000;

    private static final int PAUSE = 300;

    private final EditorState editing;
    private final Composite bar;
    private final Label words;
    private final Composite buttons;
    private final LatestJob<List<Remedies.Remedy>> job;
    private final Runnable search = this::search;

    /** The old buttons may then name what has gone. */
    private boolean restructured;

    MendBar(Composite parent, EditorState editing) {
        this.editing = editing;
        bar = Theme.panel(parent, 1, 8);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        words = Theme.paragraph(bar, "", Theme.face(), Theme.palette().ink(), 1);
        buttons = Theme.onPaper(new Composite(bar, SWT.NONE));
        RowLayoutFactory.fillDefaults().wrap(true).spacing(4).applyTo(buttons);
        GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT).applyTo(buttons);
        job = new LatestJob<>("Looking for a mend", bar, this::offer);
        Theme.setShown(bar, false);
        editing.listen(bar, this::hear);
    }

    private Optional<PartResult> failing() {
        return editing.selection()
                .filter(element -> element instanceof Part || element instanceof Machine)
                .flatMap(editing::resultOf)
                .flatMap(result -> result.governing().filter(CheckResult::fails).isPresent()
                        ? Optional.of(result)
                        : result.worstPart())
                .filter(part -> part.governing().filter(CheckResult::fails).isPresent());
    }

    /** Stale buttons keep their room while a size is being typed, so that the page does not jump. */
    private void hear(EditorState.News news) {
        if (news == EditorState.News.FOCUS) {
            return;
        }
        job.cancel();
        restructured |= news == EditorState.News.STRUCTURE;
        Stream.of(buttons.getChildren()).forEach(button -> button.setEnabled(false));
        if (failing().isEmpty()) {
            show("", Map.of());
        } else if (editing.isChecked()) {
            if (editing.results().size() > MOST_UNASKED) {
                show("A change of one size or load may mend it.", Map.of("Find What Would Mend It", search));
                return;
            }
            if (news == EditorState.News.SELECTION || restructured || !bar.getVisible()) {
                show("Looking for what would mend it…", Map.of());
            }
            restructured = false;
            bar.getDisplay().timerExec(PAUSE, search);
        }
    }

    private void search() {
        if (!bar.isDisposed() && editing.isChecked()) {
            failing().ifPresent(part -> {
                Remedies remedies = new Remedies(editing);
                job.ask(step -> remedies.of(part.path(), step));
            });
        }
    }

    private void offer(List<Remedies.Remedy> remedies) {
        Map<String, Runnable> offers = new LinkedHashMap<>();
        for (Remedies.Remedy remedy : remedies) {
            Field field = remedy.in(editing.document.machine().orElseThrow());
            offers.put(remedy.words(), () -> editing.edits.size(field.element(), field.input(), remedy.text()));
        }
        String name = failing().map(PartResult::name).orElse("it");
        show(
                !offers.isEmpty()
                        ? "Any one of these would mend " + name + ":"
                        : editing.result().verdict() == Verdict.INVALID
                                ? "Mends for " + name + " are offered once the machine has no errors."
                                : "No change of one size or load alone was found that mends " + name + ".",
                offers);
    }

    private void show(String text, Map<String, Runnable> offers) {
        if (text.isEmpty() && !bar.getVisible()) {
            return;
        }
        Theme.show(words, text, Theme.palette().ink());
        Stream.of(buttons.getChildren()).forEach(Control::dispose);
        offers.forEach((label, work) -> Theme.button(buttons, label.replace("&", "&&"), work));
        Theme.setShown(buttons, !offers.isEmpty());
        Theme.setShown(bar, !text.isEmpty());
        bar.getParent().layout(true, true);
    }
}
