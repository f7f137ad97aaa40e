package org.staybolt.checks;

import java.util.function.ToDoubleFunction;
import org.staybolt.solids.Axis;

/**
 * A provider says with this where a part stands. The user's {@code x}, {@code y} and {@code z} replace what it says. A part that is given
 * no place stands beside the machine, and no centre of mass is worked out from there.
 *
 * <p>Clients do not implement this interface.
 */
public interface Position extends Sizes {
    /** Says where its origin lies in the enclosing part. Each coordinate is read apart, so a guess in one leaves the others sure. */
    void at(ToDoubleFunction<Sizes> x, ToDoubleFunction<Sizes> y, ToDoubleFunction<Sizes> z);

    /** Places it by coordinates that rest on no suggested size. */
    default void at(double x, double y, double z) {
        at(sizes -> x, sizes -> y, sizes -> z);
    }

    /** The coordinates and the turns are in those of another part, so that this one moves with it. */
    void within(Subject other);

    /** Turns it about its origin, after any earlier turn. */
    void turned(Axis axis, double angle);
}
