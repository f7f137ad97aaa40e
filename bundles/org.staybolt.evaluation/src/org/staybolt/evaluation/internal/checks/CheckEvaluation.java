package org.staybolt.evaluation.internal.checks;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.checks.Basis;
import org.staybolt.evaluation.internal.cache.Trial;
import org.staybolt.evaluation.internal.figures.Evaluation;
import org.staybolt.evaluation.internal.figures.LimitSet;
import org.staybolt.evaluation.internal.figures.NodeSubject;
import org.staybolt.evaluation.internal.sheets.AbsentFigure;
import org.staybolt.evaluation.internal.sheets.CheckDefinition;
import org.staybolt.evaluation.internal.tree.InputFault;
import org.staybolt.evaluation.internal.tree.Node;
import org.staybolt.evaluation.internal.tree.Outcome;
import org.staybolt.evaluation.results.CheckMessage;
import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.units.messages.Message;

/** Makes the checks of one element, by the limits in force. */
public final class CheckEvaluation {
    private final Evaluation evaluation;
    private final Node node;
    private final PartProblems findings;
    private final Map<CheckDefinition, CheckResult> made = new LinkedHashMap<>();
    private @Nullable Trial practice;

    private CheckEvaluation(Evaluation evaluation, Node node, PartProblems findings) {
        this.evaluation = evaluation;
        this.node = node;
        this.findings = findings;
    }

    /** @param binding the authors and codes that bind besides theory */
    public static List<CheckResult> of(Evaluation evaluation, Node node, Set<String> binding, PartProblems findings) {
        CheckEvaluation checks = new CheckEvaluation(evaluation, node, findings);
        for (CheckDefinition check : node.rules.checks) {
            if (check.appliesInProofTest() || !evaluation.loadCase.isProof()) {
                findings.attempt(
                        node,
                        () -> checks.make(
                                check,
                                check.source.basis().isTheory()
                                        || binding.contains(check.source.basis().id()),
                                true));
            }
        }
        List<CheckResult> results = checks.finish();
        new RuleComparison(evaluation, node, findings, checks.made).compare();
        results.addAll(0, checks.made.values());
        return results;
    }

    /** Makes only the checks that set the margin, which are theory and the codes that bind. */
    static List<CheckResult> ofMargin(Evaluation evaluation, Node node, PartProblems findings) {
        CheckEvaluation checks = new CheckEvaluation(evaluation, node, findings);
        for (CheckDefinition check : node.rules.checks) {
            Basis basis = check.source.basis();
            if (basis.isTheory()
                    || check.covers && new NodeSubject(evaluation, node, check.sheet, null).isBoundBy(basis)) {
                findings.attempt(node, () -> checks.make(check, true, false));
            }
        }
        List<CheckResult> results = checks.finish();
        checks.made.values().stream().filter(CheckResult::binding).forEach(results::add);
        return results;
    }

    private void make(CheckDefinition check, boolean named, boolean withSafety) {
        Comparison comparison = new Comparison(evaluation, node, check);
        boolean binds = named && comparison.mayBind();
        Outcome<CheckResult> outcome = comparison.make(binds, withSafety);
        if (check.source.basis().isTheory() && LimitSet.named(node) == LimitSet.BOOKS) {
            outcome = stricter(outcome, byPractice(comparison, withSafety));
        }
        if (outcome instanceof Outcome.Known<CheckResult> result) {
            made.put(check, result.value());
            doubtNegativeDemand(check, result.value());
        } else if (outcome instanceof Outcome.Faulty<CheckResult> faulty) {
            findings.faults.add(faulty.fault());
        } else if (outcome instanceof Outcome.Absent<CheckResult> absent && binds) {
            leaveOut(check, absent.cause());
        }
    }

    private Outcome<CheckResult> byPractice(Comparison comparison, boolean withSafety) {
        Trial trial = practice;
        if (trial == null) {
            trial = Trial.byPractice(evaluation.memory);
            practice = trial;
        }
        return trial.run(() -> {
            Outcome<CheckResult> outcome = comparison.make(comparison.mayBind(), withSafety);
            return outcome == null ? Outcome.absent(AbsentFigure.PLAIN) : outcome;
        });
    }

    /** The books only tighten. Where practice lacks a strength to judge by, their check stands alone. */
    private static @Nullable Outcome<CheckResult> stricter(
            @Nullable Outcome<CheckResult> books, Outcome<CheckResult> practice) {
        if (!(practice instanceof Outcome.Known<CheckResult> other)) {
            return practice instanceof Outcome.Faulty && books instanceof Outcome.Known ? practice : books;
        }
        return books == null
                        || books instanceof Outcome.Known<CheckResult> own
                                && other.value().isWorseThan(own.value())
                ? practice
                : books;
    }

    private void doubtNegativeDemand(CheckDefinition check, CheckResult result) {
        if (result.utilisation() < 0 && check.sheet.needsVerifying) {
            Message message = CheckMessage.NEGATIVE_DEMAND.with(result.id());
            if (result.binding() && result.utilisation() < -1) {
                findings.gap(node, PartProblems.MARGIN, message);
            } else {
                findings.warn(node, message);
            }
        }
    }

    private void leaveOut(CheckDefinition check, AbsentFigure absent) {
        if (absent == AbsentFigure.PENDING) {
            // The part is marked as waiting, and gets its own gap for that.
            return;
        }
        if (absent.unknown) {
            findings.gap(node, PartProblems.LOAD, CheckMessage.LOAD_UNKNOWN.with(absent.reason));
        } else if (check.source.basis().isTheory()) {
            findings.faults.add(new InputFault(
                    node,
                    absent.input,
                    CheckMessage.MISSING_FIGURE.with(
                            absent.reason.isEmpty() ? "the check " + check.id + " lacks a figure" : absent.reason)));
        } else if (!absent.reason.isEmpty()) {
            Message message = CheckMessage.BINDING_CHECK_NOT_MADE.with(check.id, absent.reason);
            if (check.covers) {
                findings.gap(node, PartProblems.UNRATED, message);
            } else {
                findings.warn(node, message);
            }
        }
    }

    /** Checks the heat, and lets the codes set the margin. Gives the check of the temperature if that fails. */
    private List<CheckResult> finish() {
        List<CheckResult> tooHot = new ArrayList<>();
        if (!made.isEmpty()) {
            findings.attempt(
                    node, () -> HeatCheck.of(evaluation, node, findings).ifPresent(tooHot::add));
            if (!tooHot.isEmpty()) {
                made.replaceAll((check, result) -> result.withSafety(Optional.empty()));
            }
            findings.attempt(node, this::letCodesSetTheMargin);
        }
        return tooHot;
    }

    private void letCodesSetTheMargin() {
        Set<String> covered = new HashSet<>();
        made.forEach((check, result) -> {
            if (check.covers && result.binding()) {
                covered.addAll(check.beside);
            }
        });
        if (!covered.isEmpty() && LimitSet.named(node) == LimitSet.RULES) {
            made.replaceAll((check, result) ->
                    check.source.basis().isTheory() && covered.contains(check.id) ? heldToYield(result) : result);
        }
    }

    private static CheckResult heldToYield(CheckResult result) {
        return Substitution.yielding(result.limit().figure())
                .map(result::withLimit)
                .orElse(result);
    }
}
