package org.staybolt.boilers.checks.internal.names;

import static org.staybolt.boilers.BoilersPackage.Literals.JOINT;

import org.staybolt.checks.ChoiceInput;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.Option;

/** Holds the names that the type Joint declares. */
public final class JointNames {
    public static final ChoiceInput DIRECTION = ChoiceInput.of("direction", JOINT);
    public static final NumberInput EFFICIENCY = NumberInput.of("efficiency", JOINT);
    public static final ChoiceInput KIND = ChoiceInput.of("kind", JOINT);
    public static final Option DIRECTION_RING = DIRECTION.option("ring");
    public static final Option KIND_DOUBLE_BUTT = KIND.option("doubleButt");
    public static final Option KIND_DOUBLE_LAP = KIND.option("doubleLap");
    public static final Option KIND_SINGLE_LAP = KIND.option("singleLap");

    private JointNames() {}
}
