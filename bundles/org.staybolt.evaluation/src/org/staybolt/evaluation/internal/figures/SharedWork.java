package org.staybolt.evaluation.internal.figures;

import java.util.Objects;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.checks.Subject;
import org.staybolt.evaluation.internal.sheets.AbsentFigure;
import org.staybolt.evaluation.internal.sheets.RuleSheet;
import org.staybolt.evaluation.internal.tree.Node;
import org.staybolt.solids.ImpossibleShape;

/**
 * A provider does this work once for several values. Two are equal if they have the same function.
 *
 * @param <T> what the function gives
 */
final class SharedWork<T> extends Work<SharedWork.Result<T>> {
    /** Holds what the function gave, and the figures that it read. */
    record Result<T>(T value, SolverInputs reads) {}

    private final RuleSheet sheet;
    private final Function<Subject, T> work;

    SharedWork(RuleSheet sheet, Function<Subject, T> work) {
        this.sheet = sheet;
        this.work = work;
    }

    @Override
    protected Result<T> compute(Evaluation evaluation, Node node) {
        SolverInputs reads = new SolverInputs();
        try {
            return new Result<>(
                    Objects.requireNonNull(work.apply(new NodeSubject(evaluation, node, sheet, reads))), reads);
        } catch (ImpossibleShape e) {
            throw new AbsentFigure(e);
        }
    }

    @Override
    public boolean mayBeReused() {
        return true;
    }

    @Override
    public boolean readsNoFigure(Result<T> result) {
        return result.reads().isEmpty();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SharedWork<?> shared && shared.work == work;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(work);
    }
}
