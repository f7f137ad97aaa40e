package org.staybolt.shafts.checks.internal.names;

import static org.staybolt.shafts.ShaftsPackage.Literals.SHAFT;

import org.staybolt.checks.ChoiceInput;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.Option;

/** Holds the names that the type Shaft declares. */
public final class ShaftNames {
    public static final FigureName CRITICAL_SPEED = FigureName.of("criticalSpeed", SHAFT);
    public static final FigureName DIAMETER_BUCHANAN = FigureName.of("diameterBuchanan", SHAFT);
    public static final FigureName DIAMETER_BURG = FigureName.of("diameterBurg", SHAFT);
    public static final FigureName DIAMETER_GERSTNER = FigureName.of("diameterGerstner", SHAFT);
    public static final FigureName DIAMETER_REDTENBACHER_LONG = FigureName.of("diameterRedtenbacherLong", SHAFT);
    public static final FigureName EQUIVALENT_STRESS = FigureName.of("equivalentStress", SHAFT);
    public static final FigureName FATIGUE_SAFETY = FigureName.of("fatigueSafety", SHAFT);
    public static final ChoiceInput FINISH = ChoiceInput.of("finish", SHAFT);
    public static final FigureName SECTION_OVERALL_HEIGHT = FigureName.of("section.overallHeight", SHAFT);
    public static final FigureName SHEAR_STRESS = FigureName.of("shearStress", SHAFT);
    public static final NumberInput SPEED = NumberInput.of("speed", SHAFT);
    public static final NumberInput TORQUE = NumberInput.of("torque", SHAFT);
    public static final FigureName TORSIONAL_BUCKLING_STRESS = FigureName.of("torsionalBucklingStress", SHAFT);
    public static final FigureName TWIST = FigureName.of("twist", SHAFT);
    public static final FigureName TWIST_BURG = FigureName.of("twistBurg", SHAFT);
    public static final NumberInput TWIST_LIMIT = NumberInput.of("twistLimit", SHAFT);
    public static final Option FINISH_FORGED = FINISH.option("forged");
    public static final Option FINISH_GROUND = FINISH.option("ground");
    public static final Option FINISH_ROLLED = FINISH.option("rolled");

    private ShaftNames() {}
}
