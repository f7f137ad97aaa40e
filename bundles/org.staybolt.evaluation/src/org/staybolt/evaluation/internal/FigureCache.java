package org.staybolt.evaluation.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.evaluation.results.CheckMessage;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.model.schema.Tree;

/**
 * Works each figure out once, when it is first asked for, and finds cycles.
 *
 * <p>A chain of references may be longer than the Java stack allows. So a figure that lies too deep is not computed
 * there: the computation unwinds, does that figure first, and starts again.
 */
final class FigureCache {
    private static final int DEEPEST = 100;
    private static final int LONGEST_CYCLE_SHOWN = 12;
    private static final int LONGEST_CHAIN = 20_000;

    /** One figure or shared result of one node: waiting, being worked out, or done. */
    static final class Cell extends Dependencies.Watched {
        final Slot slot;
        private final Node node;
        private boolean busy;

        /** The most inputs in a chain that ends here. */
        private int height;

        private @Nullable Object outcome;

        /** Whether it could be different under the limits of practice. */
        boolean followsBooks;

        Cell(Node node, Slot slot) {
            this.node = node;
            this.slot = slot;
        }

        @Override
        void forget() {
            outcome = null;
        }

        private String path() {
            return Tree.join(node.part.path, node.listed(slot.name()));
        }
    }

    static final class TooDeep extends Error {
        private static final long serialVersionUID = 1L;

        private final transient Cell cell;
        private final transient FigureCache cache;

        TooDeep(Cell cell, FigureCache cache) {
            super(null, null, false, false);
            this.cell = cell;
            this.cache = cache;
        }
    }

    private record Postponed(Cell cell, int chainLength) {}

    /** The cells being worked out, outermost first. Those of a postponed computation stay in it. */
    private final List<Cell> chain = new ArrayList<>();

    private final Evaluation evaluation;
    private final Dependencies readers;
    private int depth;

    /** Null for the real figures. */
    private final @Nullable Trial trial;

    FigureCache(Evaluation evaluation, @Nullable Trial trial) {
        this.trial = trial;
        this.evaluation = evaluation;
        readers = evaluation.readers;
    }

    /** @return an {@link Outcome} */
    Object get(Cell cell) {
        if (trial == null) {
            readers.read(cell);
        }
        if (cell.outcome == null) {
            if (cell.busy) {
                throw cycle(cell);
            } else if (depth == 0) {
                drive(cell);
            } else if (depth >= DEEPEST) {
                throw new TooDeep(cell, this);
            } else {
                compute(cell);
            }
        }
        if (readers.current instanceof Cell reader) {
            reader.height = Math.max(reader.height, cell.height);
            reader.followsBooks |= cell.followsBooks;
        }
        return Objects.requireNonNull(cell.outcome);
    }

    private void drive(Cell wanted) {
        try {
            compute(wanted);
        } catch (TooDeep deep) {
            resume(wanted, own(deep));
        }
    }

    /** A real figure that lies too deep under a trial is for the real cache to work out. */
    private Cell own(TooDeep deep) {
        if (deep.cache != this) {
            throw deep;
        }
        depth = 0;
        return deep.cell;
    }

    private void resume(Cell wanted, Cell first) {
        Deque<Postponed> waiting = new ArrayDeque<>();
        waiting.push(new Postponed(wanted, 0));
        waiting.push(new Postponed(first, chain.size()));
        while (!waiting.isEmpty()) {
            Postponed next = waiting.getFirst();
            while (chain.size() > next.chainLength()) {
                chain.remove(chain.size() - 1).busy = false;
            }
            try {
                compute(next.cell());
                waiting.pop();
            } catch (TooDeep deep) {
                waiting.push(new Postponed(own(deep), chain.size()));
            }
        }
    }

    private void compute(Cell cell) {
        cell.busy = true;
        chain.add(cell);
        depth++;
        Dependencies.Watched outer = readers.current;
        // What a trial reads is put down to the figure that makes the trial.
        readers.current = trial == null ? cell : outer;
        Trial around = evaluation.trial;
        evaluation.trial = trial;
        try {
            cell.height = 0;
            cell.followsBooks = false;
            Object outcome = cell.slot.compute(evaluation, cell.node);
            boolean tooLong =
                    cell.slot instanceof InputSlot && ++cell.height > LONGEST_CHAIN && outcome instanceof Figure;
            cell.outcome = tooLong
                    ? InputFault.inInput(
                            cell.node, cell.slot.name(), CheckMessage.REFERENCE_CHAIN_TOO_LONG.with(LONGEST_CHAIN))
                    : outcome;
        } catch (AbsentFigure | InputFault e) {
            cell.outcome = e;
        } catch (TooDeep | OutOfMemoryError e) {
            throw e;
        } catch (Exception | Error e) {
            cell.outcome = InputFault.ofProvider(cell.node, e);
        } finally {
            readers.current = outer;
            evaluation.trial = around;
        }
        depth--;
        chain.remove(chain.size() - 1).busy = false;
    }

    /** Blames an input that was typed, since only that can be mended. */
    private InputFault cycle(Cell again) {
        List<Cell> loop = new ArrayList<>(chain.subList(chain.lastIndexOf(again), chain.size()));
        Cell blamed = loop.stream()
                .filter(cell -> cell.slot instanceof InputSlot && cell.node.typed(cell.slot.name()) != null)
                .min(Comparator.comparing(Cell::path))
                .orElse(again);
        Collections.rotate(loop, -loop.indexOf(blamed));
        String shown = loop.stream()
                .filter(cell -> !cell.slot.name().isEmpty())
                .limit(LONGEST_CYCLE_SHOWN)
                .map(Cell::path)
                .collect(Collectors.joining(" → "));
        String gap = loop.size() > LONGEST_CYCLE_SHOWN ? " → … → " : " → ";
        return InputFault.inInput(
                blamed.node, blamed.slot.name(), CheckMessage.CYCLE.with(shown + gap + blamed.path()));
    }
}
