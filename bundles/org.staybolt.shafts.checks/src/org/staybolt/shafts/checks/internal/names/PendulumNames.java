package org.staybolt.shafts.checks.internal.names;

import static org.staybolt.shafts.ShaftsPackage.Literals.PENDULUM;

import org.staybolt.checks.FigureName;
import org.staybolt.checks.NumberInput;

/** Holds the names that the type Pendulum declares. */
public final class PendulumNames {
    public static final NumberInput BOB_MASS = NumberInput.of("bobMass", PENDULUM);
    public static final NumberInput BOB_RADIUS = NumberInput.of("bobRadius", PENDULUM);
    public static final FigureName INERTIA = FigureName.of("inertia", PENDULUM);
    public static final FigureName REDUCED_LENGTH = FigureName.of("reducedLength", PENDULUM);
    public static final NumberInput ROD_LENGTH = NumberInput.of("rodLength", PENDULUM);
    public static final NumberInput ROD_MASS = NumberInput.of("rodMass", PENDULUM);
    public static final NumberInput ROD_WIDTH = NumberInput.of("rodWidth", PENDULUM);

    private PendulumNames() {}
}
