package org.staybolt.evaluation.internal.cache;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.evaluation.internal.sheets.InputSlot;
import org.staybolt.evaluation.internal.sheets.ValueDefinition;
import org.staybolt.evaluation.internal.tree.Cell;
import org.staybolt.evaluation.internal.tree.Node;
import org.staybolt.evaluation.internal.tree.Outcome;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.Origin;

/**
 * One part and all that is inside it, worked out anew with a factor on some inputs. Nothing of it is kept, and everything outside the
 * part stays as it is. A trial may also put the limits of practice in place of those of the books, throughout the machine.
 */
public final class Trial {
    private final Memory memory;
    final boolean byPractice;
    private final @Nullable Node scope;
    private final BiPredicate<Node, InputSlot> scaled;
    private final double factor;
    private final FigureCache cache;
    /** For each real cell that the trial has worked out anew, this holds the trial's own. */
    private final Map<Cell<?>, Cell<?>> cells = new IdentityHashMap<>();

    public Trial(Memory memory, Node scope, BiPredicate<Node, InputSlot> scaled, double factor) {
        this(memory, scope, scaled, factor, false);
    }

    /** Makes a trial with the figures that the memory has now, but with the limits of practice. */
    public static Trial byPractice(Memory memory) {
        Trial now = memory.trial;
        return now == null
                ? new Trial(memory, null, (node, slot) -> false, 1, true)
                : new Trial(memory, now.scope, now.scaled, now.factor, true);
    }

    private Trial(
            Memory memory,
            @Nullable Node scope,
            BiPredicate<Node, InputSlot> scaled,
            double factor,
            boolean byPractice) {
        this.byPractice = byPractice;
        this.memory = memory;
        this.scope = scope;
        this.scaled = scaled;
        this.factor = factor;
        cache = new FigureCache(memory, this);
    }

    /** Gives the work this trial's figures in place of the real ones. */
    public <T> T run(Supplier<T> work) {
        Trial before = memory.trial;
        memory.trial = this;
        try {
            return work.get();
        } finally {
            memory.trial = before;
        }
    }

    /** Gives what a real cell holds in this trial. */
    <T> Outcome<T> outcome(Cell<T> real) {
        if (!isInScope(real.node) || real.slot.mayBeReused() && readsNoFigure(real)) {
            Outcome<T> outcome = memory.real.get(real);
            return differsByPractice(real) ? own(real) : outcome;
        }
        return real.slot instanceof InputSlot input && scaled.test(real.node, input)
                ? scale(memory.real.get(real))
                : own(real);
    }

    /** Work that reads no figure, as the reading of a file does, is not done again. */
    private <T> boolean readsNoFigure(Cell<T> real) {
        return memory.real.get(real) instanceof Outcome.Known<T> known && real.slot.readsNoFigure(known.value());
    }

    @SuppressWarnings("unchecked")
    private <T> Outcome<T> scale(Outcome<T> input) {
        return input instanceof Outcome.Known<T> known && known.value() instanceof Figure figure
                ? (Outcome<T>) Outcome.of(
                        figure.reworked(figure.quantity().with(factor * figure.value()), new Origin.Standard()))
                : input;
    }

    private boolean isInScope(Node node) {
        Node around = node;
        while (around != null && around != scope) {
            around = around.parent;
        }
        return around != null;
    }

    /** A size that the user or a design has worked out from the books' limits stays as it is. */
    private boolean differsByPractice(Cell<?> real) {
        return byPractice
                && real.followsBooks
                && !(real.slot instanceof InputSlot input && real.node.typed(input) != null)
                && !(real.slot instanceof ValueDefinition value && value.isSize);
    }

    @SuppressWarnings("unchecked")
    private <T> Outcome<T> own(Cell<T> real) {
        return cache.get((Cell<T>) cells.computeIfAbsent(real, key -> new Cell<T>(real.node, real.slot)));
    }
}
