package org.staybolt.evaluation.internal;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.model.Parameter;
import org.staybolt.model.file.MachineFile;
import org.staybolt.results.CaseResult;
import org.staybolt.results.CheckMessage;
import org.staybolt.results.CheckResult;
import org.staybolt.results.Envelope;
import org.staybolt.results.Figure;
import org.staybolt.results.MachineResult;
import org.staybolt.results.MassRow;
import org.staybolt.results.PartResult;
import org.staybolt.results.Problem;
import org.staybolt.results.Verdict;
import org.staybolt.sketches.Aspect;
import org.staybolt.sketches.Scene;
import org.staybolt.sketches.Sketch;
import org.staybolt.sketches.Sketcher;
import org.staybolt.units.quantity.UnitSystem;

/** Walks the tree and gives every part its result. That is kept until something that it was made from changes. */
public final class ResultCollector {
    /** What is known of one part. */
    private static final class Entry extends Dependencies.Watched {
        private final Node node;
        private final List<Entry> parts = new ArrayList<>(0);
        private @Nullable PartEvaluation survey;
        private @Nullable PartResult result;
        private List<Problem> errors = List.of();

        Entry(Node node) {
            this.node = node;
            follow(Map.of());
        }

        private void follow(Map<Node, Entry> known) {
            for (Node child : node.children()) {
                if (child.part == child) {
                    Entry entry = known.get(child);
                    parts.add(entry == null ? new Entry(child) : entry);
                }
            }
        }

        /** Keeps the entries of the parts that have stayed. */
        void regraft(Set<Node> changed) {
            if (changed.contains(node)) {
                Map<Node, Entry> known = new IdentityHashMap<>(parts.size());
                parts.forEach(part -> known.put(part.node, part));
                parts.clear();
                follow(known);
                result = null;
            }
            parts.stream().filter(part -> part.node.childReaders != null).forEach(part -> part.regraft(changed));
        }

        @Override
        void forget() {
            survey = null;
        }
    }

    private final MachineFile file;
    private final Rulebooks rulebooks;
    private final Evaluation evaluation;
    private final Entry root;

    /** Whether the part at a path lists its masses. */
    private final Predicate<String> weighed;

    /** The errors that lie in each part, whichever part came upon them. */
    private final Map<Node, Map<List<Object>, Problem>> errors = new IdentityHashMap<>();

    /** Copies the tree and its inputs, so that the model may change while this is in use on another thread. */
    public ResultCollector(MachineFile file, Rulebooks rulebooks, boolean editable, Predicate<String> weighed) {
        this.weighed = weighed;
        this.file = file;
        this.rulebooks = rulebooks;
        evaluation = new Evaluation(file, rulebooks, editable);
        root = new Entry(evaluation.root);
    }

    /**
     * @param shown the name of the one load case to show, empty for the machine as typed; null for the worst of all
     * @param cancelled asked before each part
     * @param each told each part's element and result
     */
    public MachineResult collect(
            @Nullable String shown, BooleanSupplier cancelled, BiConsumer<EObject, PartResult> each) {
        List<CaseResult> cases = new ArrayList<>();
        PartResult whole = asTyped(cancelled);
        Optional<CaseResult> alone = Optional.empty();
        if (!evaluation.loadCase.all.isEmpty()) {
            cases.add(new CaseResult("", false, List.of(), whole));
            evaluation.loadCase.all.forEach(loadCase -> cases.add(inCase(loadCase, cancelled)));
            alone = cases.stream().filter(result -> result.name().equals(shown)).findFirst();
            whole = Envelope.of(alone.map(List::of).orElse(cases));
            // Sketches are drawn in the state that the evaluation is left in.
            evaluation.loadCase.leave();
            evaluation.loadCase.all.stream()
                    .filter(loadCase -> loadCase.name.equals(shown))
                    .findFirst()
                    .ifPresent(evaluation.loadCase::enter);
        }
        tell(root, whole, each);
        UnitSystem system = UnitSystem.named(evaluation.root.typed("units")).orElse(UnitSystem.SI);
        return new MachineResult(
                evaluation.root.name, system, whole, evaluation.attachments.all(), List.copyOf(cases), alone);
    }

    /** With no load case applied. */
    public PartResult asTyped(BooleanSupplier cancelled) {
        evaluation.loadCase.leave();
        return present(cancelled);
    }

    private PartResult present(BooleanSupplier cancelled) {
        errors.clear();
        survey(root, Set.of(), cancelled);
        return result(root);
    }

    private CaseResult inCase(Node loadCase, BooleanSupplier cancelled) {
        List<CaseReader.Assignment> assignments = evaluation.loadCase.enter(loadCase);
        PartResult result = present(cancelled);
        List<Problem> unused = assignments.stream()
                .filter(each -> result.verdict() != Verdict.INVALID
                        && each.target().element instanceof Parameter
                        && !evaluation.isRead(each.target(), each.slot()))
                .map(each -> new Problem(
                        Problem.Kind.WARNING,
                        each.row().path,
                        "",
                        file.line(each.row().element, ""),
                        CheckMessage.PARAMETER_UNUSED.with()))
                .toList();
        return new CaseResult(
                loadCase.name,
                CaseReader.isProof(loadCase),
                assignments.stream().map(CaseReader.Assignment::words).toList(),
                result.with(unused));
    }

    private static void tell(Entry part, PartResult result, BiConsumer<EObject, PartResult> each) {
        each.accept(part.node.element, result);
        for (int i = 0; i < part.parts.size(); i++) {
            tell(part.parts.get(i), result.parts().get(i), each);
        }
    }

    public void set(EObject element, String input, @Nullable String text) {
        evaluation.loadCase.leave();
        evaluation.node(element).ifPresent(node -> node.retype(input, text));
    }

    /** Tells whether the changes could be followed. Each is a parent and its child. */
    public boolean restructure(List<Map.Entry<EObject, EObject>> changes) {
        evaluation.loadCase.leave();
        Graft graft = new Graft(evaluation);
        boolean followed =
                changes.stream().allMatch(change -> graft.note(change.getKey(), change.getValue())) && graft.make();
        if (followed) {
            root.regraft(graft.assemblies());
        }
        return followed;
    }

    /** An input or value, even one that is worked out only on demand; empty if it is absent or spoilt. */
    public Optional<Figure> figure(EObject element, String name) {
        return evaluation
                .node(element)
                .flatMap(
                        node -> Optional.ofNullable(node.rules.named(name)).map(slot -> evaluation.outcome(node, slot)))
                .filter(Figure.class::isInstance)
                .map(Figure.class::cast);
    }

    public Sketch sketch(EObject part) {
        return evaluation
                .node(part)
                .map(node -> Sketcher.sketch(new DrawableNode(evaluation, node)))
                .orElseGet(() -> new Sketch(List.of()));
    }

    private DrawableNode drawable(EObject part) {
        return new DrawableNode(evaluation, evaluation.node(part).orElse(evaluation.root));
    }

    public Scene scene(EObject top) {
        return Scene.of(drawable(top), drawable(top).surroundings());
    }

    /** For the part of a scene and all in it, in tree order. Those with no body are left out. */
    public List<MassRow> masses(EObject top, Scene scene) {
        return MassValue.rows(evaluation, drawable(top).node(), scene)
                .filter(MassRow::isListed)
                .toList();
    }

    public Sketch elevation(EObject top, Scene scene, Aspect aspect) {
        return Sketcher.elevation(drawable(top), scene, aspect);
    }

    private void survey(Entry part, Set<String> outerRules, BooleanSupplier cancelled) {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
        PartEvaluation survey = part.survey;
        if (survey == null || !survey.outerRules.equals(outerRules)) {
            survey = new PartEvaluation(evaluation, outerRules);
            evaluation.readers.current = part;
            survey.readRules(part.node, rulebooks);
            survey.survey(part.node);
            if (weighed.test(part.node.path)) {
                survey.values.addAll(MassValue.listed(evaluation, part.node));
            }
            survey.findings.accept(part.node);
            for (String cause : part == root ? rulebooks.leftOut : List.<String>of()) {
                survey.findings.warn(part.node, CheckMessage.EXTENSION_LEFT_OUT.with(cause));
            }
            evaluation.readers.current = null;
            part.survey = survey;
            part.result = null;
        }
        for (InputFault found : survey.findings.faults) {
            InputFault fault = evaluation.loadCase.placed(found);
            int line = fault.line > 0 ? fault.line : file.line(fault.node.element, fault.input);
            errors.computeIfAbsent(fault.node.part, key -> new LinkedHashMap<>())
                    .putIfAbsent(
                            List.of(fault.node.path, line, fault.message),
                            new Problem(Problem.Kind.ERROR, fault.node.path, fault.input, line, fault.message));
        }
        for (Entry inner : part.parts) {
            survey(inner, survey.binding, cancelled);
        }
    }

    private PartResult result(Entry part) {
        Map<List<Object>, Problem> own = errors.isEmpty() ? null : errors.get(part.node);
        List<Problem> found = own == null ? List.of() : List.copyOf(own.values());
        List<PartResult> parts = new ArrayList<>(part.parts.size());
        boolean same = found.equals(part.errors);
        for (Entry inner : part.parts) {
            PartResult before = inner.result;
            parts.add(result(inner));
            same &= before == inner.result;
        }
        PartResult result = part.result;
        if (result == null || !same) {
            part.errors = found;
            result = assemble(part, List.copyOf(parts));
            part.result = result;
        }
        return result;
    }

    private PartResult assemble(Entry entry, List<PartResult> parts) {
        Node part = entry.node;
        PartEvaluation survey = Objects.requireNonNull(entry.survey);
        int line = file.line(part.element, "");
        List<Problem> problems = new ArrayList<>(entry.errors);
        if (problems.isEmpty() && !survey.findings.faults.isEmpty()) {
            String place =
                    evaluation.loadCase.placed(survey.findings.faults.get(0)).place();
            problems.add(new Problem(
                    Problem.Kind.CONSEQUENCE, part.path, "", line, CheckMessage.NEEDS_FAULTY_INPUT.with(place)));
        }
        Verdict own = problems.isEmpty() ? Verdict.PASS : Verdict.INVALID;
        for (CheckResult check : survey.checks) {
            own = check.binding() ? own.worse(check.verdict()) : own;
        }
        for (PartProblems.Warning warning : survey.findings.warnings) {
            Node about = warning.about();
            problems.add(new Problem(
                    Problem.Kind.WARNING,
                    about.path,
                    "",
                    file.line(about.element, ""),
                    warning.message(),
                    warning.gap(),
                    ""));
        }
        Verdict worst = own;
        for (PartResult inner : parts) {
            worst = worst.worse(inner.verdict());
        }
        return new PartResult(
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
                List.copyOf(survey.findings.accepted),
                parts);
    }
}
