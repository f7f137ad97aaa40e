package org.staybolt.ui.editor.studies;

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
import org.staybolt.ui.editor.state.EditorEvent;
import org.staybolt.ui.editor.state.EditorState;
import org.staybolt.ui.editor.state.FormField;
import org.staybolt.ui.widgets.LatestJob;
import org.staybolt.ui.widgets.Theme;

/** Offers a button for each change of one input that would fix the selected part, if that fails. */
public final class FixBar {
    /** In a larger machine the search waits to be asked for. */
    private static final int MOST_UNASKED = 1000;

    private static final int PAUSE = 300;

    private final EditorState editing;
    private final Composite bar;
    private final Label words;
    private final Composite buttons;
    private final LatestJob<List<FixOffers.Fix>> job;
    private final Runnable search = this::search;

    /** The old buttons may then name what has gone. */
    private boolean restructured;

    public FixBar(Composite parent, EditorState editing) {
        this.editing = editing;
        bar = Theme.panel(parent, 1, 8);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        words = Theme.paragraph(bar, "", Theme.face(), Theme.palette().ink(), 1);
        buttons = Theme.onPaper(new Composite(bar, SWT.NONE));
        RowLayoutFactory.fillDefaults().wrap(true).spacing(4).applyTo(buttons);
        GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT).applyTo(buttons);
        job = new LatestJob<>("Looking for a fix", bar, this::offer);
        Theme.setShown(bar, false);
        editing.events.listen(bar, this::onChange);
    }

    private Optional<PartResult> failing() {
        return editing.selection
                .element()
                .filter(element -> element instanceof Part || element instanceof Machine)
                .flatMap(editing.results::of)
                .flatMap(result -> result.governing().filter(CheckResult::fails).isPresent()
                        ? Optional.of(result)
                        : result.worstPart())
                .filter(part -> part.governing().filter(CheckResult::fails).isPresent());
    }

    /** Stale buttons keep their room while a size is being typed, so that the page does not jump. */
    private void onChange(EditorEvent change) {
        if (change == EditorEvent.FOCUS) {
            return;
        }
        job.cancel();
        restructured |= change == EditorEvent.STRUCTURE;
        Stream.of(buttons.getChildren()).forEach(button -> button.setEnabled(false));
        if (failing().isEmpty()) {
            show("", Map.of());
        } else if (editing.results.isCurrent()) {
            if (editing.results.byPart().size() > MOST_UNASKED) {
                show("A change of one size or load may fix it.", Map.of("Find What Would Fix It", search));
                return;
            }
            if (change == EditorEvent.SELECTION || restructured || !bar.getVisible()) {
                show("Looking for what would fix it…", Map.of());
            }
            restructured = false;
            bar.getDisplay().timerExec(PAUSE, search);
        }
    }

    private void search() {
        if (!bar.isDisposed() && editing.results.isCurrent()) {
            failing().ifPresent(part -> {
                FixOffers finder = new FixOffers(editing);
                job.ask(step -> finder.of(part.path(), step));
            });
        }
    }

    private void offer(List<FixOffers.Fix> fixes) {
        Map<String, Runnable> offers = new LinkedHashMap<>();
        for (FixOffers.Fix fix : fixes) {
            FormField field = fix.in(editing.document.machine().orElseThrow());
            offers.put(fix.words(), () -> editing.edits.size(field.element(), field.input(), fix.text()));
        }
        String name = failing().map(PartResult::name).orElse("it");
        show(
                !offers.isEmpty()
                        ? "Any one of these would fix " + name + ":"
                        : editing.results.machine().verdict() == Verdict.INVALID
                                ? "Fixes for " + name + " are offered once the machine has no errors."
                                : "No change of one size or load alone was found that fixes " + name + ".",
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
