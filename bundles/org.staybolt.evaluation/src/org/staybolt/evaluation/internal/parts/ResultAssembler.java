package org.staybolt.evaluation.internal.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.staybolt.evaluation.internal.checks.PartProblems;
import org.staybolt.evaluation.internal.figures.Evaluation;
import org.staybolt.evaluation.internal.tree.Gap;
import org.staybolt.evaluation.internal.tree.Node;
import org.staybolt.evaluation.results.Acceptance;
import org.staybolt.evaluation.results.CheckMessage;
import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.evaluation.results.Remedy;
import org.staybolt.evaluation.results.Verdict;
import org.staybolt.units.messages.Message;

/** Puts together the result of one part, and gives it its verdict. */
final class ResultAssembler {
    private final Evaluation evaluation;
    private final Node part;
    private final PartEvaluation evaluated;
    private final List<Problem> problems = new ArrayList<>(0);
    private final List<Acceptance> accepted = new ArrayList<>(0);
    private final List<String> notes;
    private Verdict own = Verdict.PASS;

    ResultAssembler(Evaluation evaluation, Node part, PartEvaluation evaluated) {
        this.evaluation = evaluation;
        this.part = part;
        this.evaluated = evaluated;
        notes = new ArrayList<>(evaluated.notes);
    }

    /** The errors and the gaps are those that lie in this part, whichever part came upon them. */
    PartResult of(List<Problem> errors, List<PartProblems.Judged> gaps, List<PartResult> parts) {
        int line = evaluation.file.line(part.element, "");
        addErrors(errors, line);
        addGaps(gaps);
        evaluated.findings.warnings.forEach(each -> warn(each.about(), each.message(), "", "", Optional.empty()));
        for (CheckResult check : evaluated.checks) {
            own = check.binding() ? own.worse(check.verdict()) : own;
        }
        Verdict worst = own;
        for (PartResult inner : parts) {
            worst = worst.worse(inner.verdict());
        }
        return new PartResult(
                part.path,
                part.name,
                evaluation.file.typeName(part.element),
                line,
                own,
                worst,
                List.copyOf(evaluated.settings),
                List.copyOf(evaluated.inputs),
                List.copyOf(evaluated.values),
                List.copyOf(evaluated.checks),
                List.copyOf(notes),
                List.copyOf(problems),
                List.copyOf(accepted),
                parts);
    }

    private void addErrors(List<Problem> errors, int line) {
        problems.addAll(errors);
        if (errors.isEmpty() && !evaluated.findings.faults.isEmpty()) {
            String place =
                    evaluation.loadCase.placed(evaluated.findings.faults.get(0)).place();
            problems.add(new Problem(
                    Problem.Kind.CONSEQUENCE, part.path, "", line, CheckMessage.NEEDS_FAULTY_INPUT.with(place)));
        }
        own = problems.isEmpty() ? own : Verdict.INVALID;
    }

    private void addGaps(List<PartProblems.Judged> gaps) {
        for (PartProblems.Judged found : gaps) {
            Gap gap = found.gap();
            if (found.reason().isPresent()) {
                accepted.add(new Acceptance(
                        gap.id(), gap.message().toString(), found.reason().get()));
            } else {
                own = own.worse(Verdict.INCOMPLETE);
                warn(gap.about(), gap.message(), gap.id(), gap.subject(), gap.remedy());
            }
        }
        for (PartProblems.Judged found : evaluated.findings.gaps) {
            if (found.reason().isEmpty() && found.gap().about().part != part) {
                own = own.worse(Verdict.INCOMPLETE);
                notes.add("Its figures rest on " + found.gap().words() + ".");
            }
        }
    }

    private void warn(Node about, Message message, String gap, String subject, Optional<Remedy> remedy) {
        problems.add(new Problem(
                Problem.Kind.WARNING,
                about.path,
                "",
                evaluation.file.line(about.element, ""),
                message,
                gap,
                subject,
                "",
                remedy));
    }
}
