package org.staybolt.ui.editor.tree;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.staybolt.evaluation.results.Verdict;
import org.staybolt.model.schema.Tree;
import org.staybolt.model.schema.Types;
import org.staybolt.ui.editor.state.Ancestors;
import org.staybolt.ui.editor.state.EditorState;
import org.staybolt.ui.widgets.WordSearch;

/** Decides which rows the tree shows while it is searched, or shows only the parts that fail. */
final class TreeFilter {
    private final EditorState editing;
    private final RowMarks marks;
    private boolean failingOnly;
    private String search = "";
    /** Holds what the search has found, with all its ancestors. */
    private final Set<EObject> found = new HashSet<>();

    /** A command has selected these rows last. */
    private List<EObject> chosen = List.of();

    TreeFilter(EditorState editing, RowMarks marks) {
        this.editing = editing;
        this.marks = marks;
    }

    void search(String words) {
        search = words;
    }

    boolean isSearching() {
        return !search.isBlank();
    }

    void showFailingOnly(boolean only) {
        failingOnly = only;
    }

    boolean showsFailingOnly() {
        return failingOnly;
    }

    /** Shows these rows for as long as they are selected, even if they do not match. */
    void keep(List<EObject> rows) {
        chosen = rows;
    }

    boolean shows(EObject row) {
        return !isActive() || isWanted(row);
    }

    /** The selected part stays while it is being fixed. */
    private boolean isWanted(EObject element) {
        return (!failingOnly
                                || marks.result(element)
                                        .filter(part -> part.verdict() != Verdict.PASS)
                                        .isPresent())
                        && (search.isBlank() || found.contains(element))
                || editing.selection.element().stream()
                        .flatMap(lead -> chosen.contains(lead) ? chosen.stream() : Stream.of(lead))
                        .anyMatch(selected -> EcoreUtil.isAncestor(element, selected));
    }

    boolean isActive() {
        return failingOnly || !search.isBlank();
    }

    List<EObject> matches() {
        List<EObject> matches = new ArrayList<>();
        editing.document
                .machine()
                .filter(machine -> !search.isBlank())
                .ifPresent(machine -> machine.eAllContents().forEachRemaining(element -> {
                    if (WordSearch.finds(
                            search, Tree.givenName(element).orElse("") + " " + Types.label(element.eClass()))) {
                        matches.add(Ancestors.rowOf(element));
                    }
                }));
        return matches;
    }

    /** Searches the machine again, after the words or the tree have changed. */
    void update() {
        found.clear();
        for (EObject match : matches()) {
            for (EObject around = match; around != null; around = around.eContainer()) {
                found.add(around);
            }
        }
    }

    int foundCount() {
        return found.size();
    }
}
