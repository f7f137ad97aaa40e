package org.staybolt.ui.export;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.staybolt.api.Exporter;
import org.staybolt.api.ReportOptions;
import org.staybolt.api.internal.Exporters;
import org.staybolt.model.Machine;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Tree;
import org.staybolt.model.schema.Types;
import org.staybolt.ui.editor.MachineEditor;
import org.staybolt.ui.editor.state.Ancestors;
import org.staybolt.ui.editor.state.EditorState;
import org.staybolt.ui.widgets.Theme;

/** Asks what a report is to hold. It begins with the choices that were last made in this run. */
@NonNullByDefault({})
public final class ReportDialog extends Dialog {
    private static ReportOptions last = new ReportOptions(
            true,
            ReportOptions.USUAL.chapters(),
            Set.of("US", "CA", "MX").contains(Locale.getDefault().getCountry()),
            Map.of());

    private final Machine machine;
    private final EObject part;
    private final Map<ReportOptions.Chapter, Button> chapters = new EnumMap<>(ReportOptions.Chapter.class);
    private final Map<String, Text> titleBlock = new LinkedHashMap<>();
    private Combo length;
    private Combo scope;
    private Combo format;
    private Consumer<MachineEditor> chosen = editor -> {};

    private ReportDialog(EditorState editing) {
        super(editing.shell());
        machine = editing.document.machine().orElseThrow();
        part = Ancestors.partOf(editing.selection.element().orElseThrow());
    }

    public static void ask(MachineEditor editor) {
        editor.editing().pending.commit();
        ReportDialog dialog = new ReportDialog(editor.editing());
        dialog.open();
        dialog.chosen.accept(editor);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Report");
        Composite area = Theme.panel(parent, 2, 12);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
        length = choice(area, "Length", List.of("Summary of a few pages", "Full report"), last.summary() ? 0 : 1);
        scope = choice(
                area,
                "Of",
                part == machine
                        ? List.of("The whole machine")
                        : List.of("The whole machine", "Only " + Tree.path(part)),
                0);
        format = choice(area, "Format", List.of("PDF on A4", "PDF on Letter", "Web page"), last.letter() ? 1 : 0);
        for (ReportOptions.Chapter chapter : ReportOptions.Chapter.values()) {
            label(area, chapters.isEmpty() ? "Include" : "");
            Button tick = Theme.onPaper(new Button(area, SWT.CHECK));
            tick.setText(chapter.label());
            tick.setSelection(last.chapters().contains(chapter));
            chapters.put(chapter, tick);
        }
        note(area, "The verdict, what fails and what is not checked are always in it.");
        for (String name : ReportOptions.TITLE_BLOCK) {
            Input input = Input.of(Objects.requireNonNull(Types.attribute(machine.eClass(), name)));
            label(area, input.label());
            Text text = Theme.text(area, SWT.BORDER);
            text.setText(Objects.toString(input.textOf(machine), ""));
            GridDataFactory.fillDefaults().applyTo(text);
            titleBlock.put(name, text);
        }
        note(area, "To keep these for every report, type them in the machine's form.");
        length.addListener(SWT.Selection, event -> enableChapters());
        enableChapters();
        return area;
    }

    private static void label(Composite area, String text) {
        Theme.label(area, text, Theme.face(), Theme.palette().ink());
    }

    private static void note(Composite area, String text) {
        label(area, "");
        Theme.label(area, text, Theme.face().scaled(0.88), Theme.palette().faint());
    }

    private static Combo choice(Composite area, String label, List<String> options, int first) {
        label(area, label);
        Combo combo = Theme.combo(area, SWT.READ_ONLY, options);
        combo.select(first);
        GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(combo);
        return combo;
    }

    /** What a summary never has is shown without its tick. */
    private void enableChapters() {
        boolean full = length.getSelectionIndex() == 1;
        chapters.forEach((chapter, tick) -> {
            if (!chapter.isInSummary()) {
                tick.setEnabled(full);
                tick.setSelection(full && last.chapters().contains(chapter));
                tick.setForeground(Theme.colour(
                        full ? Theme.palette().ink() : Theme.palette().faint()));
            }
        });
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        super.createButtonsForButtonBar(parent);
        getButton(OK).setText("Write…");
    }

    @Override
    protected void okPressed() {
        Map<String, String> texts = new HashMap<>();
        titleBlock.forEach((name, text) -> texts.put(name, text.getText().strip()));
        Set<ReportOptions.Chapter> ticked = chapters.entrySet().stream()
                .filter(tick ->
                        tick.getValue().getSelection() || !tick.getValue().getEnabled())
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        ReportOptions options =
                new ReportOptions(length.getSelectionIndex() == 0, ticked, format.getSelectionIndex() == 1, texts);
        Exporter exporter = Exporters.withId(format.getSelectionIndex() == 2 ? "html" : "pdf")
                .orElseThrow();
        boolean ofPart = scope.getSelectionIndex() == 1;
        last = options;
        chosen = editor -> new Exports(editor, options).ask(exporter, ofPart);
        super.okPressed();
    }
}
