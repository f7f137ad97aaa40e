package org.staybolt.sections.checks.internal.names;

import static org.staybolt.model.ModelPackage.Literals.TUBE;

import org.staybolt.checks.NumberInput;

/** Holds the names that the type Tube declares. */
public final class TubeNames {
    public static final NumberInput BORE = NumberInput.of("bore", TUBE);

    private TubeNames() {}
}
