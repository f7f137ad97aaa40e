package org.staybolt.ui.editor.results;

import java.util.Comparator;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.staybolt.documents.wording.Working;
import org.staybolt.evaluation.results.CaseResult;
import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Safety;
import org.staybolt.ui.editor.state.EditorEvent;
import org.staybolt.ui.editor.state.EditorState;
import org.staybolt.ui.widgets.BarColumn;
import org.staybolt.ui.widgets.Icons;
import org.staybolt.ui.widgets.Labels;
import org.staybolt.ui.widgets.SortedTable;
import org.staybolt.ui.widgets.Theme;
import org.staybolt.ui.widgets.WordSearch;

/** Shows every check of the machine, in a table that any column sorts. */
public final class ChecksPage {
    private record CheckRow(PartResult part, CheckResult check) {
        String words() {
            return String.join(
                    " ",
                    part.path(),
                    check.label(),
                    check.loadCase(),
                    check.source().basis().name(),
                    check.standing(part).word);
        }

        Icons sign() {
            return switch (check.standing(part)) {
                case PASSES -> Icons.PASS;
                case HOLDS -> Icons.INCOMPLETE;
                case UNSAFE -> Icons.WARNING;
                case FAILS -> check.binding() ? Icons.FAIL : Icons.WARNING;
            };
        }

        // A result is too large to compare by its content.
        @Override
        public boolean equals(@Nullable Object other) {
            return this == other;
        }

        @Override
        public int hashCode() {
            return System.identityHashCode(this);
        }
    }

    private final Control control;
    public final Text search;

    private final EditorState editing;
    private final SortedTable<CheckRow> grid;

    /** @param open shows the selected part's form */
    public ChecksPage(Composite parent, EditorState editing, Runnable open) {
        this.editing = editing;
        Composite page = Theme.panel(parent, 1, 4);
        control = page;
        search = Theme.search(page, "Search the parts, checks, cases and verdicts (Ctrl+F)", words -> refresh());
        grid = new SortedTable<>(page, CheckRow.class);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(grid.control());
        grid.column("Part", 26, row -> row.part().path());
        grid.column("Check", 25, row -> row.check().label());
        grid.column(
                "Load case",
                12,
                row -> row.check().loadCase().isEmpty()
                        ? CaseResult.AS_TYPED
                        : row.check().loadCase());
        grid.column("Basis", 11, row -> row.check().source().basis().name());
        grid.column("Binding", 7, row -> row.check().binding() ? "yes" : "no");
        grid.column(
                "Demand / limit",
                17,
                new Labels<>(CheckRow.class, row -> Working.demandAndLimit(row.check(), editing.results.units())),
                Comparator.<CheckRow, String>comparing(
                                row -> row.check().demand().figure().siUnit())
                        .thenComparingDouble(
                                row -> row.check().demand().figure().value()));
        grid.column(
                "Utilisation",
                12,
                new BarColumn(row -> Optional.of(((CheckRow) row).check())),
                Comparator.comparingDouble(row -> -row.check().utilisation()));
        grid.column(
                "Safety",
                11,
                new Labels<>(CheckRow.class, row -> Working.briefSafety(row.check())),
                Comparator.comparingDouble(
                        row -> row.check().safety().map(Safety::factor).orElse(Double.POSITIVE_INFINITY)));
        grid.column(
                "Verdict",
                8,
                new Labels<>(CheckRow.class, row -> row.check().standing(row.part()).word)
                        .withImage(row -> Optional.of(row.sign().image())),
                Comparator.<CheckRow, Boolean>comparing(row -> !row.check().fails())
                        .thenComparing(row -> !row.check().binding()));
        grid.onOpen(row -> {
            editing.selection.select(row.part().path());
            open.run();
        });
        editing.events.listen(control, change -> {
            if (change == EditorEvent.RESULTS && control.isVisible()) {
                refresh();
            }
        });
    }

    public void refresh() {
        grid.show(editing.results.machine().parts().stream()
                .flatMap(part -> part.checks().stream().map(check -> new CheckRow(part, check)))
                .filter(row -> search.getText().isBlank() || WordSearch.finds(search.getText(), row.words()))
                .toList());
    }
}
