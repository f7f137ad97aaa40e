package org.staybolt.ui.editor.cases;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.staybolt.evaluation.results.CaseResult;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.ui.editor.state.EditorState;
import org.staybolt.ui.widgets.Theme;

/** Lets the user show one load case alone, or the worst of all. It is hidden while there is no case. */
public final class CaseSwitch {
    private static final String ENVELOPE = "Worst of all cases";

    private final EditorState editing;
    private final Combo combo;
    private List<String> names = List.of();

    public CaseSwitch(Composite bar, EditorState editing) {
        this.editing = editing;
        combo = Theme.combo(bar, SWT.READ_ONLY, List.of());
        combo.setToolTipText(
                "The load case that the pages show. Problems, sizing and exports always take the worst of all.");
        GridDataFactory.swtDefaults().exclude(true).applyTo(combo);
        combo.setVisible(false);
        combo.addListener(
                SWT.Selection,
                event -> editing.results.showCase(
                        combo.getSelectionIndex() < 1 ? null : names.get(combo.getSelectionIndex() - 1)));
    }

    public void refresh() {
        MachineResult result = editing.results.machine();
        List<String> now = result.cases().stream().map(CaseResult::name).toList();
        if (!now.equals(names)) {
            names = now;
            combo.setItems(Stream.concat(
                            Stream.of(ENVELOPE), result.cases().stream().map(each -> "Only: " + each.title()))
                    .toArray(String[]::new));
            Theme.setShown(combo, !now.isEmpty());
            combo.getParent().layout(true, true);
        }
        combo.select(
                result.shownCase().map(shown -> names.indexOf(shown.name()) + 1).orElse(0));
    }
}
