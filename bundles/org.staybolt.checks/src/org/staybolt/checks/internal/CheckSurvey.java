package org.staybolt.checks.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.staybolt.checks.Basis;
import org.staybolt.checks.results.CheckResult;
import org.staybolt.checks.results.Figure;
import org.staybolt.checks.results.Origin;
import org.staybolt.checks.results.Safety;
import org.staybolt.model.schema.Input;
import org.staybolt.units.Measure;
import org.staybolt.units.quantity.Temperatures;

/** Makes the checks of one element, and sets the rules' results against those of theory. */
final class CheckSurvey {
    private static final String LOAD = "load";
    private static final String UNRATED = "unrated";
    private static final String HEAT = "heat";

    /** The gaps that a part of any type may have. */
    static final List<String> GAPS = List.of(LOAD, UNRATED, HEAT);

    /** In kelvin: 150 °F. Up to this, any material is taken to keep its strength. */
    private static final double WARM = 338.7;

    private final Evaluation evaluation;
    private final Node node;
    private final Findings findings;
    private final Map<CheckDefinition, CheckResult> made = new LinkedHashMap<>();

    private CheckSurvey(Evaluation evaluation, Node node, Findings findings) {
        this.evaluation = evaluation;
        this.node = node;
        this.findings = findings;
    }

    /** @param binding the authors and codes that bind besides theory */
    static List<CheckResult> of(Evaluation evaluation, Node node, Set<String> binding, Findings findings) {
        CheckSurvey survey = new CheckSurvey(evaluation, node, findings);
        for (CheckDefinition check : node.rules.checks) {
            Basis basis = check.source.basis();
            findings.attempt(node, () -> survey.make(check, basis.isTheory() || binding.contains(basis.id())));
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

    private void make(CheckDefinition check, boolean binds) {
        Object outcome = check.make(evaluation, node, binds);
        if (outcome instanceof CheckResult result) {
            made.put(check, result);
        } else if (outcome instanceof Fault fault) {
            findings.faults.add(fault);
        } else if (outcome instanceof Absent absent && binds) {
            leaveOut(check, absent);
        }
    }

    private void leaveOut(CheckDefinition check, Absent absent) {
        if (absent.unknown) {
            findings.gap(node, LOAD, "its strength is not checked, since " + absent.reason);
        } else if (check.source.basis().isTheory()) {
            findings.faults.add(new Fault(
                    node,
                    absent.input,
                    absent.reason.isEmpty() ? "the check " + check.id + " lacks a figure" : absent.reason));
        } else if (!absent.reason.isEmpty()) {
            String message = "the binding check " + check.id + " was not made: " + absent.reason;
            if (check.covers) {
                findings.gap(node, UNRATED, message);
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
            Metal metal = Materials.metal(chain);
            if (Double.isNaN(metal.hottest)) {
                findings.gap(
                        node,
                        HEAT,
                        "it is hot, and what heat does to material '" + chain.name()
                                + "' is not known; its limit is taken as that of the cold material");
            } else if (temperature.value() > metal.hottest * (1 + 1e-9)
                    && (weakest == null || metal.hottest < weakest.hottest)) {
                weakest = metal;
            }
        }
        return weakest == null ? Optional.empty() : tooHot(temperature, weakest);
    }

    private Optional<CheckResult> tooHot(Figure temperature, Metal metal) {
        made.replaceAll((check, result) -> result.withSafety(Optional.empty()));
        if (LimitSet.of(node) == LimitSet.BOOKS) {
            findings.warn(
                    node,
                    "it is too hot for " + metal.words + ": " + degrees(temperature.value()) + " is over "
                            + degrees(metal.hottest) + ", and the books' allowable stress does not hold there");
            return Optional.empty();
        }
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
                Optional.empty()));
    }

    private static String degrees(double kelvin) {
        return Temperatures.CELSIUS.format(kelvin, 3) + " (" + Temperatures.FAHRENHEIT.format(kelvin, 3) + ")";
    }

    private void letCodesSetTheMargin() {
        Set<String> covered = new HashSet<>();
        made.forEach((check, result) -> {
            if (check.covers && result.binding()) {
                covered.addAll(check.beside);
            }
        });
        if (!covered.isEmpty() && LimitSet.of(node) == LimitSet.RULES) {
            made.replaceAll((check, result) ->
                    check.source.basis().isTheory() && covered.contains(check.id) ? heldToYield(result) : result);
        }
    }

    private CheckResult heldToYield(CheckResult result) {
        CheckResult eased = Substitution.yielding(result.limit().figure())
                .map(result::withLimit)
                .orElse(result);
        if (result.fails()
                && !eased.fails()
                && materials().anyMatch(chain -> chain.isTyped("allowableStress") || chain.isTyped("allowableShear"))) {
            findings.warn(
                    node,
                    result.id() + " is at " + result.percent()
                            + " of the allowable stress that the file gives, and passes only because the binding code sets the margin; to derate a plate under a code, give its tensileStrength");
        }
        return eased;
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
                warnIfMarginless(result);
                return;
            }
            List<CheckResult> theory = new ArrayList<>();
            results.forEach((other, its) -> {
                if (check.beside.contains(other.id)) {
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

    private void warnIfMarginless(CheckResult result) {
        result.safety()
                .filter(safety -> safety.factor() < 1 - 1e-9 && !result.fails())
                .ifPresent(safety -> findings.warn(
                        node,
                        result.id() + " is within its limit, but that limit is too high: the safety is only "
                                + safety.words()));
    }

    /** An author who turns the part down by another of his rules for the same matter has not passed it. */
    private boolean isRefusedByItsAuthor(CheckDefinition rule) {
        return made.entrySet().stream()
                .anyMatch(entry -> entry.getValue().fails()
                        && entry.getKey().source.basis().equals(rule.source.basis())
                        && entry.getKey().beside.containsAll(rule.beside));
    }

    /** A rule is unsafe where its reasoning errs, or where it passes a part that gives way. Otherwise only the margins differ. */
    private String difference(CheckDefinition rule, CheckResult result, CheckResult theory) {
        String author = rule.source.basis().name();
        String figures = rule.id + " passes at " + result.percent() + ", but theory fails " + theory.id() + " at "
                + theory.percent();
        return rule.error(evaluation, node)
                .or(() -> theory.safety()
                        .filter(safety -> safety.factor() < 1)
                        .map(safety ->
                                "the rule does not see this part's true stress or its material's strength, and the safety is only "
                                        + safety.words()))
                .map(reason -> author + "'s rule is unsafe here: " + figures + ", because " + reason)
                .orElseGet(() -> author + "'s rule and the limits in force differ in their margin: " + figures
                        + theory.safety()
                                .map(safety -> ", with a safety of " + safety.words())
                                .orElse("") + (rule.margin.isEmpty() ? "" : "; " + rule.margin));
    }
}
