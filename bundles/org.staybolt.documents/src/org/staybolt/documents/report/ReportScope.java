package org.staybolt.documents.report;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.staybolt.api.Export;
import org.staybolt.documents.layout.Paper;
import org.staybolt.evaluation.EvaluatedMachine;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.model.schema.Tree;

/** The part that a report is of, or the whole machine, and how much of each list there is room for. */
record ReportScope(EvaluatedMachine machine, EObject top, int most) {
    /** A user's text keeps this many characters for each row that there is room for. */
    private static final int LETTERS_A_ROW = 12;

    ReportScope(Export export) {
        this(export.evaluation(), export.element(), Integer.MAX_VALUE);
    }

    boolean isWhole() {
        return top.eContainer() == null;
    }

    PartResult result() {
        return machine.resultOf(top);
    }

    /** Returns the parts in tree order. */
    List<EObject> parts() {
        return machine.parts().stream()
                .filter(part -> EcoreUtil.isAncestor(top, part))
                .toList();
    }

    boolean holds(String path) {
        return isWhole() || Tree.isWithin(path, result().path());
    }

    /** Returns the problems of the parts, those of the machine itself, and the errors anywhere in it. */
    List<Problem> problems() {
        return machine.result().problems().stream()
                .filter(problem -> problem.path().isEmpty()
                        || holds(problem.path())
                        || problem.isGap() && machine.result().root().problems().contains(problem)
                        || problem.kind() == Problem.Kind.ERROR)
                .toList();
    }

    <T> List<T> first(List<T> all) {
        return all.subList(0, Math.min(most, all.size()));
    }

    /** Says what {@link #first} has left out. */
    void rest(Paper paper, List<?> all, String noun) {
        if (all.size() > most) {
            paper.paragraph("The full report lists " + (all.size() - most) + " more " + noun + ".", Paper.Tone.STRONG);
        }
    }

    String clipped(String text) {
        long room = LETTERS_A_ROW * Math.max(10L, most);
        return text.codePointCount(0, text.length()) > room
                ? text.substring(0, text.offsetByCodePoints(0, (int) room)) + "…"
                : text;
    }
}
