package org.staybolt.evaluation.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.messages.Message;
import org.staybolt.model.Group;
import org.staybolt.model.LoadCase;
import org.staybolt.model.Material;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Tree;
import org.staybolt.results.CheckMessage;
import org.staybolt.results.CheckResult;
import org.staybolt.results.Figure;
import org.staybolt.results.Setting;
import org.staybolt.sketches.Sketcher;

/** Asks for every input, value and check of one part, and of the leaves, parameters and the like that it lists. */
final class PartEvaluation {
    final List<Setting> settings = new ArrayList<>();
    final List<Figure> inputs = new ArrayList<>();
    final List<Figure> values = new ArrayList<>();
    final List<CheckResult> checks = new ArrayList<>();
    final Set<String> notes = new LinkedHashSet<>();
    final PartProblems findings = new PartProblems();
    final Set<String> outerRules;
    /** The authors whose rules bind in this part. */
    Set<String> binding;

    private final Evaluation evaluation;

    PartEvaluation(Evaluation evaluation, Set<String> outerRules) {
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
                findings.faults.add(InputFault.inInput(
                        part, "rules", CheckMessage.UNKNOWN_RULES.with(word, String.join(", ", rulebooks.bases()))));
            }
        }
    }

    void survey(Node node) {
        findings.faults.addAll(node.flaws);
        if (node.element instanceof LoadCase && !evaluation.loadCase.isIn(node)) {
            // What is wrong inside one case does not spoil the others.
            return;
        }
        for (InputSlot slot : node.rules.inputs.values()) {
            if (!slot.geometric || node.typed(slot) != null) {
                survey(node, slot);
            }
        }
        listValues(node);
        checks.addAll(CheckEvaluation.of(evaluation, node, binding, findings));
        remarks(node);
        verifyCoreElement(node);
        for (Node child : node.children()) {
            if (child.part == node.part) {
                survey(child);
            }
        }
    }

    private void survey(Node node, InputSlot slot) {
        if (slot.input.kind() == Input.Kind.QUANTITY) {
            Object outcome = evaluation.outcome(node, slot);
            list(outcome, inputs);
            if (!evaluation.partialMasses.isEmpty() && outcome instanceof Figure figure) {
                MassValue.shortfall(evaluation, figure)
                        .ifPresent(message -> findings.gap(node, MassValue.GAP, message));
            }
        } else if (slot.input.kind() != Input.Kind.TEXT) {
            findings.attempt(node, () -> read(node, slot.input));
        }
    }

    private void verifyCoreElement(Node node) {
        if (node.element instanceof Material) {
            findings.attempt(node, () -> MarginWarnings.ofMaterial(evaluation, node, findings));
        } else if (node.element instanceof Group) {
            findings.attempt(node, () -> MarginWarnings.ofAssembly(evaluation, node, findings));
        } else if (node.element instanceof LoadCase) {
            CaseReader.verify(node, findings);
        }
    }

    private void remarks(Node node) {
        for (RuleSheet sheet : node.rules.sheets) {
            for (RuleSheet.Remark remark : sheet.remarks) {
                findings.attempt(node, () -> remark(node, sheet, remark));
            }
        }
        for (Message mistake : node.rules.mistakes) {
            findings.warn(node, mistake);
        }
        // The built-in sketches are tried by the tests, so a check need not spend time on them.
        if (node.rules.hasDroppedInSketch) {
            Sketcher.sketch(new DrawableNode(evaluation, node))
                    .problems()
                    .forEach(problem -> findings.warn(node, problem.cause()));
        }
    }

    private void list(Object outcome, List<Figure> figures) {
        if (outcome instanceof Figure figure) {
            figures.add(figure);
        } else if (outcome instanceof InputFault fault) {
            findings.faults.add(fault);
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
            noteAbsence(
                    node,
                    value,
                    findings.attempt(node, () -> values.addAll(value.computeAll(evaluation, node))),
                    absences);
        }
        absences.forEach((reason, names) -> notes.add(
                String.join(", ", names) + (names.size() == 1 ? " is" : " are") + " absent: " + reason + "."));
    }

    private static void noteAbsence(
            Node node, ValueDefinition value, @Nullable Object outcome, Map<String, List<String>> absences) {
        if (outcome instanceof AbsentFigure absent && !absent.reason.isEmpty()) {
            absences.computeIfAbsent(absent.reason, reason -> new ArrayList<>()).add(node.listed(value.name()));
        }
    }

    private void read(Node node, Input input) {
        boolean typed = node.typed(input.name()) != null;
        if (input.kind() == Input.Kind.CHOICE) {
            String option = Inputs.choice(node, input);
            if (option != null) {
                settings.add(new Setting(node.listed(input.name()), input.label(), option, typed ? "" : "the default"));
            }
        } else if (input.kind() == Input.Kind.MATERIAL) {
            readMaterial(node, input, typed);
        } else if (input.kind() == Input.Kind.PART) {
            Node named = NamedParts.find(node, input);
            if (named != null) {
                settings.add(new Setting(node.listed(input.name()), input.label(), named.path, ""));
            }
        }
    }

    /** A bad material around a part spoils it only if a rule asks for one of its properties. */
    private void readMaterial(Node node, Input input, boolean typed) {
        try {
            Materials.Chain chain = evaluation.materials.of(node, input.name());
            String how = typed ? "" : "taken from " + Tree.join(chain.namedBy().path, "material");
            settings.add(new Setting(node.listed(input.name()), input.label(), chain.name(), how));
        } catch (InputFault fault) {
            if (typed) {
                throw fault;
            }
        }
    }

    private void remark(Node node, RuleSheet sheet, RuleSheet.Remark remark) {
        for (String words : remark.messages().apply(new NodeSubject(evaluation, node, sheet, null))) {
            if (!remark.gap().isEmpty()) {
                findings.gap(node, remark.gap(), Message.plain(remark.code(), words));
            } else if (!remark.code().isEmpty()) {
                findings.warn(node, Message.plain(remark.code(), words));
            } else {
                notes.add(words);
            }
        }
    }
}
