package org.staybolt.ui.editor.studies;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.staybolt.editing.DocumentContent;
import org.staybolt.formats.text.SizingReport;
import org.staybolt.formats.text.StudyWarnings;
import org.staybolt.model.schema.Input;
import org.staybolt.studies.Limit;
import org.staybolt.studies.Sizing;
import org.staybolt.studies.Variable;
import org.staybolt.ui.editor.state.EditorState;
import org.staybolt.ui.editor.state.FormField;
import org.staybolt.ui.widgets.LongWork;
import org.staybolt.units.quantity.Unit;
import org.staybolt.units.quantity.UnitSystem;
import org.staybolt.workspace.Machines;

/** Sizes or sweeps the field that the caret was last in. */
public final class FieldStudies {
    private static final int DIGITS = 3;

    private record Sized(Sizing sizing, List<String> texts) {}

    private final EditorState editing;

    public FieldStudies(EditorState editing) {
        this.editing = editing;
    }

    private void study(String title, BiConsumer<FormField, Variable> work) {
        editing.pending.commit();
        Optional<FormField> chosen =
                editing.selection.focused().filter(field -> field.input().kind() == Input.Kind.QUANTITY);
        if (chosen.isPresent() && editing.document.content() instanceof DocumentContent.Model model) {
            work.accept(
                    chosen.get(),
                    new Variable(
                            Machines.checker(),
                            model.file(),
                            chosen.get().element(),
                            chosen.get().input()));
        } else {
            MessageDialog.openInformation(
                    editing.shell(), title, "First click in the field of a size, a load or a parameter.");
        }
    }

    public void size() {
        study("Size", (chosen, variable) -> {
            StudyLabels labels = new StudyLabels(editing, chosen);
            UnitSystem units = editing.results.units();
            LongWork.run(editing.shell(), "Sizing: " + labels.input, IProgressMonitor.UNKNOWN, step -> {
                        Sizing sizing = Sizing.of(variable.telling(step));
                        Unit unit = variable.unitIn(units);
                        return new Sized(
                                sizing,
                                sizing.limits().stream()
                                        .map(limit -> sizing.safeText(variable, limit, unit, DIGITS))
                                        .toList());
                    })
                    .ifPresent(sized -> offer(chosen, sized, labels));
        });
    }

    private void offer(FormField chosen, Sized sized, StudyLabels labels) {
        Sizing sizing = sized.sizing();
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < sizing.limits().size(); i++) {
            Limit limit = sizing.limits().get(i);
            lines.add(
                    "It must be " + SizingReport.bound(limit, sized.texts().get(i)) + ", " + labels.cause(limit) + ".");
        }
        String typed = Objects.toString(chosen.input().textOf(chosen.element()), "");
        lines.add(
                lines.isEmpty()
                        ? "No value is offered: " + sizing.remark() + "."
                        : "That is rounded to the safe side."
                                + (typed.isEmpty() ? "" : " The field now holds " + typed + "."));

        lines.add(StudyWarnings.brief(sizing.warnings(), 7));
        lines.removeIf(String::isEmpty);
        String[] buttons = Stream.concat(sized.texts().stream().map(text -> "Use " + text), Stream.of("Close"))
                .toArray(String[]::new);
        int answer = new MessageDialog(
                        editing.shell(),
                        "Size: " + labels.input,
                        null,
                        labels.words(String.join("\n\n", lines)).strip().replace("&", "&&"),
                        MessageDialog.NONE,
                        0,
                        buttons)
                .open();
        if (answer >= 0 && answer < sized.texts().size()) {
            editing.edits.size(chosen.element(), chosen.input(), sized.texts().get(answer));
        }
    }

    public void sweep() {
        study("Sweep", (chosen, variable) -> {
            StudyLabels labels = new StudyLabels(editing, chosen);
            UnitSystem units = editing.results.units();
            LongWork.run(
                            editing.shell(),
                            "Sweeping: " + labels.input,
                            IProgressMonitor.UNKNOWN,
                            step -> Map.entry(variable.unitIn(units), variable.present()))
                    .ifPresent(start -> new SweepDialog(
                                    editing.shell(),
                                    variable,
                                    start.getKey(),
                                    start.getValue(),
                                    editing.results.style(),
                                    labels)
                            .open());
        });
    }
}
