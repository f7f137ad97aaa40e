package org.staybolt.evaluation.internal;

/** Something that is worked out once for each element of a type: an input, a value or a step. */
abstract class Slot {
    /** Its place among those of the type. */
    final int number;

    Slot(int number) {
        this.number = number;
    }

    abstract String name();

    /** @return an {@link Outcome} */
    abstract Object compute(Evaluation evaluation, Node node);
}
