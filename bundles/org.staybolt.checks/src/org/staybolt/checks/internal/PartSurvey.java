package org.staybolt.checks.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.staybolt.checks.Basis;
import org.staybolt.checks.results.CheckResult;
import org.staybolt.checks.results.Figure;
import org.staybolt.checks.results.Setting;
import org.staybolt.model.Material;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Tree;

/** Asks for every input, value and check of one part, and of the leaves, parameters and the like that it lists. */
final class PartSurvey extends Readers.Watched {
    final List<Setting> settings = new ArrayList<>();
    final List<Figure> inputs = new ArrayList<>();
    final List<Figure> values = new ArrayList<>();
    final List<CheckResult> checks = new ArrayList<>();
    final Set<String> notes = new LinkedHashSet<>();
    final List<Fault> faults = new ArrayList<>();
    /** Each with the node that it is about. */
    final List<Map.Entry<Node, String>> warnings = new ArrayList<>();

    final Set<String> outerRules;
    /** The authors whose rules bind in this part. */
    final Set<String> binding;

    boolean stale;

    private final Evaluation evaluation;

    PartSurvey(Evaluation evaluation, Set<String> outerRules) {
        this.evaluation = evaluation;
        this.outerRules = outerRules;
        binding = new HashSet<>(outerRules);
    }

    @Override
    void forget() {
        stale = true;
    }

    void readRules(Node part, Rulebooks rulebooks) {
        for (String word : part.ruleWords()) {
            String id = Rulebooks.id(word);
            if (id.isEmpty() || rulebooks.isBasis(id)) {
                binding.add(id);
            } else {
                faults.add(Fault.inInput(
                        part,
                        "rules",
                        "unknown rules '" + word + "'; known are " + String.join(", ", rulebooks.bases())));
            }
        }
    }

    void survey(Node node) {
        faults.addAll(node.flaws);
        node.rules.inputs.values().forEach(input -> attempt(node, () -> read(node, input), absent -> {}));
        listValues(node);
        makeChecks(node);
        for (RuleSheet sheet : node.rules.sheets) {
            sheet.remarks.forEach(remark -> attempt(node, () -> remark(node, sheet, remark), absent -> {}));
        }
        if (node.element instanceof Material) {
            attempt(node, () -> compareWithStrength(node), absent -> {});
        }
        node.children.stream().filter(child -> child.part == node.part).forEach(this::survey);
    }

    private void listValues(Node node) {
        node.rules.reported.forEach(
                input -> attempt(node, () -> values.add(evaluation.input(node, input)), absent -> {}));
        Map<String, List<String>> absences = new LinkedHashMap<>();
        Function<ValueDefinition, Consumer<Absent>> noteOf = value -> absent -> {
            if (!absent.reason.isEmpty()) {
                absences.computeIfAbsent(absent.reason, reason -> new ArrayList<>())
                        .add(node.listed(value.name()));
            }
        };
        for (ValueDefinition value : node.rules.values.values()) {
            if (value.listed) {
                attempt(node, () -> values.add(evaluation.value(node, value)), noteOf.apply(value));
            }
        }
        for (ValueDefinition value : node.rules.series) {
            attempt(node, () -> values.addAll(value.computeAll(evaluation, node)), noteOf.apply(value));
        }
        absences.forEach((reason, names) -> notes.add(
                String.join(", ", names) + (names.size() == 1 ? " is" : " are") + " absent: " + reason + "."));
    }

    private void attempt(Node node, Runnable work, Consumer<Absent> ifAbsent) {
        try {
            work.run();
        } catch (Absent absent) {
            ifAbsent.accept(absent);
        } catch (Fault fault) {
            faults.add(fault);
        } catch (OutOfMemoryError e) {
            throw e;
        } catch (Exception | Error e) {
            faults.add(Fault.ofProvider(node, e));
        }
    }

    private void read(Node node, Input input) {
        boolean typed = input.kind() != Input.Kind.TEXT && node.typed(input.name()) != null;
        if (input.kind() == Input.Kind.QUANTITY) {
            inputs.add(evaluation.input(node, input));
        } else if (input.kind() == Input.Kind.CHOICE) {
            String option = Inputs.choice(node, input);
            if (option != null) {
                settings.add(
                        new Setting(node.listed(input.name()), input.label(), option, typed ? "" : "the standard"));
            }
        } else if (input.kind() == Input.Kind.MATERIAL) {
            readMaterial(node, input, typed);
        }
    }

    /** A bad material around a part spoils it only if a rule asks for one of its properties. */
    private void readMaterial(Node node, Input input, boolean typed) {
        try {
            Materials.Chain chain = evaluation.materials.of(node, input.name());
            String how = typed ? "" : "taken from " + Tree.join(chain.namedBy().path, "material");
            settings.add(new Setting(node.listed(input.name()), input.label(), chain.name(), how));
        } catch (Fault fault) {
            if (typed) {
                throw fault;
            }
        }
    }

    private void compareWithStrength(Node material) {
        for (String strength : List.of("tensileStrength", "elasticLimit")) {
            attempt(
                    material,
                    () -> {
                        double allowed = evaluation
                                .materials
                                .ownProperty(material, "allowableStress")
                                .value();
                        if (allowed
                                >= evaluation
                                        .materials
                                        .ownProperty(material, strength)
                                        .value()) {
                            warnings.add(Map.entry(
                                    material,
                                    "allowableStress is not below " + strength
                                            + ", so a part can pass with no margin of safety"));
                        }
                    },
                    absent -> {});
        }
    }

    private void remark(Node node, RuleSheet sheet, RuleSheet.Remark remark) {
        for (String message : remark.messages().apply(new View(evaluation, node, sheet, null))) {
            if (remark.warning()) {
                warnings.add(Map.entry(node, message));
            } else {
                notes.add(message);
            }
        }
    }

    private void makeChecks(Node node) {
        Map<CheckDefinition, CheckResult> made = new LinkedHashMap<>();
        for (CheckDefinition check : node.rules.checks) {
            Basis basis = check.source.basis();
            boolean binds = basis.isTheory() || binding.contains(basis.id());
            attempt(
                    node,
                    () -> check.make(evaluation, node, binds).ifPresent(result -> made.put(check, result)),
                    absent -> {
                        if (basis.isTheory()) {
                            faults.add(new Fault(
                                    node,
                                    absent.input,
                                    absent.reason.isEmpty()
                                            ? "the check " + check.id + " lacks a figure"
                                            : absent.reason));
                        } else if (binds && !absent.reason.isEmpty()) {
                            warnings.add(Map.entry(
                                    node, "the binding check " + check.id + " was not made: " + absent.reason));
                        }
                    });
        }
        checks.addAll(made.values());
        made.forEach((rule, result) -> attempt(node, () -> warnIfUnsafe(node, rule, result, made), absent -> {}));
    }

    private void warnIfUnsafe(
            Node node, CheckDefinition rule, CheckResult result, Map<CheckDefinition, CheckResult> made) {
        List<CheckResult> failed = made.entrySet().stream()
                .filter(entry -> rule.beside.contains(entry.getKey().id)
                        && entry.getValue().fails())
                .map(Map.Entry::getValue)
                .toList();
        // An author who turns the part down by another of his rules for the same matter has not passed it.
        boolean refused = made.entrySet().stream()
                .anyMatch(entry -> entry.getValue().fails()
                        && entry.getKey().source.basis().equals(rule.source.basis())
                        && (entry.getKey() == rule
                                || !rule.beside.isEmpty()
                                        && entry.getKey().beside.containsAll(rule.beside)));
        if (!failed.isEmpty() && !refused) {
            CheckResult worst = Collections.max(failed, Comparator.comparingDouble(CheckResult::utilisation));
            warnings.add(Map.entry(
                    node,
                    rule.source.basis().name() + "'s rule is unsafe here: " + rule.id + " passes at "
                            + result.percent() + ", but theory fails " + worst.id() + " at " + worst.percent()
                            + ", because " + rule.reason(evaluation, node)));
        }
    }
}
