package org.staybolt.evaluation.internal;

import org.staybolt.evaluation.results.Figure;
import org.staybolt.model.schema.Input;

/** One input of a type. Inputs take the first places. */
final class InputSlot extends Slot {
    final Input input;
    final Figure.Title title;

    /** Whether only solids need it. Left out, it costs a check nothing, and hides no other figure of its name. */
    final boolean geometric;

    InputSlot(int number, Input input, boolean ofParameter) {
        super(number);
        this.input = input;
        geometric = !input.group().isEmpty();
        title = new Figure.Title(ofParameter ? "" : input.name(), input.name(), input.label(), input.measure());
    }

    @Override
    String name() {
        return input.name();
    }

    @Override
    Object compute(Evaluation evaluation, Node node) {
        return evaluation.inputs.quantity(node, this);
    }
}
