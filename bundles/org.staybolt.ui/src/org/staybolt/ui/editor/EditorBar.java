package org.staybolt.ui.editor;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.staybolt.documents.layout.Paper;
import org.staybolt.documents.layout.UtilisationBand;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Tally;
import org.staybolt.evaluation.results.Verdict;
import org.staybolt.ui.editor.cases.CaseSwitch;
import org.staybolt.ui.editor.state.EditorEvent;
import org.staybolt.ui.editor.state.EditorState;
import org.staybolt.ui.editor.studies.FieldStudies;
import org.staybolt.ui.widgets.Actions;
import org.staybolt.ui.widgets.Commands;
import org.staybolt.ui.widgets.Icons;
import org.staybolt.ui.widgets.Theme;
import org.staybolt.units.quantity.UnitSystem;

/** Shows the top of the editor: save, undo and redo, the machine's verdict, and the switches for the load case and the units. */
final class EditorBar {
    private final EditorState editing;
    private final ToolItem save;
    private final ToolItem undo;
    private final ToolItem redo;
    private final Label verdict;
    private final Label summary;
    private final Combo units;
    private final CaseSwitch cases;

    EditorBar(Composite bar, EditorState editing, Runnable saver) {
        this.editing = editing;
        FieldStudies studies = new FieldStudies(editing);
        ToolBar tools = Actions.toolBar(bar);
        save = Actions.tool(tools, SWT.PUSH, Icons.SAVE, "", "Save (Ctrl+S)", saver);
        undo = Actions.tool(tools, SWT.PUSH, Icons.UNDO, "", "Undo (Ctrl+Z)", editing.history::undo);
        redo = Actions.tool(tools, SWT.PUSH, Icons.REDO, "", "Redo (Ctrl+Shift+Z)", editing.history::redo);
        save.setDisabledImage(Icons.SAVE.disabledImage());
        undo.setDisabledImage(Icons.UNDO.disabledImage());
        redo.setDisabledImage(Icons.REDO.disabledImage());
        new ToolItem(tools, SWT.SEPARATOR);
        Actions.tool(
                tools,
                SWT.PUSH,
                Icons.SIZE,
                "Size",
                "Find the value of the current field at which a check reaches 100 %",
                studies::size);
        Actions.tool(
                tools,
                SWT.PUSH,
                Icons.SWEEP,
                "Sweep",
                "Plot the utilisations against the current field",
                studies::sweep);
        Actions.tool(tools, SWT.PUSH, Icons.REPORT, "Report", "Write a summary or a full report (Ctrl+P)", () -> {
            if (editing.selection.element().isPresent()) {
                Commands.run(Commands.PREFIX + "report", Map.of());
            }
        });
        verdict = Theme.label(bar, "", Theme.face().inBold(), 0);
        summary = Theme.onPaper(new Label(bar, SWT.NONE));
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(40, SWT.DEFAULT)
                .applyTo(summary);
        cases = new CaseSwitch(bar, editing);
        Theme.label(bar, "Show in", Theme.face(), Theme.palette().faint());
        units = Theme.combo(
                bar,
                SWT.READ_ONLY,
                Arrays.stream(UnitSystem.values()).map(UnitSystem::title).toList());
        units.setToolTipText("The units of results. You may type any unit.");
        units.addListener(
                SWT.Selection, event -> editing.results.showIn(UnitSystem.values()[units.getSelectionIndex()]));
        editing.events.listen(bar, change -> {
            if (change == EditorEvent.RESULTS) {
                showResult();
            }
        });
    }

    void refresh(boolean dirty) {
        save.setEnabled(dirty);
        undo.setEnabled(editing.history.canUndo());
        redo.setEnabled(editing.history.canRedo());
    }

    private void showResult() {
        MachineResult result = editing.results.machine();
        List<PartResult> parts = result.parts();
        units.select(editing.results.units().ordinal());
        boolean empty = parts.isEmpty() && result.verdict() == Verdict.PASS;
        if (Theme.show(
                verdict,
                empty ? "" : UtilisationBand.words(result.root()),
                Paper.Tone.of(result.root()).colour(Theme.palette()))) {
            verdict.getParent().layout();
        }
        cases.refresh();
        String warning = result.worseCases();
        if (warning.isEmpty()) {
            Theme.show(
                    summary,
                    empty ? "Begin with the Add button." : Tally.of(parts).words(),
                    Theme.palette().faint());
        } else {
            Theme.show(summary, warning, Theme.palette().bad());
        }
        summary.setToolTipText(summary.getText());
        verdict.setToolTipText(
                (result.coverage().inForce() + "\n" + result.coverage().leftOut("in the report")).strip());
    }
}
