package org.staybolt.evaluation.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.checks.Duty;
import org.staybolt.checks.Subject;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.model.schema.Input;

/** What each name means to one provider in one type. A name is looked up once, for all parts and threads. */
final class NameResolver {
    /** The way from a part to the outcome of one name. */
    interface Target {
        Object from(NodeSubject part);
    }

    private final Rulebook book;
    private final @Nullable RuleSheet own;
    private final Map<String, Target> known = new ConcurrentHashMap<>();

    /** @param own null for a provider that does not serve the type */
    NameResolver(Rulebook book, @Nullable RuleSheet own) {
        this.book = book;
        this.own = own;
    }

    Target of(String name) {
        Target target = known.get(name);
        if (target == null) {
            target = resolve(name);
            known.put(name, target);
        }
        return target;
    }

    private Target resolve(String name) {
        RuleSheet sheet = own;
        String bound = sheet == null ? null : sheet.bindings.get(name);
        if (sheet != null && bound != null) {
            return isLimit(bound) ? limit(bound, name, sheet.duties.get(name)) : of(bound);
        }
        if (isLimit(name)) {
            return limit(name, "", null);
        }
        int dot = name.indexOf('.');
        if (dot >= 0) {
            return dotted(name.substring(0, dot), name.substring(dot + 1));
        }
        Target single = single(name);
        return !name.equals("k")
                ? single
                : part -> {
                    Figure counter = part.index;
                    return counter == null ? single.from(part) : counter;
                };
    }

    boolean isLimit(String name) {
        int dot = name.indexOf('.');
        return dot > 0
                && book.isMaterial(name.substring(0, dot))
                && StressKind.named(name.substring(dot + 1)).isPresent();
    }

    /** @param duty null for the part's own */
    private Target limit(String name, String letter, @Nullable Duty duty) {
        String input = name.substring(0, name.indexOf('.'));
        StressKind kind = StressKind.named(name.substring(input.length() + 1)).orElseThrow();
        if (duty == Duty.AS_LISTED) {
            return dotted(input, kind.property);
        }
        String shown = letter.isEmpty() ? kind.letter : letter;
        LimitSlot slot = book.limitSlots.computeIfAbsent(
                List.of(name, shown, Optional.ofNullable(duty)), key -> new LimitSlot(input, kind, shown, duty));
        return part -> part.evaluation.outcomeOfUnnumbered(part.node, slot);
    }

    private Target single(String name) {
        RuleSheet sheet = own;
        Slot slot = sheet == null ? null : sheet.lettered.get(name);
        Slot found = slot == null ? book.declared(name) : slot;
        return found != null ? part -> part.evaluation.outcome(part.node, found) : part -> undeclared(part, name);
    }

    private Object undeclared(NodeSubject part, String name) {
        part.node.requireSound();
        throw new IllegalArgumentException(book.type.getName() + " has no input, value or shared step " + name);
    }

    private Target dotted(String first, String rest) {
        if (book.isMaterial(first)) {
            return part -> part.evaluation.materials.property(part.node, first, rest);
        }
        RuleSheet sheet = own;
        Function<Subject, Optional<Subject>> link = sheet == null ? null : sheet.links.get(first);
        if (link != null || book.input(first, Input.Kind.PART) != null) {
            return part -> {
                Optional<Subject> linked = link == null ? part.part(first) : link.apply(part);
                return linked.isPresent()
                        ? ((NodeSubject) linked.get()).outcome(rest)
                        : link == null ? new AbsentFigure(first + " is not given", first) : AbsentFigure.PLAIN;
            };
        }
        boolean parent = first.equals("parent");
        return part -> {
            Node other = parent ? part.node.parent : part.node.child(first);
            if (other == null) {
                part.node.requireWhole();
                throw new IllegalArgumentException(part.node.element.eClass().getName() + " has no link " + first);
            }
            return part.of(other).outcome(rest);
        };
    }
}
