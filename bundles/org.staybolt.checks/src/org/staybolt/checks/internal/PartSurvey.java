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
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.checks.Basis;
import org.staybolt.checks.results.CheckResult;
import org.staybolt.checks.results.Figure;
import org.staybolt.checks.results.Setting;
import org.staybolt.model.Material;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Tree;

/** Asks for every input, value and check of one part, and of the leaves, parameters and the like that it lists. */
final class PartSurvey {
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
    Set<String> binding;

    private final Evaluation evaluation;

    PartSurvey(Evaluation evaluation, Set<String> outerRules) {
        this.evaluation = evaluation;
        this.outerRules = outerRules;
        binding = outerRules;
    }

    void readRules(Node part, Rulebooks rulebooks) {
        for (String word : part.ruleWords()) {
            String id = Rulebooks.id(word);
            if (id.isEmpty() || rulebooks.isBasis(id)) {
                binding = new HashSet<>(binding);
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
        for (InputSlot slot : node.rules.inputs.values()) {
            if (slot.input.kind() == Input.Kind.QUANTITY) {
                list(evaluation.outcome(node, slot), inputs);
            } else if (slot.input.kind() != Input.Kind.TEXT) {
                attempt(node, () -> read(node, slot.input));
            }
        }
        listValues(node);
        makeChecks(node);
        for (RuleSheet sheet : node.rules.sheets) {
            for (RuleSheet.Remark remark : sheet.remarks) {
                attempt(node, () -> remark(node, sheet, remark));
            }
        }
        if (node.element instanceof Material) {
            compareWithStrength(node);
        }
        for (Node child : node.children) {
            if (child.part == node.part) {
                survey(child);
            }
        }
    }

    private void list(Object outcome, List<Figure> figures) {
        if (outcome instanceof Figure figure) {
            figures.add(figure);
        } else if (outcome instanceof Fault fault) {
            faults.add(fault);
        }
    }

    private void listValues(Node node) {
        for (InputSlot slot : node.rules.reported) {
            list(evaluation.outcome(node, slot), values);
        }
        Map<String, List<String>> absences = new LinkedHashMap<>();
        for (ValueDefinition value : node.rules.values.values()) {
            if (value.listed) {
                Object outcome = evaluation.outcome(node, value);
                list(outcome, values);
                noteAbsence(node, value, outcome, absences);
            }
        }
        for (ValueDefinition value : node.rules.series) {
            noteAbsence(node, value, attempt(node, () -> values.addAll(value.computeAll(evaluation, node))), absences);
        }
        absences.forEach((reason, names) -> notes.add(
                String.join(", ", names) + (names.size() == 1 ? " is" : " are") + " absent: " + reason + "."));
    }

    private static void noteAbsence(
            Node node, ValueDefinition value, @Nullable Object outcome, Map<String, List<String>> absences) {
        if (outcome instanceof Absent absent && !absent.reason.isEmpty()) {
            absences.computeIfAbsent(absent.reason, reason -> new ArrayList<>()).add(node.listed(value.name()));
        }
    }

    /** Notes a fault that the work comes upon, and returns an absence. */
    private @Nullable Absent attempt(Node node, Runnable work) {
        try {
            work.run();
        } catch (Absent absent) {
            return absent;
        } catch (Fault fault) {
            faults.add(fault);
        } catch (OutOfMemoryError e) {
            throw e;
        } catch (Exception | Error e) {
            faults.add(Fault.ofProvider(node, e));
        }
        return null;
    }

    private void read(Node node, Input input) {
        boolean typed = node.typed(input.name()) != null;
        if (input.kind() == Input.Kind.CHOICE) {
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
            attempt(material, () -> {
                double allowed = evaluation
                        .materials
                        .ownProperty(material, "allowableStress")
                        .value();
                if (allowed
                        >= evaluation.materials.ownProperty(material, strength).value()) {
                    warnings.add(Map.entry(
                            material,
                            "allowableStress is not below " + strength
                                    + ", so a part can pass with no margin of safety"));
                }
            });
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
            attempt(node, () -> {
                Object outcome = check.make(evaluation, node, binds);
                if (outcome instanceof CheckResult result) {
                    made.put(check, result);
                    checks.add(result);
                } else if (outcome instanceof Absent absent) {
                    leaveOut(node, check, binds, absent);
                } else if (outcome instanceof Fault fault) {
                    faults.add(fault);
                }
            });
        }
        for (CheckResult any : made.values()) {
            if (any.fails() && any.source().basis().isTheory()) {
                made.forEach((rule, result) -> attempt(node, () -> warnIfUnsafe(node, rule, result, made)));
                return;
            }
        }
    }

    private void leaveOut(Node node, CheckDefinition check, boolean binds, Absent absent) {
        if (check.source.basis().isTheory()) {
            faults.add(new Fault(
                    node,
                    absent.input,
                    absent.reason.isEmpty() ? "the check " + check.id + " lacks a figure" : absent.reason));
        } else if (binds && !absent.reason.isEmpty()) {
            warnings.add(Map.entry(node, "the binding check " + check.id + " was not made: " + absent.reason));
        }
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
