package org.staybolt.evaluation.internal.cache;

import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.evaluation.internal.sheets.Slot;
import org.staybolt.evaluation.internal.tree.Cell;
import org.staybolt.evaluation.internal.tree.Dependencies;
import org.staybolt.evaluation.internal.tree.Node;
import org.staybolt.evaluation.internal.tree.Outcome;

/** All that one evaluation remembers: the real figures, and those of the trial that is being made. */
public final class Memory {
    /** Works out what is not remembered. */
    public interface Calculator {
        <T> Outcome<T> compute(Node node, Slot<T> slot);
    }

    final Dependencies readers;
    final Calculator calculator;
    final FigureCache real;

    /** This is set while figures are those of a trial. */
    @Nullable
    Trial trial;

    public Memory(Dependencies readers, Calculator calculator) {
        this.readers = readers;
        this.calculator = calculator;
        real = new FigureCache(this, null);
    }

    public <T> Outcome<T> outcome(Node node, Slot<T> slot) {
        Trial now = trial;
        Cell<T> cell = node.cell(slot);
        return now == null ? real.get(cell) : now.outcome(cell);
    }

    public boolean isInTrial() {
        return trial != null;
    }

    /** Tells whether the books' limits hold in a part that names them. They do not in its second check, by practice. */
    public boolean followsBooks() {
        Trial now = trial;
        if (now != null && now.byPractice) {
            return false;
        }
        if (readers.current instanceof Cell<?> reader) {
            reader.followsBooks = true;
        }
        return true;
    }
}
