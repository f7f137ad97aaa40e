package org.staybolt.checks.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.model.schema.Tree;

/**
 * Works each figure out once, when it is first asked for, and finds cycles.
 *
 * <p>A chain of references may be longer than the Java stack allows. So a figure that lies too deep is not computed
 * there: the computation unwinds, does that figure first, and starts again.
 */
final class Cells {
    private static final int DEEPEST = 100;
    private static final int LONGEST_CYCLE_SHOWN = 12;
    private static final int LONGEST_CHAIN = 20_000;

    /** One figure or shared result of one node: waiting, being worked out, or done. */
    static final class Cell extends Readers.Watched {
        private final Node node;
        private final String name;
        private final boolean input;
        private final Supplier<?> work;
        private boolean busy;
        /** The most inputs in a chain that ends here. */
        private int height;

        private @Nullable Object result;
        private @Nullable RuntimeException failure;

        Cell(Node node, String name, boolean input, Supplier<?> work) {
            this.node = node;
            this.name = name;
            this.input = input;
            this.work = work;
        }

        @Override
        void forget() {
            result = null;
            failure = null;
        }

        private String path() {
            return Tree.join(node.part.path, node.listed(name));
        }
    }

    private static final class TooDeep extends Error {
        private static final long serialVersionUID = 1L;

        private final transient Cell cell;

        TooDeep(Cell cell) {
            super(null, null, false, false);
            this.cell = cell;
        }
    }

    private record Postponed(Cell cell, int chainLength) {}

    /** The cells being worked out, outermost first. Those of a postponed computation stay in it. */
    private final List<Cell> chain = new ArrayList<>();

    private final Readers readers;
    private int depth;

    Cells(Readers readers) {
        this.readers = readers;
    }

    /** Throws {@link Absent} or {@link Fault} if there is no figure. */
    Object get(Cell cell) {
        readers.read(cell);
        if (cell.result == null && cell.failure == null) {
            if (cell.busy) {
                throw cycle(cell);
            } else if (depth == 0) {
                drive(cell);
            } else if (depth >= DEEPEST) {
                throw new TooDeep(cell);
            } else {
                compute(cell);
            }
        }
        if (readers.current instanceof Cell reader) {
            reader.height = Math.max(reader.height, cell.height);
        }
        Object result = cell.result;
        if (result == null) {
            throw Objects.requireNonNull(cell.failure);
        }
        return result;
    }

    private void drive(Cell wanted) {
        Deque<Postponed> waiting = new ArrayDeque<>();
        waiting.push(new Postponed(wanted, 0));
        while (!waiting.isEmpty()) {
            Postponed next = waiting.getFirst();
            while (chain.size() > next.chainLength()) {
                chain.remove(chain.size() - 1).busy = false;
            }
            try {
                compute(next.cell());
                waiting.pop();
            } catch (TooDeep deep) {
                depth = 0;
                waiting.push(new Postponed(deep.cell, chain.size()));
            }
        }
    }

    private void compute(Cell cell) {
        cell.busy = true;
        chain.add(cell);
        depth++;
        Readers.Watched outer = readers.current;
        readers.current = cell;
        try {
            cell.height = 0;
            Object result = cell.work.get();
            if (cell.input && ++cell.height > LONGEST_CHAIN) {
                throw Fault.inInput(
                        cell.node, cell.name, "a chain of references may be at most " + LONGEST_CHAIN + " long");
            }
            cell.result = result;
        } catch (Absent | Fault e) {
            cell.failure = e;
        } catch (TooDeep | OutOfMemoryError e) {
            throw e;
        } catch (Exception | Error e) {
            cell.failure = Fault.ofProvider(cell.node, e);
        } finally {
            readers.current = outer;
        }
        depth--;
        chain.remove(chain.size() - 1).busy = false;
    }

    /** Blames an input that was typed, since only that can be mended. */
    private Fault cycle(Cell again) {
        List<Cell> loop = new ArrayList<>(chain.subList(chain.lastIndexOf(again), chain.size()));
        Cell blamed = loop.stream()
                .filter(cell -> cell.input && cell.node.typed(cell.name) != null)
                .min(Comparator.comparing(Cell::path))
                .orElse(again);
        Collections.rotate(loop, -loop.indexOf(blamed));
        String shown = loop.stream()
                .filter(cell -> !cell.name.isEmpty())
                .limit(LONGEST_CYCLE_SHOWN)
                .map(Cell::path)
                .collect(Collectors.joining(" → "));
        String gap = loop.size() > LONGEST_CYCLE_SHOWN ? " → … → " : " → ";
        return Fault.inInput(blamed.node, blamed.name, "cycle: " + shown + gap + blamed.path());
    }
}
