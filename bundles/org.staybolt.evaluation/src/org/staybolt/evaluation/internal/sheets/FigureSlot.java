package org.staybolt.evaluation.internal.sheets;

import org.staybolt.evaluation.results.Figure;

/** A slot that holds a figure. */
public abstract sealed class FigureSlot extends Slot<Figure> permits InputSlot, ValueDefinition, MassSlot, LimitSlot {
    FigureSlot(int number) {
        super(number);
    }
}
