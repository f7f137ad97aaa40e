package org.staybolt.ui.editor.tree;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.graphics.Image;
import org.staybolt.documents.layout.UtilisationBand;
import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Verdict;
import org.staybolt.model.Material;
import org.staybolt.model.UnknownPart;
import org.staybolt.model.schema.Tree;
import org.staybolt.model.schema.Types;
import org.staybolt.ui.editor.state.EditorState;
import org.staybolt.ui.widgets.Icons;

/** Makes the sign, the bar and the tip with which a row of the tree shows its part's result. */
final class RowMarks {
    private final EditorState editing;

    RowMarks(EditorState editing) {
        this.editing = editing;
    }

    Optional<PartResult> result(EObject element) {
        return element instanceof Material ? Optional.empty() : editing.results.of(element);
    }

    Optional<Image> verdict(EObject element) {
        if (element instanceof Material) {
            return editing.results.machine().root().problems().stream()
                    .filter(problem -> problem.path().equals(Tree.name(element)))
                    .findFirst()
                    .map(problem -> (problem.isError()
                                    ? Icons.UNKNOWN
                                    : problem.isGap() ? Icons.INCOMPLETE : Icons.WARNING)
                            .image());
        }
        return result(element).flatMap(RowMarks::sign).map(Icons::image);
    }

    /** A part with nothing to check gets no tick, a gap shows on all that is around it, and an error does not hide a failure. */
    static Optional<Icons> sign(PartResult part) {
        if (part.verdict() != Verdict.PASS) {
            return Optional.of(part.standing().fails() ? Icons.FAIL : Icons.signOf(part.verdict()));
        }
        if (!part.problems().isEmpty()) {
            return Optional.of(Icons.WARNING);
        }
        return part.isIdle() ? Optional.empty() : Optional.of(Icons.PASS);
    }

    static Optional<CheckResult> bar(PartResult part) {
        return part.verdict() != Verdict.INVALID || part.standing().fails()
                ? part.worstPart().flatMap(PartResult::governing)
                : Optional.empty();
    }

    static List<Object> lookOfBar(PartResult part) {
        return bar(part)
                .map(check -> List.<Object>of(check.utilisation(), check.percent(), check.fails()))
                .orElse(List.of());
    }

    String tip(EObject element) {
        return (element instanceof UnknownPart ? "Unknown type" : Types.label(element.eClass()))
                + result(element)
                        .map(part -> ": " + UtilisationBand.words(part)
                                + part.worstPart()
                                        .map(worst -> "\n" + worst.name() + ": "
                                                + worst.governing()
                                                        .orElseThrow()
                                                        .label())
                                        .orElse(""))
                        .orElse("");
    }
}
