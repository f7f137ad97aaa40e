package org.staybolt.evaluation.internal.sheets;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.checks.Duty;
import org.staybolt.materials.limits.StressKind;
import org.staybolt.model.schema.Input;

/** Looks up what each name means to one provider in one type. A name is looked up once, for all parts and threads. */
public final class NameResolver {
    private final Rulebook book;
    private final @Nullable RuleSheet own;
    private final Map<String, Target> known = new ConcurrentHashMap<>();

    /** @param own null for a provider that does not serve the type */
    NameResolver(Rulebook book, @Nullable RuleSheet own) {
        this.book = book;
        this.own = own;
    }

    public Target of(String name) {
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
        return name.equals("k") ? new Target.Counter(single(name)) : single(name);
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
            return new Target.Property(input, kind.property());
        }
        LimitSlot.Request request = new LimitSlot.Request(input, kind, letter.isEmpty() ? kind.letter() : letter, duty);
        return new Target.Own(book.limitSlots.computeIfAbsent(request, LimitSlot::new));
    }

    private Target single(String name) {
        RuleSheet sheet = own;
        FigureSlot lettered = sheet == null ? null : sheet.lettered.get(name);
        FigureSlot found = lettered == null ? book.names.forProviders(name) : lettered;
        return found == null ? new Target.Undeclared(name) : new Target.Own(found);
    }

    private Target dotted(String first, String rest) {
        if (book.isMaterial(first)) {
            return new Target.Property(first, rest);
        }
        RuleSheet sheet = own;
        RuleSheet.Link link = sheet == null ? null : sheet.links.get(first);
        if (link != null) {
            return new Target.Linked(link.target(), AbsentFigure.PLAIN, rest);
        }
        return book.input(first, Input.Kind.PART) == null
                ? new Target.InRelative(first, rest)
                : new Target.Linked(part -> part.part(first), new AbsentFigure(first + " is not given", first), rest);
    }
}
