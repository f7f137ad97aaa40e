package org.staybolt.members.checks.internal.names;

import static org.staybolt.members.MembersPackage.Literals.BEAM;

import org.staybolt.checks.ChoiceInput;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.Option;

/** Holds the names that the type Beam declares. */
public final class BeamNames {
    public static final NumberInput AXIAL_FORCE = NumberInput.of("axialForce", BEAM);
    public static final NumberInput BRACED_EVERY = NumberInput.of("bracedEvery", BEAM);
    public static final NumberInput DEFLECTION_LIMIT = NumberInput.of("deflectionLimit", BEAM);
    public static final FigureName DEFLECTION_WIEBE = FigureName.of("deflectionWiebe", BEAM);
    public static final FigureName EQUAL_STRENGTH_DEPTH = FigureName.of("equalStrengthDepth", BEAM);
    public static final FigureName HOGGING_MOMENT = FigureName.of("hoggingMoment", BEAM);
    public static final NumberInput LENGTH = NumberInput.of("length", BEAM);
    public static final FigureName LOCAL_BUCKLING_STRESS = FigureName.of("localBucklingStress", BEAM);
    public static final FigureName MAX_DEFLECTION = FigureName.of("maxDeflection", BEAM);
    public static final FigureName MAX_MOMENT = FigureName.of("maxMoment", BEAM);
    public static final FigureName MAX_SHEAR = FigureName.of("maxShear", BEAM);
    public static final FigureName MAX_STRESS = FigureName.of("maxStress", BEAM);
    public static final NumberInput MEASURED_DEFLECTION = NumberInput.of("measuredDeflection", BEAM);
    public static final FigureName MODULUS = FigureName.of("modulus", BEAM);
    public static final FigureName SAFE_LOAD_BURG = FigureName.of("safeLoadBurg", BEAM);
    public static final FigureName SAFE_LOAD_GERSTNER = FigureName.of("safeLoadGerstner", BEAM);
    public static final FigureName SAGGING_MOMENT = FigureName.of("saggingMoment", BEAM);
    public static final FigureName SECTION_AREA = FigureName.of("section.area", BEAM);
    public static final FigureName SECTION_INERTIA_MIN = FigureName.of("section.inertiaMin", BEAM);
    public static final ChoiceInput SELF_WEIGHT = ChoiceInput.of("selfWeight", BEAM);
    public static final NumberInput SLOPE = NumberInput.of("slope", BEAM);
    public static final FigureName THRUST = FigureName.of("thrust", BEAM);
    public static final FigureName TIPPING_MOMENT = FigureName.of("tippingMoment", BEAM);
    public static final Option SELF_WEIGHT_TRUE = SELF_WEIGHT.option("true");

    private BeamNames() {}
}
