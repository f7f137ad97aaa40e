package org.staybolt.ui.editor.tree;

import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TreeColumnLayout;
import org.eclipse.jface.viewers.CellLabelProvider;
import org.eclipse.jface.viewers.ColumnPixelData;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.TreeViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.staybolt.editing.Edit;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.model.Machine;
import org.staybolt.model.Part;
import org.staybolt.model.schema.Tree;
import org.staybolt.ui.editor.state.Ancestors;
import org.staybolt.ui.editor.state.EditorEvent;
import org.staybolt.ui.editor.state.EditorState;
import org.staybolt.ui.widgets.BarColumn;
import org.staybolt.ui.widgets.Icons;
import org.staybolt.ui.widgets.Labels;
import org.staybolt.ui.widgets.RowTips;
import org.staybolt.ui.widgets.Theme;
import org.staybolt.ui.widgets.TreeContent;

/** Shows the tree of parts, each with its verdict and utilisation. An assembly shows those of its worst part. */
public final class PartTree {
    /** A larger machine opens folded. */
    private static final int MOST_UNFOLDED = 300;

    public final TreeViewer viewer;

    private final EditorState editing;
    private final RowMarks marks;
    private final TreeFilter filter;
    private final boolean leading;
    private boolean following;
    private @Nullable Machine shown;
    private Map<EObject, PartResult> drawn = Map.of();

    /** @param leading tells whether parts are moved in it, and its selection is the editor's; any other tree only follows and selects one */
    public PartTree(Composite parent, EditorState editing, boolean leading) {
        this.editing = editing;
        this.leading = leading;
        marks = new RowMarks(editing);
        filter = new TreeFilter(editing, marks);
        Composite frame = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(frame);
        viewer = new TreeViewer(frame, (leading ? SWT.MULTI : SWT.SINGLE) | SWT.FULL_SELECTION | SWT.NO_SEARCH);
        viewer.setUseHashlookup(true);
        Theme.onPaper(viewer.getTree()).setHeaderVisible(true);
        viewer.setContentProvider(new TreeContent(
                this::children,
                row -> Optional.ofNullable(row instanceof EObject element ? element.eContainer() : null)));
        RowTips tips = new RowTips(viewer);
        editing.events.listen(frame, change -> tips.hide());
        TreeColumnLayout layout = new TreeColumnLayout();
        frame.setLayout(layout);
        int em = (int) Theme.face().size();
        layout.setColumnData(
                column(
                        "Part",
                        new Labels<>(EObject.class, Tree::name)
                                .withImage(element -> Optional.of(Icons.of(element.eClass())))
                                .withTip(marks::tip)),
                new ColumnWeightData(1, 10 * em));
        layout.setColumnData(
                column(
                        "Utilisation",
                        new BarColumn(row -> marks.result((EObject) row).flatMap(RowMarks::bar))
                                .after(new Labels<>(EObject.class, element -> "")
                                        .withImage(marks::verdict)
                                        .withTip(marks::tip))),
                new ColumnPixelData(6 * em + 6 + BarColumn.ICON_ROOM));
        viewer.setInput(editing);
        viewer.addSelectionChangedListener(event -> {
            if (!following && !selected().isEmpty()) {
                editing.selection.select(selected().get(0));
            }
            publish();
        });
        if (leading) {
            PartDrop.install(viewer, editing, this::selected);
        }
        editing.events.listen(frame, this::onChange);
        onChange(EditorEvent.STRUCTURE);
    }

    private org.eclipse.swt.widgets.TreeColumn column(String title, CellLabelProvider labels) {
        TreeViewerColumn column = new TreeViewerColumn(viewer, SWT.NONE);
        column.getColumn().setText(title);
        column.setLabelProvider(labels);
        return column.getColumn();
    }

    private List<? extends EObject> children(Object row) {
        if (!(row instanceof EObject element)) {
            return editing.document.machine().stream().toList();
        }
        return element.eContents().stream()
                .filter(child -> Ancestors.hasRows(child.eContainmentFeature()) && filter.shows(child))
                .toList();
    }

    /** Shows only the rows with these words in their name or their type, or in those of a row of their tables. */
    public void search(String words) {
        filter.search(words);
        shown = null;
        onChange(EditorEvent.STRUCTURE);
    }

    public void selectFirstFound() {
        filter.matches().stream().findFirst().ifPresent(editing.selection::select);
        viewer.getControl().setFocus();
    }

    List<EObject> selected() {
        return viewer.getStructuredSelection().stream().map(EObject.class::cast).toList();
    }

    /** They are shown even if the filter would hide them. */
    void select(List<EObject> rows) {
        filter.keep(rows);
        rows.stream().findFirst().ifPresent(editing.selection::select);
        viewer.setSelection(new StructuredSelection(rows), true);
    }

    /** Returns the row of the same kind that follows the first of these, or else precedes it, and is none of them. */
    Optional<EObject> neighbourOf(List<EObject> rows) {
        return rows.stream().findFirst().filter(row -> row.eContainer() != null).flatMap(first -> {
            Set<EObject> going = new HashSet<>(rows);
            List<EObject> around = Tree.children(first.eContainer(), first.eContainmentFeature());
            int at = around.indexOf(first);
            return IntStream.range(1, around.size())
                    .mapToObj(step -> around.get(at + step < around.size() ? at + step : around.size() - 1 - step))
                    .filter(row -> !going.contains(row) && filter.shows(row))
                    .findFirst();
        });
    }

    private void publish() {
        if (leading) {
            editing.published.publish(selected());
        }
    }

    public void showFailingOnly(boolean only) {
        filter.showFailingOnly(only);
        shown = null;
        onChange(EditorEvent.STRUCTURE);
    }

    private void restructure() {
        List<Edit> edits = editing.history.structuralEdits();
        if (shown != null
                && !filter.isActive()
                && !edits.isEmpty()
                && edits.stream().noneMatch(Edit.Replace.class::isInstance)) {
            follow(edits);
            return;
        }
        filter.update();
        drawn = editing.results.byPart();
        viewer.refresh();
        editing.document
                .machine()
                .filter(machine -> machine != shown || filter.isActive())
                .ifPresent(this::unfold);
    }

    /** Touches only the rows that have changed, since a large machine has thousands. */
    private void follow(List<Edit> edits) {
        List<Edit.Splice> splices = edits.stream()
                .flatMap(edit -> edit instanceof Edit.Splice splice && Ancestors.hasRows(splice.kind())
                        ? Stream.of(splice)
                        : Stream.empty())
                .toList();
        Set<EObject> moved = splices.stream().map(Edit.Splice::child).collect(Collectors.toSet());
        viewer.remove(moved.toArray());
        for (EObject parent :
                splices.stream().map(Edit.Splice::parent).distinct().toList()) {
            insertMoved(parent, moved);
        }
        edits.stream()
                .filter(Edit.Retype.class::isInstance)
                .forEach(edit -> viewer.update(((Edit.Retype) edit).element(), null));
    }

    private void insertMoved(EObject parent, Set<EObject> moved) {
        List<? extends EObject> rows = children(parent);
        // A row that is folded or empty makes its children itself when it is opened.
        boolean open = viewer.getExpandedState(parent) && !moved.containsAll(rows);
        if (!open) {
            viewer.refresh(parent);
        }
        for (int i = 0; i < rows.size(); i++) {
            if (moved.contains(rows.get(i))) {
                if (open) {
                    viewer.insert(parent, rows.get(i), i);
                }
                viewer.expandToLevel(rows.get(i), moved.size() > 1 || isLarge(rows.get(i)) ? 0 : TreeViewer.ALL_LEVELS);
            } else if (Tree.givenName(rows.get(i)).isEmpty()) {
                viewer.update(rows.get(i), null);
            }
        }
    }

    private void onChange(EditorEvent change) {
        if (change == EditorEvent.FOCUS) {
            return;
        }
        // A click that ends the typing of a name has selected its row by now, and is reported afterwards.
        boolean mayMove = change == EditorEvent.SELECTION || change == EditorEvent.STRUCTURE && !isOnlyRenamed();
        following = true;
        if (change == EditorEvent.RESULTS && !filter.showsFailingOnly()) {
            updateChanged();
        } else if (change == EditorEvent.STRUCTURE || change == EditorEvent.RESULTS) {
            restructure();
        }
        if (mayMove) {
            showSelection();
        }
        following = false;
        publish();
    }

    private boolean isOnlyRenamed() {
        return shown != null && editing.history.structuralEdits().stream().allMatch(Edit.Retype.class::isInstance);
    }

    private void showSelection() {
        editing.selection
                .element()
                .filter(element -> !selected().contains(element))
                .ifPresent(element -> {
                    if (filter.isActive()) {
                        viewer.refresh();
                    }
                    viewer.setSelection(new StructuredSelection(element), true);
                });
    }

    /** Only rows whose signs change are touched, since a large machine has thousands. The bars are painted as they come. */
    private void updateChanged() {
        boolean repaint = editing.results.byPart().size() < drawn.size();
        for (Map.Entry<EObject, PartResult> row : editing.results.byPart().entrySet()) {
            PartResult before = drawn.get(row.getKey());
            PartResult now = row.getValue();
            if (before != now) {
                if (before == null || !RowMarks.sign(before).equals(RowMarks.sign(now))) {
                    viewer.update(row.getKey(), null);
                }
                repaint =
                        repaint || before == null || !RowMarks.lookOfBar(before).equals(RowMarks.lookOfBar(now));
            }
        }
        editing.document
                .machine()
                .ifPresent(machine -> viewer.update(
                        Stream.concat(machine.getMaterials().stream(), machine.getCases().stream())
                                .toArray(),
                        null));
        drawn = editing.results.byPart();
        if (repaint) {
            viewer.getTree().redraw();
        }
    }

    private void unfold(Machine machine) {
        shown = machine;
        viewer.expandToLevel(
                (filter.isSearching() ? filter.foundCount() > MOST_UNFOLDED : isLarge(machine))
                        ? 2
                        : TreeViewer.ALL_LEVELS);
    }

    private static boolean isLarge(EObject top) {
        int size = 0;
        for (Iterator<EObject> all = top.eAllContents(); all.hasNext() && size <= MOST_UNFOLDED; ) {
            size += all.next() instanceof Part ? 1 : 0;
        }
        return size > MOST_UNFOLDED;
    }
}
