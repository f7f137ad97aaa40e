package org.staybolt.evaluation.internal;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.Origin;

/**
 * One part and all that is inside it, worked out anew with a factor on some inputs. Nothing of it is kept, and everything outside the
 * part stays as it is. A trial may also put the limits of practice in place of those of the books, throughout the machine.
 */
final class Trial {
    private final Evaluation evaluation;
    final boolean byPractice;
    private final @Nullable Node scope;
    private final BiPredicate<Node, InputSlot> scaled;
    private final double factor;
    private final FigureCache cache;
    private final Map<Node, Map<Slot, FigureCache.Cell>> cells = new IdentityHashMap<>();

    Trial(Evaluation evaluation, Node scope, BiPredicate<Node, InputSlot> scaled, double factor) {
        this(evaluation, scope, scaled, factor, false);
    }

    /** The figures that the evaluation has now, but with the limits of practice. */
    static Trial byPractice(Evaluation evaluation) {
        Trial now = evaluation.trial;
        return now == null
                ? new Trial(evaluation, null, (node, slot) -> false, 1, true)
                : new Trial(evaluation, now.scope, now.scaled, now.factor, true);
    }

    private Trial(
            Evaluation evaluation,
            @Nullable Node scope,
            BiPredicate<Node, InputSlot> scaled,
            double factor,
            boolean byPractice) {
        this.byPractice = byPractice;
        this.evaluation = evaluation;
        this.scope = scope;
        this.scaled = scaled;
        this.factor = factor;
        cache = new FigureCache(evaluation, this);
    }

    /** Gives the work this trial's figures in place of the real ones. */
    <T> T run(Supplier<T> work) {
        Trial before = evaluation.trial;
        evaluation.trial = this;
        try {
            return work.get();
        } finally {
            evaluation.trial = before;
        }
    }

    /** @return an {@link Outcome}, or the result of shared work */
    Object outcome(Node node, Slot slot, FigureCache.Cell real) {
        if (!isInScope(node)
                || slot instanceof Evaluation.SharedWork
                        && evaluation.real(real) instanceof Evaluation.Shared work
                        && work.reads().isEmpty()) {
            // Work that reads no figure, as the reading of a file does, is not done again.
            Object outcome = evaluation.real(real);
            return differsByPractice(node, slot, real) ? own(node, slot) : outcome;
        }
        if (slot instanceof InputSlot input && scaled.test(node, input)) {
            Object outcome = evaluation.real(real);
            return outcome instanceof Figure figure
                    ? figure.reworked(figure.quantity().with(factor * figure.value()), new Origin.Standard())
                    : outcome;
        }
        return own(node, slot);
    }

    private boolean isInScope(Node node) {
        Node around = node;
        while (around != null && around != scope) {
            around = around.parent;
        }
        return around != null;
    }

    /** A size that the user or a design has worked out from the books' limits stays as it is. */
    private boolean differsByPractice(Node node, Slot slot, FigureCache.Cell real) {
        return byPractice
                && real.followsBooks
                && !(slot instanceof InputSlot input && node.typed(input) != null)
                && !(slot instanceof ValueDefinition value && value.isSize);
    }

    private Object own(Node node, Slot slot) {
        return cache.get(cells.computeIfAbsent(node, key -> new IdentityHashMap<>())
                .computeIfAbsent(slot, key -> new FigureCache.Cell(node, slot)));
    }
}
