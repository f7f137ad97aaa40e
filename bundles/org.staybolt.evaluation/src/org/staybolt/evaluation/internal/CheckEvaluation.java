package org.staybolt.evaluation.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.checks.Basis;
import org.staybolt.evaluation.results.CheckMessage;
import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.Origin;
import org.staybolt.evaluation.results.Safety;
import org.staybolt.model.schema.Input;
import org.staybolt.units.Measure;
import org.staybolt.units.messages.Message;
import org.staybolt.units.quantity.Temperatures;

/** Makes the checks of one element, and sets the rules' results against those of theory. */
final class CheckEvaluation {
    /** In kelvin: 150 °F. Up to this, any material is taken to keep its strength. */
    private static final double WARM = 338.7;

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
    static List<CheckResult> of(Evaluation evaluation, Node node, Set<String> binding, PartProblems findings) {
        CheckEvaluation survey = new CheckEvaluation(evaluation, node, findings);
        for (CheckDefinition check : node.rules.checks) {
            if (check.appliesInProofTest() || !evaluation.loadCase.isProof()) {
                findings.attempt(
                        node,
                        () -> survey.make(
                                check,
                                check.source.basis().isTheory()
                                        || binding.contains(check.source.basis().id()),
                                true));
            }
        }
        List<CheckResult> results = new ArrayList<>();
        if (!survey.made.isEmpty()) {
            findings.attempt(node, () -> survey.checkHeat().ifPresent(results::add));
            findings.attempt(node, survey::letCodesSetTheMargin);
            survey.compare();
        }
        results.addAll(0, survey.made.values());
        return results;
    }

    /** Only what sets the margin: theory and the codes that bind, with no remarks. */
    static List<CheckResult> ofMargin(Evaluation evaluation, Node node, PartProblems findings) {
        CheckEvaluation survey = new CheckEvaluation(evaluation, node, findings);
        for (CheckDefinition check : node.rules.checks) {
            Basis basis = check.source.basis();
            if (basis.isTheory()
                    || check.covers && new NodeSubject(evaluation, node, check.sheet, null).isBoundBy(basis)) {
                findings.attempt(node, () -> survey.make(check, true, false));
            }
        }
        List<CheckResult> results = new ArrayList<>();
        if (!survey.made.isEmpty()) {
            findings.attempt(node, () -> survey.checkHeat().ifPresent(results::add));
            findings.attempt(node, survey::letCodesSetTheMargin);
        }
        survey.made.values().stream().filter(CheckResult::binding).forEach(results::add);
        return results;
    }

    private void make(CheckDefinition check, boolean named, boolean withSafety) {
        boolean binds = named && check.mayBind(evaluation, node);
        Object outcome = check.make(evaluation, node, binds, withSafety);
        if (check.source.basis().isTheory() && LimitSet.named(node) == LimitSet.BOOKS) {
            outcome = stricter(outcome, byPractice(check, withSafety));
        }
        if (outcome instanceof CheckResult result) {
            made.put(check, result);
            doubtNegativeDemand(check, result);
        } else if (outcome instanceof InputFault fault) {
            findings.faults.add(fault);
        } else if (outcome instanceof AbsentFigure absent && binds) {
            leaveOut(check, absent);
        }
    }

    private @Nullable Object byPractice(CheckDefinition check, boolean withSafety) {
        Trial trial = practice;
        if (trial == null) {
            trial = Trial.byPractice(evaluation);
            practice = trial;
        }
        return trial.run(() -> Objects.requireNonNullElse(
                check.make(evaluation, node, check.mayBind(evaluation, node), withSafety), AbsentFigure.PLAIN));
    }

    /** The books only tighten. Where practice lacks a strength to judge by, their check stands alone. */
    private static @Nullable Object stricter(@Nullable Object books, @Nullable Object practice) {
        if (!(practice instanceof CheckResult other)) {
            return practice instanceof InputFault && books instanceof CheckResult ? practice : books;
        }
        return books == null || books instanceof CheckResult own && other.isWorseThan(own) ? other : books;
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

    /** A check is made only where the part is too hot, since a share of a temperature says nothing of its strength. */
    private Optional<CheckResult> checkHeat() {
        Figure temperature = evaluation.temperature(node);
        if (temperature == null || temperature.value() <= WARM) {
            return Optional.empty();
        }
        Metal weakest = null;
        for (Materials.Chain chain : materials().toList()) {
            Metal metal = evaluation.materials.metal(node, chain);
            if (Double.isNaN(metal.hottest)) {
                findings.gap(node, PartProblems.HEAT, CheckMessage.HEAT_EFFECT_UNKNOWN.with(chain.name()));
            } else if (temperature.value() > metal.hottest * (1 + 1e-9)
                    && (weakest == null || metal.hottest < weakest.hottest)) {
                weakest = metal;
            }
        }
        return weakest == null ? Optional.empty() : tooHot(temperature, weakest);
    }

    private Optional<CheckResult> tooHot(Figure temperature, Metal metal) {
        made.replaceAll((check, result) -> result.withSafety(Optional.empty()));
        Figure limit = new Figure(
                Figure.Owner.NONE,
                new Figure.Title("highestTemperature", "T_max", "Highest temperature", Measure.TEMPERATURE),
                Temperatures.KELVIN.times(metal.hottest),
                new Origin.Listed(metal.words, "Staybolt's limit of practice"));
        return Optional.of(new CheckResult(
                node.listed("temperature"),
                "Too hot for " + metal.words,
                Basis.THEORY.at("the loss of strength with heat"),
                true,
                new Origin.Operand("T", temperature),
                new Origin.Operand("T_max", limit),
                false,
                Optional.empty(),
                ""));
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

    private Stream<Materials.Chain> materials() {
        return node.part.rules.inputs.values().stream()
                .filter(slot -> slot.input.kind() == Input.Kind.MATERIAL)
                .map(slot -> evaluation.materials.of(node.part, slot.name()));
    }

    private void compare() {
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
        return rule.error(evaluation, node)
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
