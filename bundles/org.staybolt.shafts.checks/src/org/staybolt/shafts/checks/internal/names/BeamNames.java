package org.staybolt.shafts.checks.internal.names;

import static org.staybolt.members.MembersPackage.Literals.BEAM;

import org.staybolt.checks.FigureName;
import org.staybolt.checks.NumberInput;

/** Holds the names that the type Beam declares. */
public final class BeamNames {
    public static final NumberInput AXIAL_FORCE = NumberInput.of("axialForce", BEAM);
    public static final NumberInput DEFLECTION_LIMIT = NumberInput.of("deflectionLimit", BEAM);
    public static final FigureName DEPTH_BURG = FigureName.of("depthBurg", BEAM);
    public static final NumberInput LENGTH = NumberInput.of("length", BEAM);
    public static final FigureName MAX_MOMENT = FigureName.of("maxMoment", BEAM);
    public static final FigureName MAX_STRESS = FigureName.of("maxStress", BEAM);
    public static final NumberInput SLOPE = NumberInput.of("slope", BEAM);

    private BeamNames() {}
}
