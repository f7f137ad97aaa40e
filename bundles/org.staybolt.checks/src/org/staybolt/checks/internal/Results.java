package org.staybolt.checks.internal;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.checks.results.MachineResult;
import org.staybolt.checks.results.PartResult;
import org.staybolt.checks.results.Problem;
import org.staybolt.checks.results.Sketch;
import org.staybolt.checks.results.Verdict;
import org.staybolt.model.file.MachineFile;
import org.staybolt.units.quantity.UnitSystem;

/** Walks the tree and gives every part its result. A part's survey is kept until something that it read changes. */
public final class Results {
    private final MachineFile file;
    private final Rulebooks rulebooks;
    private final Evaluation evaluation;
    private final Map<Node, PartSurvey> surveys = new IdentityHashMap<>();
    /** The errors that lie in each part, whichever part came upon them. */
    private final Map<Node, Map<String, Problem>> errors = new IdentityHashMap<>();

    /** Copies the tree and its inputs, so that the model may change while this is in use on another thread. */
    public Results(MachineFile file, Rulebooks rulebooks, boolean editable) {
        this.file = file;
        this.rulebooks = rulebooks;
        evaluation = new Evaluation(file, rulebooks, editable);
    }

    /**
     * @param cancelled asked before each part
     * @param each told each part's element and result
     */
    public MachineResult collect(BooleanSupplier cancelled, BiConsumer<EObject, PartResult> each) {
        errors.clear();
        survey(evaluation.root, Set.of(), cancelled);
        String units = evaluation.root.typed("units");
        UnitSystem system =
                units == null ? UnitSystem.SI : UnitSystem.named(units).orElse(UnitSystem.SI);
        return new MachineResult(
                evaluation.root.name, system, result(evaluation.root, each), evaluation.attachments.all());
    }

    public void set(EObject element, String input, @Nullable String text) {
        evaluation.node(element).ifPresent(node -> node.retype(input, text));
    }

    public Sketch sketch(EObject part) {
        return evaluation
                .node(part)
                .map(node -> SketchPen.sketch(evaluation, node))
                .orElseGet(() -> new Sketch(List.of()));
    }

    public Sketch elevation(EObject part) {
        return evaluation
                .node(part)
                .map(node -> SketchPen.elevation(evaluation, node))
                .orElseGet(() -> new Sketch(List.of()));
    }

    private void survey(Node part, Set<String> outerRules, BooleanSupplier cancelled) {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
        PartSurvey survey = surveys.get(part);
        if (survey == null || survey.stale || !survey.outerRules.equals(outerRules)) {
            survey = new PartSurvey(evaluation, outerRules);
            evaluation.readers.current = survey;
            survey.readRules(part, rulebooks);
            survey.survey(part);
            evaluation.readers.current = null;
            surveys.put(part, survey);
        }
        for (Fault fault : survey.faults) {
            int line = fault.line > 0 ? fault.line : file.line(fault.node.element, fault.input);
            errors.computeIfAbsent(fault.node.part, key -> new LinkedHashMap<>())
                    .putIfAbsent(
                            fault.node.path + "\n" + line + "\n" + fault.text,
                            new Problem(Problem.Kind.ERROR, fault.node.path, fault.input, line, fault.text));
        }
        for (Node inner : parts(part)) {
            survey(inner, survey.binding, cancelled);
        }
    }

    private static List<Node> parts(Node part) {
        return part.children.isEmpty()
                ? List.of()
                : part.children.stream().filter(child -> child.part == child).toList();
    }

    private PartResult result(Node part, BiConsumer<EObject, PartResult> each) {
        PartSurvey survey = Objects.requireNonNull(surveys.get(part));
        int line = file.line(part.element, "");
        List<Problem> problems =
                new ArrayList<>(errors.getOrDefault(part, Map.of()).values());
        if (problems.isEmpty() && !survey.faults.isEmpty()) {
            String place = survey.faults.get(0).place();
            problems.add(new Problem(
                    Problem.Kind.CONSEQUENCE,
                    part.path,
                    "",
                    line,
                    "not checked: it needs " + place + ", which has an error"));
        }
        Verdict own = Verdict.INVALID;
        if (problems.isEmpty()) {
            own = survey.checks.stream().anyMatch(check -> check.binding() && check.fails())
                    ? Verdict.FAIL
                    : Verdict.PASS;
        }
        for (Map.Entry<Node, String> warning : survey.warnings) {
            Node about = warning.getKey();
            problems.add(new Problem(
                    Problem.Kind.WARNING, about.path, "", file.line(about.element, ""), warning.getValue()));
        }
        List<PartResult> parts =
                parts(part).stream().map(inner -> result(inner, each)).toList();
        Verdict worst = parts.stream().map(PartResult::verdict).reduce(own, Verdict::worse);
        PartResult result = new PartResult(
                part.path,
                part.name,
                file.typeName(part.element),
                line,
                own,
                worst,
                List.copyOf(survey.settings),
                List.copyOf(survey.inputs),
                List.copyOf(survey.values),
                List.copyOf(survey.checks),
                List.copyOf(survey.notes),
                List.copyOf(problems),
                parts);
        each.accept(part.element, result);
        return result;
    }
}
