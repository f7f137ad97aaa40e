package org.staybolt.evaluation.internal.sheets;

import org.staybolt.evaluation.results.Figure;
import org.staybolt.model.schema.Input;

/** One input of a type. Inputs take the first places. */
public final class InputSlot extends FigureSlot {
    public final Input input;
    public final Figure.Title title;

    /** This tells whether only solids need it. Left out, it costs a check nothing, and hides no other figure of its name. */
    public final boolean geometric;

    InputSlot(int number, Input input, boolean ofParameter) {
        super(number);
        this.input = input;
        geometric = !input.group().isEmpty();
        title = new Figure.Title(ofParameter ? "" : input.name(), input.name(), input.label(), input.measure());
    }

    @Override
    public String name() {
        return input.name();
    }
}
