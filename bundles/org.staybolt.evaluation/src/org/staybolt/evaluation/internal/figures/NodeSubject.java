package org.staybolt.evaluation.internal.figures;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.checks.Basis;
import org.staybolt.checks.Duty;
import org.staybolt.checks.Headroom;
import org.staybolt.checks.Role;
import org.staybolt.checks.Subject;
import org.staybolt.checks.Weight;
import org.staybolt.evaluation.internal.sheets.AbsentFigure;
import org.staybolt.evaluation.internal.sheets.InputSlot;
import org.staybolt.evaluation.internal.sheets.InspectedPart;
import org.staybolt.evaluation.internal.sheets.NameResolver;
import org.staybolt.evaluation.internal.sheets.RuleSheet;
import org.staybolt.evaluation.internal.sheets.Rulebooks;
import org.staybolt.evaluation.internal.tree.InputFault;
import org.staybolt.evaluation.internal.tree.Node;
import org.staybolt.evaluation.internal.tree.Outcome;
import org.staybolt.evaluation.results.CheckMessage;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.materials.library.MaterialVocabulary;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.file.UnreadableFile;
import org.staybolt.model.schema.Input;
import org.staybolt.units.Measure;
import org.staybolt.units.messages.Message;

/** A node as one provider sees it: with that provider's letters and links. */
public final class NodeSubject implements InspectedPart {
    public final Evaluation evaluation;
    public final Node node;

    /** The letter {@code k} stands for this while a member of a series is worked out. */
    @Nullable
    Figure index;

    private final RuleSheet sheet;
    /** A solver's reads are noted here. */
    private final @Nullable SolverInputs read;

    public NodeSubject(Evaluation evaluation, Node node, RuleSheet sheet, @Nullable SolverInputs read) {
        this.evaluation = evaluation;
        this.node = node;
        this.sheet = sheet;
        this.read = read;
    }

    public NodeSubject of(Node other) {
        return new NodeSubject(evaluation, other, sheet, read);
    }

    public Outcome<Figure> outcome(String name) {
        return Targets.follow(this, targets().of(name));
    }

    /** Gives the part's names with this provider's letters and links, if it serves the node's type. */
    private NameResolver targets() {
        if (sheet.book == node.rules) {
            return sheet.targets;
        }
        List<RuleSheet> sheets = node.rules.sheets;
        for (int i = 0; i < sheets.size(); i++) {
            if (sheets.get(i).provider == sheet.provider) {
                return sheets.get(i).targets;
            }
        }
        return node.rules.targets;
    }

    @Override
    public double number(String name) {
        Figure figure = outcome(name).require();
        SolverInputs log = read;
        if (log != null) {
            log.note(node, name, figure);
        }
        return figure.value();
    }

    @Override
    public boolean has(String name) {
        Input input = node.rules.input(name);
        if (input != null && input.kind() == Input.Kind.CHOICE) {
            return Inputs.choice(node, input) != null;
        }
        if (input != null && input.kind() == Input.Kind.PART) {
            return NamedParts.find(evaluation, node, input) != null;
        }
        try {
            return outcome(name).unlessLacking() != null;
        } catch (AbsentFigure absent) {
            if (absent.unknown) {
                throw absent;
            }
            return false;
        }
    }

    @Override
    public boolean is(String name, String option) {
        if (node.rules.isMaterial(name)) {
            require(evaluation.library.kinds().contains(option), "material of the kind", option);
            return evaluation.materials.kind(node, name).equals(option);
        }
        Input input = node.rules.input(name);
        if (input == null || !input.choices().contains(option)) {
            node.requireSound();
            throw new IllegalArgumentException("there is no choice " + name + " with the option " + option);
        }
        return option.equals(Inputs.choice(node, input));
    }

    @Override
    public boolean defines(String name) {
        return node.rules.names.forProviders(name) != null;
    }

    @Override
    public boolean plays(Role role) {
        return evaluation.plays(node, role);
    }

    @Override
    public Optional<Subject> part(String name) {
        Input input = node.rules.input(name, Input.Kind.PART);
        if (input == null) {
            throw mistake("input " + name + " that names a part");
        }
        Node named = NamedParts.find(evaluation, node, input);
        return named == null ? Optional.empty() : Optional.of(of(named));
    }

    /** Makes the exception for a wrong name that a provider's code has given as a string. */
    private RuntimeException mistake(String what) {
        node.requireSound();
        return new IllegalArgumentException(node.element.eClass().getName() + " has no " + what);
    }

    /** A mistyped name would otherwise only answer no. */
    private void require(boolean known, String kind, String name) {
        if (!known) {
            throw mistake(kind + " " + name);
        }
    }

    @Override
    public List<Subject> inside(EClass type) {
        List<Subject> found = new ArrayList<>();
        collect(node, type, found);
        return found;
    }

    private void collect(Node around, EClass type, List<Subject> found) {
        if (!around.isWhole() && around.rules.mayHold(type)) {
            around.requireWhole();
        }
        for (Node child : around.children()) {
            if (child.rules.isA(type)) {
                found.add(of(child));
            }
            if ((!child.children().isEmpty() || !child.isWhole()) && !child.rules.isA(sheet.served)) {
                collect(child, type, found);
            }
        }
    }

    @Override
    public Optional<Subject> enclosing(EClass type) {
        return nearest(around -> around.rules.isA(type));
    }

    @Override
    public Optional<Subject> enclosing(Role role) {
        return nearest(around -> of(around).plays(role));
    }

    /** Finds the nearest part around this one that meets a condition. */
    public Optional<Subject> nearest(Predicate<Node> wanted) {
        for (Node around = node.parent; around != null; around = around.parent) {
            if (wanted.test(around)) {
                return Optional.of(of(around));
            }
        }
        return Optional.empty();
    }

    @Override
    public List<Subject> parts(Predicate<Subject> wanted, Predicate<Subject> closed) {
        List<Subject> found = new ArrayList<>();
        if (isA(ModelPackage.Literals.GROUP)) {
            collectParts(this, wanted, closed, found);
        }
        return found;
    }

    private static void collectParts(
            Subject assembly, Predicate<Subject> wanted, Predicate<Subject> closed, List<Subject> found) {
        for (Subject part : assembly.children(ModelPackage.Literals.GROUP__PARTS)) {
            if (wanted.test(part)) {
                found.add(part);
            }
            if (part.isA(ModelPackage.Literals.GROUP) && !closed.test(part)) {
                collectParts(part, wanted, closed, found);
            }
        }
    }

    @Override
    public Optional<Subject> next() {
        return sibling(node.next());
    }

    @Override
    public Optional<Subject> previous() {
        return sibling(node.previous());
    }

    private Optional<Subject> sibling(@Nullable Node sibling) {
        Node parent = node.parent;
        if (parent != null) {
            parent.requireWhole();
        }
        return sibling == null ? Optional.empty() : Optional.of(of(sibling));
    }

    @Override
    public int place() {
        return node.place();
    }

    @Override
    public String name() {
        return node.name;
    }

    @Override
    public boolean isA(EClass type) {
        return node.rules.isA(type);
    }

    @Override
    public String text(String input) {
        require(node.rules.input(input) != null, "input", input);
        String text = node.typed(input);
        if (text == null) {
            node.requireSound();
            throw InputFault.missing(node, input);
        }
        return text;
    }

    @Override
    public List<Subject> children(EReference kind) {
        node.requireWhole();
        return new ChildList(this, node.children(kind));
    }

    @Override
    public <T> T shared(Function<Subject, T> work) {
        SharedWork.Result<T> shared =
                evaluation.outcome(node, new SharedWork<>(sheet, work)).require();
        SolverInputs log = read;
        if (log != null) {
            log.include(shared.reads());
        }
        return shared.value();
    }

    @Override
    public <P extends Record, R> R solve(Function<P, R> solver, P problem) {
        return evaluation.slowWork.solve(solver, problem);
    }

    @Override
    public InputFault refusal(String input, String cause) {
        Message message = CheckMessage.IMPOSSIBLE_INPUT.with(cause);
        return input.isEmpty() ? new InputFault(node, "", message) : InputFault.inInput(node, input, message);
    }

    @Override
    public RuntimeException absence(String reason) {
        return new AbsentFigure(reason);
    }

    @Override
    public boolean canWorkOut(String name) {
        try {
            return has(name);
        } catch (InputFault | AbsentFigure spoilt) {
            return false;
        }
    }

    @Override
    public boolean hasKind(String input) {
        require(node.rules.isMaterial(input), "material input", input);
        try {
            return !evaluation.materials.kind(node, input).isEmpty();
        } catch (AbsentFigure absent) {
            return false;
        }
    }

    @Override
    public boolean isTyped(String input) {
        node.requireSound();
        int dot = input.indexOf('.');
        if (dot > 0 && node.rules.isMaterial(input.substring(0, dot))) {
            require(MaterialVocabulary.isInput(input.substring(dot + 1)), "material property", input);
            return evaluation.materials.of(node, input.substring(0, dot)).isTyped(input.substring(dot + 1));
        }
        require(node.rules.names.declares(input), "input", input);
        return node.typed(input) != null;
    }

    @Override
    public boolean isBoundBy(Basis basis) {
        for (Node around = isProofTest() ? null : node; around != null; around = around.parent) {
            for (String word : around.ruleWords()) {
                if (Rulebooks.id(word).equals(basis.id())) {
                    return true;
                }
            }
        }
        return basis.isTheory();
    }

    @Override
    public boolean isHeldToBooks() {
        return LimitSet.of(evaluation, node) == LimitSet.BOOKS;
    }

    @Override
    public Duty duty() {
        return evaluation.duty(node);
    }

    @Override
    public byte[] file(String input) {
        try {
            return evaluation.attachments.read(text(input).strip());
        } catch (UnreadableFile e) {
            throw InputFault.inInput(node, input, e.message());
        }
    }

    @Override
    public boolean isProofTest() {
        return evaluation.loadCase.isProof();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NodeSubject subject && subject.node == node;
    }

    @Override
    public int hashCode() {
        return node.hashCode();
    }

    @Override
    public String path() {
        return node.path;
    }

    @Override
    public boolean follows(String name, Subject other) {
        return outcome(name).require().follows(other.path());
    }

    @Override
    public Optional<Headroom> mostOf(Measure measure, List<Subject> parts) {
        return search((inner, slot) -> slot.input.measure() == measure, true, parts);
    }

    @Override
    public Optional<Headroom> leastOf(String input, List<Subject> parts) {
        require(node.rules.input(input, Input.Kind.QUANTITY) != null, "quantity input", input);
        return search((inner, slot) -> inner == node && slot.name().equals(input), false, parts);
    }

    private Optional<Headroom> search(BiPredicate<Node, InputSlot> scaled, boolean raising, List<Subject> parts) {
        List<Node> judged =
                parts.stream().map(part -> ((NodeSubject) part).node).toList();
        return evaluation
                .headroom
                .find(evaluation, new HeadroomFinder.Question(node, scaled, raising, judged))
                .map(found -> {
                    SolverInputs log = read;
                    if (log != null) {
                        log.note(
                                found.part(),
                                found.check().demand().letter(),
                                found.check().demand().figure());
                    }
                    return new Headroom(
                            found.factor(), of(found.part()), found.check().label());
                });
    }

    @Override
    public Weight weigh(Predicate<Subject> apart) {
        return evaluation.weigher.weigh(evaluation, node, inner -> apart.test(of(inner)), read);
    }

    @Override
    public Optional<String> whyNoMass() {
        return Optional.of(evaluation.weigher.lack(evaluation, node)).filter(lack -> !lack.isEmpty());
    }

    @Override
    public LocalDate today() {
        return evaluation.today;
    }

    @Override
    public String words(double amount, Measure measure) {
        return evaluation.units().unit(measure).format(amount, 4);
    }

    @Override
    public boolean followsCase(String name) {
        return outcome(name) instanceof Outcome.Known<Figure> known && evaluation.loadCase.reaches(known.value());
    }

    @Override
    public Optional<String> belowMachine(InputSlot input) {
        return TypedLoads.belowMachine(evaluation, node, input);
    }

    @Override
    public Optional<String> below(InputSlot input, String figure, String what) {
        return TypedLoads.below(evaluation, node, input, () -> outcome(figure), what);
    }

    @Override
    public Optional<String> ambiguity(String input) {
        return NamedParts.doubt(this, input);
    }
}
