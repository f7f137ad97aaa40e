package org.staybolt.evaluation.internal.figures;

import java.util.AbstractList;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.Origin;

/** A formula's figures under their letters. The pairs are made only when the working is looked at. */
final class Operands extends AbstractList<Origin.Operand> {
    private final String[] letters;
    private final Figure[] figures;

    Operands(String[] letters, Figure[] figures) {
        this.letters = letters;
        this.figures = figures;
    }

    @Override
    public Origin.Operand get(int index) {
        return new Origin.Operand(letters[index], figures[index]);
    }

    @Override
    public int size() {
        return figures.length;
    }
}
