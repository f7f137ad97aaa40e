package org.staybolt.ui.editor.cases;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.staybolt.editing.TreeEdits;
import org.staybolt.evaluation.results.CaseResult;
import org.staybolt.evaluation.results.CaseRow;
import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.schema.Types;
import org.staybolt.ui.editor.state.EditorEvent;
import org.staybolt.ui.editor.state.EditorState;
import org.staybolt.ui.widgets.BarColumn;
import org.staybolt.ui.widgets.SortedTable;
import org.staybolt.ui.widgets.Theme;

/** Holds a table of the parts against the load cases, with the highest utilisation in each cell. */
public final class CasesPage {
    /** A result is too large to compare by its content. */
    private static final class PartRow {
        private final CaseRow cells;

        PartRow(CaseRow cells) {
            this.cells = cells;
        }

        Optional<CheckResult> check(int column) {
            return cells.check(column);
        }

        Optional<Integer> worst() {
            return IntStream.range(0, cells.results().size())
                    .boxed()
                    .filter(column -> check(column).isPresent())
                    .reduce((one, other) ->
                            check(other).orElseThrow().isWorseThan(check(one).orElseThrow()) ? other : one);
        }
    }

    private final Composite control;
    private final EditorState editing;
    private final Runnable open;
    private List<String> titles = List.of();
    private @Nullable SortedTable<PartRow> grid;

    /** @param open shows the selected part's form */
    public CasesPage(Composite parent, EditorState editing, Runnable open) {
        this.editing = editing;
        this.open = open;
        control = Theme.panel(parent, 1, 0);
        editing.events.listen(control, change -> {
            if (change == EditorEvent.RESULTS && control.isVisible()) {
                refresh();
            }
        });
    }

    public void refresh() {
        List<CaseResult> cases = editing.results.machine().cases();
        List<String> now = cases.stream().map(CaseResult::title).toList();
        if (!now.equals(titles) || control.getChildren().length == 0) {
            titles = now;
            Arrays.stream(control.getChildren()).forEach(Control::dispose);
            grid = now.isEmpty() ? null : table();
            if (now.isEmpty()) {
                invite();
            }
            control.layout(true, true);
        }
        SortedTable<PartRow> table = grid;
        if (table != null) {
            table.show(CaseRow.of(cases).stream().map(PartRow::new).toList());
        }
    }

    private void invite() {
        Composite panel = Theme.panel(control, 1, 16);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(panel);
        Theme.paragraph(
                panel,
                "This machine has no load case. " + Types.help(ModelPackage.Literals.LOAD_CASE),
                Theme.face(),
                Theme.palette().ink(),
                1);
        Theme.button(
                panel,
                "Add a Load Case",
                () -> editing.document
                        .machine()
                        .ifPresent(machine -> editing.attempt(() -> {
                            editing.selection.select(editing.edits.add(
                                    ModelPackage.Literals.LOAD_CASE, TreeEdits.Place.inside(machine)));
                            open.run();
                        })));
    }

    private SortedTable<PartRow> table() {
        SortedTable<PartRow> table = new SortedTable<>(control, PartRow.class);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(table.control());
        List<String> heads = titles;
        table.column("Part", 28, row -> row.cells.path());
        for (int i = 0; i < heads.size(); i++) {
            int column = i;
            table.column(
                    heads.get(i),
                    13,
                    new BarColumn(row -> ((PartRow) row).check(column)).otherwise("not checked"),
                    Comparator.comparingDouble(row ->
                            -row.check(column).map(CheckResult::utilisation).orElse(Double.POSITIVE_INFINITY)));
        }
        table.column(
                "Governed by",
                30,
                row -> row.worst()
                        .map(column -> heads.get(column) + ": "
                                + row.check(column).orElseThrow().label())
                        .orElse(""));
        table.onOpen(row -> {
            editing.selection.select(row.cells.path());
            open.run();
        });
        return table;
    }
}
