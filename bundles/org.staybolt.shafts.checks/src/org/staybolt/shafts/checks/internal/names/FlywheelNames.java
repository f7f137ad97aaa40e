package org.staybolt.shafts.checks.internal.names;

import static org.staybolt.shafts.ShaftsPackage.Literals.FLYWHEEL;

import org.staybolt.checks.NumberInput;

/** Holds the names that the type Flywheel declares. */
public final class FlywheelNames {
    public static final NumberInput ARMS = NumberInput.of("arms", FLYWHEEL);
    public static final NumberInput ARM_MASS = NumberInput.of("armMass", FLYWHEEL);
    public static final NumberInput INNER_RADIUS = NumberInput.of("innerRadius", FLYWHEEL);
    public static final NumberInput MASS = NumberInput.of("mass", FLYWHEEL);
    public static final NumberInput OUTER_RADIUS = NumberInput.of("outerRadius", FLYWHEEL);
    public static final NumberInput SPEED = NumberInput.of("speed", FLYWHEEL);

    private FlywheelNames() {}
}
