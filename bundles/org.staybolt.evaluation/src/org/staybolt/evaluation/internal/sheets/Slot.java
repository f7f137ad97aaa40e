package org.staybolt.evaluation.internal.sheets;

/**
 * A slot is worked out once for each element of a type, and then remembered.
 *
 * @param <T> what it gives
 */
public abstract class Slot<T> {
    /** This stands for the number of a slot that has no place of its own in each element. */
    public static final int UNNUMBERED = -1;

    /** This is its place among the slots of the type. */
    public final int number;

    public Slot(int number) {
        this.number = number;
    }

    /** Names it in the message about a cycle. The name may be empty. */
    public abstract String name();

    /** Tells whether a trial with other figures should look at the real result first, to see if it {@link #readsNoFigure}. */
    public boolean mayBeReused() {
        return false;
    }

    /** Tells whether this result rests on no figure. */
    public boolean readsNoFigure(T result) {
        return false;
    }
}
