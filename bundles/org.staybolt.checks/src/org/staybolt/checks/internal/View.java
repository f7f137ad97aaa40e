package org.staybolt.checks.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.checks.Basis;
import org.staybolt.checks.Subject;
import org.staybolt.checks.results.Figure;
import org.staybolt.checks.results.Origin;
import org.staybolt.model.file.UnreadableFile;
import org.staybolt.model.schema.Input;

/** A node as one provider sees it: with that provider's letters and links. */
final class View implements Subject {
    final Evaluation evaluation;
    final Node node;

    /** What {@code k} stands for while a member of a series is worked out. */
    @Nullable
    Figure index;

    private final RuleSheet sheet;
    /** Where a solver's reads are noted. */
    private final @Nullable Map<String, Origin.Operand> read;

    View(Evaluation evaluation, Node node, RuleSheet sheet, @Nullable Map<String, Origin.Operand> read) {
        this.evaluation = evaluation;
        this.node = node;
        this.sheet = sheet;
        this.read = read;
    }

    private View of(Node other) {
        return new View(evaluation, other, sheet, read);
    }

    Figure figure(List<String> steps) {
        String first = steps.get(0);
        RuleSheet own = ownSheet();
        List<String> bound = own == null ? null : own.bindings.get(first);
        if (bound != null && steps.size() == 1) {
            return figure(bound);
        }
        if (steps.size() == 1) {
            return single(first, own);
        }
        if (Materials.isMaterial(node, first)) {
            return evaluation.materials.property(node, first, steps.get(1));
        }
        return linked(first, own).figure(steps.subList(1, steps.size()));
    }

    /** This provider's sheet for the node's type, if it serves that type. */
    private @Nullable RuleSheet ownSheet() {
        for (RuleSheet candidate : node.rules.sheets) {
            if (candidate.provider == sheet.provider) {
                return candidate;
            }
        }
        return null;
    }

    private Figure single(String name, @Nullable RuleSheet own) {
        Figure counter = index;
        if (counter != null && name.equals("k")) {
            return counter;
        }
        ValueDefinition lettered = own == null ? null : own.lettered.get(name);
        Figure figure = lettered == null ? evaluation.named(node, name) : evaluation.value(node, lettered);
        if (figure != null) {
            return figure;
        }
        for (RuleSheet other : node.rules.sheets) {
            ValueDefinition step = other.lettered.get(name);
            if (step != null) {
                return evaluation.value(node, step);
            }
        }
        node.requireSound();
        throw new IllegalArgumentException(node.element.eClass().getName() + " has no figure " + name);
    }

    private View linked(String name, @Nullable RuleSheet own) {
        Function<Subject, Optional<Subject>> link = own == null ? null : own.links.get(name);
        if (link != null) {
            return (View) link.apply(this).orElseThrow(() -> new Absent(""));
        }
        Node other = name.equals("parent") ? node.parent : node.child(name);
        if (other == null) {
            node.requireWhole();
            throw new IllegalArgumentException(node.element.eClass().getName() + " has no link " + name);
        }
        return of(other);
    }

    @Override
    public double number(String name) {
        Figure figure = figure(RuleSheet.steps(name));
        Map<String, Origin.Operand> log = read;
        if (log != null) {
            log.putIfAbsent(
                    node.path + "." + name,
                    new Origin.Operand(node.part == node ? name : node.name + "." + name, figure));
        }
        return figure.value();
    }

    @Override
    public boolean has(String name) {
        Input input = node.rules.inputs.get(name);
        if (input != null && input.kind() == Input.Kind.CHOICE) {
            return Inputs.choice(node, input) != null;
        }
        try {
            figure(RuleSheet.steps(name));
            return true;
        } catch (Absent absent) {
            return false;
        }
    }

    @Override
    public boolean is(String name, String option) {
        if (Materials.isMaterial(node, name)) {
            return evaluation.materials.kind(node, name).equals(option);
        }
        Input input = node.rules.inputs.get(name);
        if (input == null || !input.choices().contains(option)) {
            node.requireSound();
            throw new IllegalArgumentException("there is no choice " + name + " with the option " + option);
        }
        return option.equals(Inputs.choice(node, input));
    }

    @Override
    public boolean defines(String name) {
        return node.rules.defines(name);
    }

    @Override
    public List<Subject> inside(EClass type) {
        List<Subject> found = new ArrayList<>();
        collect(node, type, found);
        return found;
    }

    private void collect(Node around, EClass type, List<Subject> found) {
        if (around.rules.mayHold(type)) {
            around.requireWhole();
        }
        for (Node child : around.children) {
            if (type.isInstance(child.element)) {
                found.add(of(child));
            }
            if (!sheet.provider.type().isInstance(child.element)) {
                collect(child, type, found);
            }
        }
    }

    @Override
    public Optional<Subject> enclosing(EClass type) {
        for (Node around = node.parent; around != null; around = around.parent) {
            if (type.isInstance(around.element)) {
                return Optional.of(of(around));
            }
        }
        return Optional.empty();
    }

    @Override
    public Optional<Subject> next() {
        return sibling(node.next);
    }

    @Override
    public Optional<Subject> previous() {
        return sibling(node.previous);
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
        return node.place;
    }

    @Override
    public String name() {
        return node.name;
    }

    @Override
    public boolean isA(EClass type) {
        return type.isInstance(node.element);
    }

    @Override
    public String text(String input) {
        String text = node.typed(input);
        if (text == null) {
            node.requireSound();
            throw new Fault(node, input, input + " is missing");
        }
        return text;
    }

    @Override
    public List<Subject> children(EReference kind) {
        node.requireWhole();
        return node.children.stream()
                .filter(child -> child.kind == kind)
                .<Subject>map(this::of)
                .toList();
    }

    @Override
    @SuppressWarnings("unchecked")
    public <T> T shared(Function<Subject, T> work) {
        Evaluation.Shared shared = evaluation.shared(node, sheet, work);
        Map<String, Origin.Operand> log = read;
        if (log != null) {
            shared.read().forEach(log::putIfAbsent);
        }
        return (T) shared.result();
    }

    @Override
    public RuntimeException refusal(String input, String cause) {
        return input.isEmpty() ? new Fault(node, "", cause) : Fault.inInput(node, input, cause);
    }

    @Override
    public RuntimeException absence(String reason) {
        return new Absent(reason);
    }

    @Override
    public boolean canWorkOut(String name) {
        try {
            return has(name);
        } catch (Fault fault) {
            return false;
        }
    }

    @Override
    public boolean hasKind(String input) {
        try {
            return !evaluation.materials.kind(node, input).isEmpty();
        } catch (Absent absent) {
            return false;
        }
    }

    @Override
    public boolean isTyped(String input) {
        node.requireSound();
        List<String> steps = RuleSheet.steps(input);
        if (steps.size() == 2 && Materials.isMaterial(node, steps.get(0))) {
            return evaluation.materials.of(node, steps.get(0)).own().stream()
                    .anyMatch(material -> material.typed(steps.get(1)) != null);
        }
        return node.typed(input) != null;
    }

    @Override
    public boolean isBoundBy(Basis basis) {
        for (Node around = node; around != null; around = around.parent) {
            if (around.ruleWords().stream().map(Rulebooks::id).anyMatch(basis.id()::equals)) {
                return true;
            }
        }
        return basis.isTheory();
    }

    @Override
    public byte[] file(String input) {
        try {
            return evaluation.attachments.read(text(input).strip());
        } catch (UnreadableFile e) {
            throw refusal(input, String.valueOf(e.getMessage()));
        }
    }
}
