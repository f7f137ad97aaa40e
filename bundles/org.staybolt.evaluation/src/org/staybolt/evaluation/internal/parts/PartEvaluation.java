package org.staybolt.evaluation.internal.parts;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.checks.Fill;
import org.staybolt.checks.Subject;
import org.staybolt.evaluation.internal.cases.CaseReader;
import org.staybolt.evaluation.internal.checks.CheckEvaluation;
import org.staybolt.evaluation.internal.checks.MaterialCheck;
import org.staybolt.evaluation.internal.checks.PartProblems;
import org.staybolt.evaluation.internal.figures.Evaluation;
import org.staybolt.evaluation.internal.figures.Inputs;
import org.staybolt.evaluation.internal.figures.LimitSet;
import org.staybolt.evaluation.internal.figures.Materials;
import org.staybolt.evaluation.internal.figures.NamedParts;
import org.staybolt.evaluation.internal.figures.NodeSubject;
import org.staybolt.evaluation.internal.figures.TypedLoads;
import org.staybolt.evaluation.internal.figures.Values;
import org.staybolt.evaluation.internal.shapes.DrawableNode;
import org.staybolt.evaluation.internal.shapes.Masses;
import org.staybolt.evaluation.internal.sheets.AbsentFigure;
import org.staybolt.evaluation.internal.sheets.InputGap;
import org.staybolt.evaluation.internal.sheets.InputSlot;
import org.staybolt.evaluation.internal.sheets.RuleSheet;
import org.staybolt.evaluation.internal.sheets.Rulebooks;
import org.staybolt.evaluation.internal.sheets.ValueDefinition;
import org.staybolt.evaluation.internal.tree.Gap;
import org.staybolt.evaluation.internal.tree.InputFault;
import org.staybolt.evaluation.internal.tree.Node;
import org.staybolt.evaluation.internal.tree.Outcome;
import org.staybolt.evaluation.results.CheckMessage;
import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.Remedy;
import org.staybolt.evaluation.results.Setting;
import org.staybolt.evaluation.sketches.Sketcher;
import org.staybolt.model.AcceptedGap;
import org.staybolt.model.LoadCase;
import org.staybolt.model.Material;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Tree;
import org.staybolt.units.messages.Message;

/** Asks for every input, value and check of one part, and of the leaves, parameters and the like that it lists. */
final class PartEvaluation {
    final List<Setting> settings = new ArrayList<>();
    final List<Figure> inputs = new ArrayList<>();
    final List<Figure> values = new ArrayList<>();
    final List<CheckResult> checks = new ArrayList<>();
    final Set<String> notes = new LinkedHashSet<>();
    final PartProblems findings = new PartProblems();

    /** This holds the names of its ratings, each with the parts whose gaps withhold it. */
    final Map<String, List<Node>> ratings = new LinkedHashMap<>(0);

    /** This is null if the part has no checks, or its choice of limits has an error. */
    @Nullable
    LimitSet limits;

    final Set<String> outerRules;
    /** The rules of these authors bind in this part. */
    Set<String> binding;

    private final Evaluation evaluation;
    private final Masses masses;
    private final RuleAnswers answers;

    PartEvaluation(Evaluation evaluation, Masses masses, Set<String> outerRules, RuleAnswers answers) {
        this.answers = answers;
        this.masses = masses;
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

    /** Evaluates a part, and then finds the gaps that its figures rest on. */
    void evaluatePart(Node part) {
        evaluate(part);
        if (!checks.isEmpty()) {
            findings.attempt(part, () -> limits = LimitSet.named(part));
        }
        if (!evaluation.doubts.isEmpty()) {
            Stream.of(
                            inputs.stream(),
                            values.stream(),
                            checks.stream()
                                    .flatMap(check -> Stream.of(
                                            check.demand().figure(),
                                            check.limit().figure())))
                    .flatMap(figures -> figures)
                    .forEach(figure -> evaluation.doubts.under(figure).forEach(findings::gap));
        }
    }

    private void evaluate(Node node) {
        findings.faults.addAll(node.flaws);
        if (node.element instanceof LoadCase && !evaluation.loadCase.isIn(node)) {
            // What is wrong inside one case does not spoil the others.
            return;
        }
        for (InputSlot slot : node.rules.inputs.values()) {
            if (!slot.geometric || node.typed(slot) != null) {
                evaluate(node, slot);
            }
        }
        listValues(node);
        checks.addAll(CheckEvaluation.of(evaluation, node, binding, findings));
        remarks(node);
        verifyCoreElement(node);
        for (Node child : node.children()) {
            if (child.part == node.part) {
                evaluate(child);
            }
        }
    }

    private void evaluate(Node node, InputSlot slot) {
        if (slot.input.kind() == Input.Kind.QUANTITY) {
            Outcome<Figure> outcome = evaluation.outcome(node, slot);
            list(outcome, inputs);
            if (outcome instanceof Outcome.Known<Figure> known) {
                masses.shortfall(known.value()).ifPresent(message -> findings.gap(node, PartProblems.MASS, message));
            }
            if (slot == node.rules.temperature) {
                findings.attempt(
                        node,
                        () -> TypedLoads.belowMachine(evaluation, node, slot)
                                .ifPresent(words -> findings.gap(Gap.in(
                                        node,
                                        InputGap.LOW,
                                        slot.name(),
                                        Message.plain(RuleSheet.GAP, words),
                                        new Remedy.Retype(node.element, slot.name(), "")))));
            }
        } else if (slot.input.kind() != Input.Kind.TEXT) {
            findings.attempt(node, () -> read(node, slot.input));
        }
    }

    private void verifyCoreElement(Node node) {
        if (node.element instanceof Material) {
            findings.attempt(node, () -> MaterialCheck.ofMaterial(evaluation, node, findings));
        } else if (node.element instanceof AcceptedGap) {
            findings.attempt(node, () -> findings.verifyAcceptance(node));
        } else if (node.element instanceof LoadCase) {
            CaseReader.verify(evaluation, node, findings);
        }
    }

    private void remarks(Node node) {
        for (RuleSheet sheet : node.rules.sheets) {
            for (RuleSheet.GapRule gap : sheet.gaps) {
                findings.attempt(
                        node,
                        () -> gaps(new NodeSubject(evaluation, node, sheet, null), gap, sheet.fills.get(gap.id())));
            }
            for (RuleSheet.Remark remark : sheet.remarks) {
                findings.attempt(node, () -> remark(node, sheet, remark));
            }
        }
        // The built-in sketches are tried by the tests, so a check need not spend time on them.
        if (node.rules.hasDroppedInSketch) {
            Sketcher.sketch(new DrawableNode(evaluation, node))
                    .problems()
                    .forEach(problem -> findings.warn(node, problem.cause()));
        }
    }

    private void list(Outcome<Figure> outcome, List<Figure> figures) {
        if (outcome instanceof Outcome.Known<Figure> known) {
            figures.add(known.value());
        } else if (outcome instanceof Outcome.Faulty<Figure> faulty) {
            findings.faults.add(faulty.fault());
        }
    }

    private void listValues(Node node) {
        for (InputSlot slot : node.rules.reported) {
            list(evaluation.outcome(node, slot), values);
        }
        Map<String, List<String>> absences = new LinkedHashMap<>();
        for (ValueDefinition value : node.rules.values.values()) {
            if (value.listed) {
                Outcome<Figure> outcome = evaluation.outcome(node, value);
                list(outcome, values);
                if (outcome instanceof Outcome.Known<Figure> known) {
                    noteRating(node, value, known.value());
                } else if (outcome instanceof Outcome.Absent<Figure> absent) {
                    noteAbsence(node, value, absent.cause(), absences);
                }
            }
        }
        for (ValueDefinition value : node.rules.series) {
            noteAbsence(
                    node,
                    value,
                    findings.attempt(node, () -> values.addAll(Values.series(evaluation, node, value))),
                    absences);
        }
        absences.forEach((reason, names) -> notes.add(absence(names, reason)));
    }

    /** Gives the note for values that are absent. */
    static String absence(List<String> names, String reason) {
        return String.join(", ", names) + (names.size() == 1 ? " is" : " are") + " absent: " + reason + ".";
    }

    private void noteRating(Node node, ValueDefinition value, Figure figure) {
        Function<Subject, List<Subject>> further = value.rated;
        if (further != null) {
            List<Node> parts = new ArrayList<>(List.of(node.part));
            ratings.put(figure.name(), parts);
            findings.attempt(
                    node,
                    () -> further.apply(new NodeSubject(evaluation, node, value.sheet, null))
                            .forEach(part -> parts.add(((NodeSubject) part).node.part)));
        }
    }

    private static void noteAbsence(
            Node node, ValueDefinition value, @Nullable AbsentFigure absent, Map<String, List<String>> absences) {
        if (absent != null && !absent.reason.isEmpty()) {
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
            Node named = NamedParts.find(evaluation, node, input);
            if (named != null) {
                settings.add(new Setting(
                        node.listed(input.name()), input.label(), named.path, typed ? "" : "the only part that fits"));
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
        for (String words : answers.of(remark, new NodeSubject(evaluation, node, sheet, null))) {
            if (!remark.code().isEmpty()) {
                findings.warn(node, Message.plain(remark.code(), words));
            } else {
                notes.add(words);
            }
        }
    }

    private void gaps(NodeSubject part, RuleSheet.GapRule rule, @Nullable Function<Subject, Fill> fill) {
        Map<String, String> found = answers.of(rule, part);
        Optional<Remedy> remedy = found.isEmpty() ? Optional.empty() : remedy(part, fill);
        for (Map.Entry<String, String> each : found.entrySet()) {
            String subject = each.getKey();
            String hint = found.size() == 1 ? "" : "; to accept only this one, give about=\"" + subject + "\"";
            Message message = Message.plain(RuleSheet.GAP, each.getValue() + hint);
            findings.gap(new Gap(part.node, rule.id(), subject.strip(), message, remedy), found.size() == 1);
            // A fill makes the edit for the first subject. The next one gets its own when that is done.
            remedy = Optional.empty();
        }
    }

    /** A gap stays open even if a figure that its fill needs is absent. */
    private static Optional<Remedy> remedy(NodeSubject part, @Nullable Function<Subject, Fill> rule) {
        Fill fill;
        try {
            fill = rule == null ? null : rule.apply(part);
        } catch (AbsentFigure absent) {
            return Optional.empty();
        }
        if (fill instanceof Fill.Ask ask) {
            return Optional.of(new Remedy.Ask(((NodeSubject) ask.part()).node.element, ask.input()));
        }
        if (fill instanceof Fill.Retype retype) {
            return Optional.of(
                    new Remedy.Retype(((NodeSubject) retype.part()).node.element, retype.input(), retype.text()));
        }
        return fill instanceof Fill.Add add
                ? Optional.of(new Remedy.Add(
                        ((NodeSubject) add.assembly()).node.element, add.type(), Map.copyOf(add.inputs())))
                : Optional.empty();
    }
}
