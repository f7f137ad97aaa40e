package org.staybolt.boilers.checks.internal.names;

import static org.staybolt.boilers.BoilersPackage.Literals.FLAT_END;

import org.staybolt.checks.ChoiceInput;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.MaterialInput;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.Option;
import org.staybolt.checks.PartInput;
import org.staybolt.checks.TextInput;

/** Holds the names that the type FlatEnd declares. */
public final class FlatEndNames {
    public static final PartInput CLOSES = PartInput.of("closes", FLAT_END);
    public static final FigureName DEFLECTION = FigureName.of("deflection", FLAT_END);
    public static final NumberInput DIAMETER = NumberInput.of("diameter", FLAT_END);
    public static final ChoiceInput EDGE = ChoiceInput.of("edge", FLAT_END);
    public static final FigureName LEAST_STAY_DIAMETER = FigureName.of("leastStayDiameter", FLAT_END);
    public static final NumberInput PITCH = NumberInput.of("pitch", FLAT_END);
    public static final NumberInput STAY_DIAMETER = NumberInput.of("stayDiameter", FLAT_END);
    public static final MaterialInput STAY_MATERIAL = MaterialInput.of("stayMaterial", FLAT_END);
    public static final TextInput STAY_THREAD = TextInput.of("stayThread", FLAT_END);
    public static final Option EDGE_CLAMPED = EDGE.option("clamped");
    public static final Option EDGE_SUPPORTED = EDGE.option("supported");

    private FlatEndNames() {}
}
