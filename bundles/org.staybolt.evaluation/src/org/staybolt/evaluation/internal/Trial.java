package org.staybolt.evaluation.internal;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import org.staybolt.results.Figure;
import org.staybolt.results.Origin;

/**
 * One part and all that is inside it, worked out anew with a factor on some inputs. Nothing of it is kept, and everything outside the
 * part stays as it is.
 */
final class Trial {
    private final Evaluation evaluation;
    private final Node scope;
    private final BiPredicate<Node, InputSlot> scaled;
    private final double factor;
    private final FigureCache cache;
    private final Map<Node, Map<Slot, FigureCache.Cell>> cells = new IdentityHashMap<>();

    Trial(Evaluation evaluation, Node scope, BiPredicate<Node, InputSlot> scaled, double factor) {
        this.evaluation = evaluation;
        this.scope = scope;
        this.scaled = scaled;
        this.factor = factor;
        cache = new FigureCache(evaluation, this);
    }

    /** Gives the work this trial's figures in place of the real ones. */
    <T> T run(Supplier<T> work) {
        evaluation.trial = this;
        try {
            return work.get();
        } finally {
            evaluation.trial = null;
        }
    }

    /** @return an {@link Outcome}, or the result of shared work */
    Object outcome(Node node, Slot slot, FigureCache.Cell real) {
        Node around = node;
        while (around != null && around != scope) {
            around = around.parent;
        }
        if (around == null
                || slot instanceof Evaluation.SharedWork
                        && evaluation.real(real) instanceof Evaluation.Shared work
                        && work.reads().isEmpty()) {
            // Work that reads no figure, as the reading of a file does, is not done again.
            return evaluation.real(real);
        }
        if (slot instanceof InputSlot input && scaled.test(node, input)) {
            Object outcome = evaluation.real(real);
            return outcome instanceof Figure figure
                    ? figure.reworked(figure.quantity().with(factor * figure.value()), new Origin.Standard())
                    : outcome;
        }
        return cache.get(cells.computeIfAbsent(node, key -> new IdentityHashMap<>())
                .computeIfAbsent(slot, key -> new FigureCache.Cell(node, slot)));
    }
}
