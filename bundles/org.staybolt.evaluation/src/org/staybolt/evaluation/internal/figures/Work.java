package org.staybolt.evaluation.internal.figures;

import org.staybolt.evaluation.internal.sheets.AbsentFigure;
import org.staybolt.evaluation.internal.sheets.Slot;
import org.staybolt.evaluation.internal.tree.InputFault;
import org.staybolt.evaluation.internal.tree.Node;

/**
 * A slot that is no figure, such as a part's solid, and that knows how to work itself out.
 *
 * @param <T> what it gives
 */
public abstract class Work<T> extends Slot<T> {
    protected Work() {
        super(UNNUMBERED);
    }

    @Override
    public String name() {
        return "";
    }

    /** Throws an {@link AbsentFigure} or an {@link InputFault} if there is no result. */
    protected abstract T compute(Evaluation evaluation, Node node);
}
