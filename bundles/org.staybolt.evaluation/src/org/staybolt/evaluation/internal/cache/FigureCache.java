package org.staybolt.evaluation.internal.cache;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.evaluation.internal.sheets.AbsentFigure;
import org.staybolt.evaluation.internal.sheets.InputSlot;
import org.staybolt.evaluation.internal.tree.Cell;
import org.staybolt.evaluation.internal.tree.Dependencies;
import org.staybolt.evaluation.internal.tree.InputFault;
import org.staybolt.evaluation.internal.tree.Outcome;
import org.staybolt.evaluation.results.CheckMessage;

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

    private record Postponed(Cell<?> cell, int chainLength) {}

    /** These cells are being worked out, the outermost first. Those of a postponed computation stay in it. */
    private final List<Cell<?>> chain = new ArrayList<>();

    private final Memory memory;
    private final Dependencies readers;
    private int depth;

    /** This is null for the real figures. */
    private final @Nullable Trial trial;

    FigureCache(Memory memory, @Nullable Trial trial) {
        this.trial = trial;
        this.memory = memory;
        readers = memory.readers;
    }

    <T> Outcome<T> get(Cell<T> cell) {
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
        if (cell.waits) {
            readers.noteWaiting();
        }
        if (readers.current instanceof Cell<?> reader) {
            reader.height = Math.max(reader.height, cell.height);
            reader.followsBooks |= cell.followsBooks;
        }
        return Objects.requireNonNull(cell.outcome);
    }

    private void drive(Cell<?> wanted) {
        try {
            compute(wanted);
        } catch (TooDeep deep) {
            resume(wanted, own(deep));
        }
    }

    /** A real figure that lies too deep under a trial is for the real cache to work out. */
    private Cell<?> own(TooDeep deep) {
        if (deep.cache != this) {
            throw deep;
        }
        depth = 0;
        return deep.cell;
    }

    private void resume(Cell<?> wanted, Cell<?> first) {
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

    private <T> void compute(Cell<T> cell) {
        cell.busy = true;
        chain.add(cell);
        depth++;
        Dependencies.Watched outer = readers.current;
        // What a trial reads is put down to the figure that makes the trial.
        readers.current = trial == null ? cell : outer;
        Trial around = memory.trial;
        memory.trial = trial;
        try {
            cell.height = 0;
            cell.followsBooks = false;
            cell.waits = false;
            Outcome<T> outcome = memory.calculator.compute(cell.node, cell.slot);
            boolean tooLong =
                    cell.slot instanceof InputSlot && ++cell.height > LONGEST_CHAIN && outcome instanceof Outcome.Known;
            cell.outcome = tooLong
                    ? Outcome.faulty(InputFault.inInput(
                            cell.node, cell.slot.name(), CheckMessage.REFERENCE_CHAIN_TOO_LONG.with(LONGEST_CHAIN)))
                    : outcome;
        } catch (AbsentFigure absent) {
            cell.outcome = Outcome.absent(absent);
        } catch (InputFault fault) {
            cell.outcome = Outcome.faulty(fault);
        } catch (TooDeep | OutOfMemoryError e) {
            throw e;
        } catch (Exception | Error e) {
            cell.outcome = Outcome.faulty(InputFault.ofProvider(cell.node, e));
        } finally {
            readers.current = outer;
            memory.trial = around;
        }
        depth--;
        chain.remove(chain.size() - 1).busy = false;
    }

    /** Blames an input that was typed, since only that can be mended. */
    private InputFault cycle(Cell<?> again) {
        List<Cell<?>> loop = new ArrayList<>(chain.subList(chain.lastIndexOf(again), chain.size()));
        Cell<?> blamed = loop.stream()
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
