package org.staybolt.evaluation.internal.tree;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.evaluation.internal.sheets.AbsentFigure;

/**
 * Holds what asking for a figure or another result has given. Absence and faults are handed on as values, since absence is common and throwing is
 * slow. Only a provider's code sees them thrown.
 *
 * @param <T> what was asked for
 */
public sealed interface Outcome<T> {
    /** It has been worked out. */
    record Known<T>(T value) implements Outcome<T> {
        @Override
        public T require() {
            return value;
        }
    }

    /** It does not exist, or is not known yet. */
    record Absent<T>(AbsentFigure cause) implements Outcome<T> {
        @Override
        public T require() {
            throw cause;
        }
    }

    /** Bad input, or a provider's mistake, spoils it. */
    record Faulty<T>(InputFault fault) implements Outcome<T> {
        @Override
        public T require() {
            throw fault;
        }
    }

    static <T> Outcome<T> of(T value) {
        return new Known<>(value);
    }

    static <T> Outcome<T> absent(AbsentFigure cause) {
        return new Absent<>(cause);
    }

    static <T> Outcome<T> faulty(InputFault fault) {
        return new Faulty<>(fault);
    }

    /** Gives the result, or throws what stands in its place. */
    T require();

    /** Gives the result if there is one, and never throws. */
    default Optional<@NonNull T> known() {
        return this instanceof Known<T> known ? Optional.ofNullable(known.value()) : Optional.empty();
    }

    /** Tells whether it does not exist, so that something else may stand in for it. What is only not known yet is not lacking. */
    default boolean isLacking() {
        return this instanceof Absent<T> absent && !absent.cause().unknown;
    }

    /** Gives null if it is lacking, and is otherwise like {@link #require}. */
    default @Nullable T unlessLacking() {
        return isLacking() ? null : require();
    }

    /** Makes this absence or fault the outcome of something that needed the result. */
    default <U> Outcome<U> handedOn() {
        return this instanceof Absent<T> absent ? absent(absent.cause()) : faulty(((Faulty<T>) this).fault());
    }
}
