package org.staybolt.members.checks.internal.names;

import static org.staybolt.members.MembersPackage.Literals.CURVED_BAR;

import org.staybolt.checks.ChoiceInput;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.Option;

/** Holds the names that the type CurvedBar declares. */
public final class CurvedBarNames {
    public static final FigureName END_DEFLECTION = FigureName.of("endDeflection", CURVED_BAR);
    public static final ChoiceInput END_HELD = ChoiceInput.of("endHeld", CURVED_BAR);
    public static final NumberInput END_LOAD = NumberInput.of("endLoad", CURVED_BAR);
    public static final NumberInput END_MOMENT = NumberInput.of("endMoment", CURVED_BAR);
    public static final NumberInput END_PULL = NumberInput.of("endPull", CURVED_BAR);
    public static final FigureName END_SHIFT = FigureName.of("endShift", CURVED_BAR);
    public static final FigureName LENGTH = FigureName.of("length", CURVED_BAR);
    public static final FigureName MAX_MOMENT = FigureName.of("maxMoment", CURVED_BAR);
    public static final FigureName MAX_STRESS = FigureName.of("maxStress", CURVED_BAR);
    public static final NumberInput PRESSURE = NumberInput.of("pressure", CURVED_BAR);
    public static final FigureName SECTION_AREA = FigureName.of("section.area", CURVED_BAR);
    public static final FigureName SECTION_INERTIA_FREE = FigureName.of("section.inertiaFree", CURVED_BAR);
    public static final FigureName SECTION_MODULUS_BOTTOM_FREE = FigureName.of("section.modulusBottomFree", CURVED_BAR);
    public static final FigureName SECTION_MODULUS_TOP_FREE = FigureName.of("section.modulusTopFree", CURVED_BAR);
    public static final FigureName SECTION_OVERALL_WIDTH = FigureName.of("section.overallWidth", CURVED_BAR);
    public static final Option END_HELD_TRUE = END_HELD.option("true");

    private CurvedBarNames() {}
}
