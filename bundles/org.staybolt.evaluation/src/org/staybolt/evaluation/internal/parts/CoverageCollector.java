package org.staybolt.evaluation.internal.parts;

import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.TreeSet;
import org.staybolt.checks.Basis;
import org.staybolt.evaluation.internal.figures.LimitSet;
import org.staybolt.evaluation.internal.sheets.Rulebook;
import org.staybolt.evaluation.internal.tree.Node;
import org.staybolt.evaluation.results.Coverage;

/** Gathers the limits and rules that a machine's parts are held to, and what their types leave unchecked. */
final class CoverageCollector {
    private final Set<LimitSet> limits = EnumSet.noneOf(LimitSet.class);
    private final Set<String> rules = new TreeSet<>();
    private final Set<Rulebook> types = new LinkedHashSet<>();

    void add(Node part, PartEvaluation evaluated) {
        types.add(part.rules);
        LimitSet held = evaluated.limits;
        if (held != null) {
            limits.add(held);
            rules.addAll(evaluated.binding);
        }
    }

    Coverage coverage() {
        return new Coverage(
                limits.stream().map(LimitSet::id).toList(),
                rules.stream()
                        .filter(id -> !id.isEmpty() && !id.equals(Basis.THEORY.id()))
                        .toList(),
                types.stream()
                        .flatMap(type -> type.notChecked().stream())
                        .distinct()
                        .toList());
    }
}
