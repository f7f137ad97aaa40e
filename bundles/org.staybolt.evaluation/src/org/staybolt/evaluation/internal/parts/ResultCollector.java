package org.staybolt.evaluation.internal.parts;

import java.time.LocalDate;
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
import org.staybolt.evaluation.internal.cases.CaseReader;
import org.staybolt.evaluation.internal.checks.HeadroomSearch;
import org.staybolt.evaluation.internal.checks.PartProblems;
import org.staybolt.evaluation.internal.figures.CaseChange;
import org.staybolt.evaluation.internal.figures.CheckerSetup;
import org.staybolt.evaluation.internal.figures.Evaluation;
import org.staybolt.evaluation.internal.shapes.MachineShapes;
import org.staybolt.evaluation.internal.shapes.Masses;
import org.staybolt.evaluation.internal.sheets.Rulebooks;
import org.staybolt.evaluation.internal.tree.Dependencies;
import org.staybolt.evaluation.internal.tree.Gap;
import org.staybolt.evaluation.internal.tree.InputFault;
import org.staybolt.evaluation.internal.tree.Node;
import org.staybolt.evaluation.internal.tree.TreeUpdate;
import org.staybolt.evaluation.results.CaseResult;
import org.staybolt.evaluation.results.CheckMessage;
import org.staybolt.evaluation.results.Envelope;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.PartFindings;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.model.Parameter;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.schema.Tree;

/** Walks the tree and gives every part its result. That is kept until something that it was made from changes. */
public final class ResultCollector {
    /** Holds what is known of one part. */
    private static final class Entry extends Dependencies.Watched {
        private final Node node;
        private final List<Entry> parts = new ArrayList<>(0);
        private @Nullable PartEvaluation evaluated;
        private RuleAnswers answers = RuleAnswers.NONE;
        private @Nullable PartResult result;
        private List<Problem> errors = List.of();
        private List<PartProblems.Judged> gaps = List.of();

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
        void followUpdate(Set<Node> changed) {
            if (changed.contains(node)) {
                Map<Node, Entry> known = new IdentityHashMap<>(parts.size());
                parts.forEach(part -> known.put(part.node, part));
                parts.clear();
                follow(known);
                result = null;
            }
            parts.stream().filter(part -> part.node.childReaders != null).forEach(part -> part.followUpdate(changed));
        }

        @Override
        protected void forget() {
            evaluated = null;
            // Most parts of a large machine are evaluated only once, so only one that has changed spends memory on its
            // rules' answers.
            answers = answers == RuleAnswers.NONE ? new RuleAnswers() : answers;
        }
    }

    private final MachineFile file;
    private final Rulebooks rulebooks;
    private final Masses masses = new Masses();
    private final Evaluation evaluation;
    private final Entry root;

    /** This tells whether the part at a path lists its masses. */
    private final Predicate<String> weighed;

    /** This holds the errors that lie in each part, whichever part came upon them. */
    private final Map<Node, Map<List<Object>, Problem>> errors = new IdentityHashMap<>();

    /** This holds the gaps in the same way. */
    private final Map<Node, Map<List<String>, PartProblems.Judged>> gaps = new IdentityHashMap<>();

    private WithheldRatings withheld = new WithheldRatings();
    private CoverageCollector coverage = new CoverageCollector();

    /** Copies the tree and its inputs, so that the model may change while this is in use on another thread. */
    public ResultCollector(
            MachineFile file, CheckerSetup setup, boolean editable, Predicate<String> weighed, LocalDate today) {
        this.weighed = weighed;
        this.file = file;
        rulebooks = setup.rulebooks();
        evaluation = new Evaluation(file, setup, editable, today, masses, HeadroomSearch::find);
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
        withheld = new WithheldRatings();
        coverage = new CoverageCollector();
        evaluation.slowWork.beginCheck();
        PartResult whole = asTyped(cancelled);
        Optional<CaseResult> alone = Optional.empty();
        if (!evaluation.loadCase.all.isEmpty()) {
            cases.add(new CaseResult("", false, List.of(), whole));
            evaluation.loadCase.all.forEach(loadCase -> cases.add(inCase(loadCase, cancelled)));
            cases.replaceAll(one ->
                    new CaseResult(one.name(), one.proof(), one.changes(), withheld.from(root.node, one.root())));
            alone = cases.stream().filter(result -> result.name().equals(shown)).findFirst();
            whole = Envelope.of(alone.map(List::of).orElse(cases));
            // Sketches are drawn in the state that the evaluation is left in.
            evaluation.loadCase.leave();
            evaluation.loadCase.all.stream()
                    .filter(loadCase -> loadCase.name.equals(shown))
                    .findFirst()
                    .ifPresent(loadCase -> CaseReader.enter(evaluation, loadCase));
        } else {
            whole = withheld.from(root.node, whole);
        }
        evaluation.slowWork.endCheck();
        tell(root, whole, each);

        return new MachineResult(
                evaluation.root.name,
                evaluation.units(),
                whole,
                evaluation.attachments.all(),
                List.copyOf(cases),
                alone,
                coverage.coverage());
    }

    /** Checks some parts, in the wanted ones among the shown load cases. Each lists the errors and gaps that it comes upon, wherever they lie. */
    public List<PartFindings> checkParts(Set<String> paths, @Nullable String shown, Predicate<String> wanted) {
        boolean showsOne =
                "".equals(shown) || evaluation.loadCase.all.stream().anyMatch(each -> each.name.equals(shown));
        Predicate<String> checked = showsOne ? wanted.and(name -> name.equals(shown)) : wanted;
        Map<Entry, List<CaseResult>> found = new LinkedHashMap<>();
        evaluation.loadCase.leave();
        if (checked.test("")) {
            checkParts(root, Set.of(), paths, "", found);
        }
        for (Node loadCase : evaluation.loadCase.all) {
            if (checked.test(loadCase.name)) {
                CaseReader.enter(evaluation, loadCase);
                checkParts(root, Set.of(), paths, loadCase.name, found);
            }
        }
        evaluation.loadCase.leave();
        return found.values().stream().map(Envelope::of).map(PartFindings::of).toList();
    }

    private void checkParts(
            Entry part,
            Set<String> outerRules,
            Set<String> paths,
            String loadCase,
            Map<Entry, List<CaseResult>> found) {
        if (paths.contains(part.node.path)) {
            PartEvaluation evaluated = evaluated(part, outerRules);
            List<Problem> faults = evaluated.findings.faults.stream()
                    .map(evaluation.loadCase::placed)
                    .map(this::error)
                    .toList();
            PartResult result = new ResultAssembler(evaluation, part.node, evaluated)
                    .of(faults, evaluated.findings.gaps, List.of());
            found.computeIfAbsent(part, key -> new ArrayList<>())
                    .add(new CaseResult(loadCase, false, List.of(), result));
        }
        PartEvaluation around = new PartEvaluation(evaluation, masses, outerRules, RuleAnswers.NONE);
        around.readRules(part.node, rulebooks);
        for (Entry inner : part.parts) {
            if (leadsToAny(inner.node.path, paths)) {
                checkParts(inner, around.binding, paths, loadCase, found);
            }
        }
    }

    private static boolean leadsToAny(String part, Set<String> paths) {
        for (String path : paths) {
            if (path.startsWith(part) && Tree.isWithin(path, part)) {
                return true;
            }
        }
        return false;
    }

    /** Checks the machine with no load case applied. */
    public PartResult asTyped(BooleanSupplier cancelled) {
        evaluation.loadCase.leave();
        return present(List.of(), cancelled);
    }

    private PartResult present(List<CaseChange> assignments, BooleanSupplier cancelled) {
        errors.clear();
        gaps.clear();
        evaluate(root, Set.of(), cancelled);
        for (CaseChange each : assignments) {
            if (errors.isEmpty()
                    && each.target().element instanceof Parameter
                    && !evaluation.isRead(each.target(), each.slot())) {
                Gap gap = CaseReader.unused(each, CheckMessage.PARAMETER_UNUSED.with());
                note(root.node, new PartProblems.Judged(gap, gap.reason(true)));
            }
        }
        return result(root);
    }

    private void note(Node finder, PartProblems.Judged found) {
        gaps.computeIfAbsent(found.gap().about().part, key -> new LinkedHashMap<>())
                .putIfAbsent(found.gap().key(), found);
        if (found.reason().isEmpty()) {
            withheld.open(finder, found.gap());
        }
    }

    private CaseResult inCase(Node loadCase, BooleanSupplier cancelled) {
        List<CaseChange> assignments = CaseReader.enter(evaluation, loadCase);
        return new CaseResult(
                loadCase.name,
                CaseReader.isProof(loadCase),
                assignments.stream().map(CaseChange::words).toList(),
                present(assignments, cancelled));
    }

    private static void tell(Entry part, PartResult result, BiConsumer<EObject, PartResult> each) {
        each.accept(part.node.element, result);
        for (int i = 0; i < part.parts.size(); i++) {
            tell(part.parts.get(i), result.parts().get(i), each);
        }
    }

    public void solveInBackground(Runnable whenSolved) {
        evaluation.slowWork.runInBackground(whenSolved);
    }

    public void set(EObject element, String input, @Nullable String text) {
        evaluation.loadCase.leave();
        evaluation.nodes.of(element).ifPresent(node -> node.retype(input, text));
    }

    /** Tells whether the changes could be followed. Each is a parent and its child. */
    public boolean restructure(List<Map.Entry<EObject, EObject>> changes) {
        evaluation.loadCase.leave();
        TreeUpdate update = new TreeUpdate(evaluation.nodes);
        boolean followed =
                changes.stream().allMatch(change -> update.note(change.getKey(), change.getValue())) && update.make();
        if (followed) {
            root.followUpdate(update.assemblies());
        }
        return followed;
    }

    /** Gives an input or value, even one that is worked out only on demand, or nothing if it is absent or spoilt. */
    public Optional<Figure> figure(EObject element, String name) {
        return evaluation
                .nodes
                .of(element)
                .filter(node -> withheld.cause(node, name).isEmpty())
                .flatMap(node -> Optional.ofNullable(node.rules.names.forUsers(name))
                        .flatMap(slot -> evaluation.outcome(node, slot).known()));
    }

    public MachineShapes shapes() {
        return new MachineShapes(evaluation);
    }

    private void evaluate(Entry part, Set<String> outerRules, BooleanSupplier cancelled) {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
        PartEvaluation evaluated = evaluated(part, outerRules);
        for (InputFault found : evaluated.findings.faults) {
            InputFault fault = evaluation.loadCase.placed(found);
            withheld.faulty(part.node, fault);
            Problem error = error(fault);
            errors.computeIfAbsent(fault.node.part, key -> new LinkedHashMap<>())
                    .putIfAbsent(List.of(fault.node.path, error.line(), fault.message), error);
        }
        evaluated.findings.gaps.forEach(found -> note(part.node, found));
        withheld.rated(part.node, evaluated.ratings);
        coverage.add(part.node, evaluated);
        for (Entry inner : part.parts) {
            evaluate(inner, evaluated.binding, cancelled);
        }
    }

    private Problem error(InputFault fault) {
        int line = fault.line > 0 ? fault.line : file.line(fault.node.element, fault.input);
        return new Problem(Problem.Kind.ERROR, fault.node.path, fault.input, line, fault.message);
    }

    private PartEvaluation evaluated(Entry part, Set<String> outerRules) {
        PartEvaluation evaluated = part.evaluated;
        if (evaluated == null || !evaluated.outerRules.equals(outerRules)) {
            evaluated = evaluateAnew(part, outerRules);
            part.evaluated = evaluated;
            part.result = null;
        }
        return evaluated;
    }

    private PartEvaluation evaluateAnew(Entry part, Set<String> outerRules) {
        PartEvaluation evaluated = new PartEvaluation(evaluation, masses, outerRules, part.answers);
        part.waits = false;
        evaluation.readers.current = part;
        evaluated.readRules(part.node, rulebooks);
        evaluated.evaluatePart(part.node);
        if (weighed.test(part.node.path)) {
            evaluated.values.addAll(Masses.listed(evaluation, part.node));
        }
        if (part == root && !rulebooks.leftOut.isEmpty()) {
            evaluated.findings.gap(
                    part.node,
                    PartProblems.EXTENSION,
                    CheckMessage.EXTENSION_LEFT_OUT.with(String.join("; ", rulebooks.leftOut)));
        }
        if (part.waits) {
            evaluated.findings.stillCalculating(part.node);
        }
        evaluation.readers.current = null;
        return evaluated;
    }

    private PartResult result(Entry part) {
        Map<List<Object>, Problem> own = errors.isEmpty() ? null : errors.get(part.node);
        List<Problem> found = own == null ? List.of() : List.copyOf(own.values());
        List<PartResult> parts = new ArrayList<>(part.parts.size());
        Map<List<String>, PartProblems.Judged> ownGaps = gaps.isEmpty() ? null : gaps.get(part.node);
        List<PartProblems.Judged> judged = ownGaps == null ? List.of() : List.copyOf(ownGaps.values());
        boolean same = found.equals(part.errors) && judged.equals(part.gaps);
        for (Entry inner : part.parts) {
            PartResult before = inner.result;
            parts.add(result(inner));
            same &= before == inner.result;
        }
        PartResult result = part.result;
        if (result == null || !same) {
            part.errors = found;
            part.gaps = judged;
            result = new ResultAssembler(evaluation, part.node, Objects.requireNonNull(part.evaluated))
                    .of(found, judged, List.copyOf(parts));
            part.result = result;
        }
        return result;
    }
}
