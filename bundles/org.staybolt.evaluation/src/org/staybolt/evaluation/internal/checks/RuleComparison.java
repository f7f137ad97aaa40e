package org.staybolt.evaluation.internal.checks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.staybolt.evaluation.internal.figures.Evaluation;
import org.staybolt.evaluation.internal.figures.NodeSubject;
import org.staybolt.evaluation.internal.sheets.CheckDefinition;
import org.staybolt.evaluation.internal.tree.Node;
import org.staybolt.evaluation.results.CheckMessage;
import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.evaluation.results.Safety;
import org.staybolt.units.messages.Message;

/** Sets the results of authors' rules and codes against those of theory, and warns where a rule passes what theory fails. */
final class RuleComparison {
    private final Evaluation evaluation;
    private final Node node;
    private final PartProblems findings;
    private final Map<CheckDefinition, CheckResult> made;

    /** Each rule's result in the map is given the safety of the theory checks that it stands beside. */
    RuleComparison(Evaluation evaluation, Node node, PartProblems findings, Map<CheckDefinition, CheckResult> made) {
        this.evaluation = evaluation;
        this.node = node;
        this.findings = findings;
        this.made = made;
    }

    void compare() {
        Map<CheckDefinition, CheckResult> results = new LinkedHashMap<>(made);
        results.forEach((check, result) -> {
            if (check.source.basis().isTheory()) {
                doubtIfMarginless(result);
                return;
            }
            List<CheckResult> theory = new ArrayList<>();
            results.forEach((other, its) -> {
                if (check.beside.contains(other.id) && its.binding()) {
                    theory.add(its);
                }
            });
            made.put(
                    check,
                    result.withSafety(theory.stream()
                            .flatMap(each -> each.safety().stream())
                            .min(Comparator.comparingDouble(Safety::factor))));
            theory.stream()
                    .filter(CheckResult::fails)
                    .max(Comparator.comparingDouble(CheckResult::utilisation))
                    .filter(worst -> !isRefusedByItsAuthor(check))
                    .ifPresent(worst ->
                            findings.attempt(node, () -> findings.warn(node, difference(check, result, worst))));
        });
    }

    private void doubtIfMarginless(CheckResult result) {
        if (result.isMetUnsafely() && result.binding()) {
            findings.gap(
                    node,
                    PartProblems.MARGIN,
                    CheckMessage.LIMIT_TOO_HIGH.with(
                            result.id(), result.safety().orElseThrow().amount()));
        }
    }

    /** An author who turns the part down by another of his rules for the same matter has not passed it. */
    private boolean isRefusedByItsAuthor(CheckDefinition rule) {
        return made.entrySet().stream()
                .anyMatch(entry -> entry.getValue().fails()
                        && entry.getKey().source.basis().equals(rule.source.basis())
                        && entry.getKey().beside.containsAll(rule.beside));
    }

    /** A rule is unsafe where its reasoning errs, or where it passes a part that gives way. Otherwise only the margins differ. */
    private Message difference(CheckDefinition rule, CheckResult result, CheckResult theory) {
        String author = rule.source.basis().name();
        return rule.error(new NodeSubject(evaluation, node, rule.sheet, null))
                .or(() -> theory.safety()
                        .filter(safety -> safety.factor() < 1)
                        .map(safety ->
                                "the rule does not see this part's true stress or its material's strength, and the"
                                        + " safety is only "
                                        + safety.words()))
                .map(reason -> CheckMessage.UNSAFE_RULE.with(
                        author, rule.id, result.amount(), theory.id(), theory.amount(), reason))
                .orElseGet(() -> CheckMessage.MARGINS_DIFFER.with(
                        author,
                        rule.id,
                        result.amount(),
                        theory.id(),
                        theory.amount(),
                        theory.safety()
                                        .map(safety -> ", with a safety of " + safety.words())
                                        .orElse("")
                                + (rule.margin.isEmpty() ? "" : "; " + rule.margin)));
    }
}
