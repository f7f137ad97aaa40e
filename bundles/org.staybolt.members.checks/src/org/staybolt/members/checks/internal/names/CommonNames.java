package org.staybolt.members.checks.internal.names;

import static org.staybolt.members.MembersPackage.Literals.BEAM;
import static org.staybolt.members.MembersPackage.Literals.COLUMN;
import static org.staybolt.members.MembersPackage.Literals.CURVED_BAR;
import static org.staybolt.members.MembersPackage.Literals.LINE_LOAD;
import static org.staybolt.members.MembersPackage.Literals.STEP;

import org.staybolt.checks.FigureName;
import org.staybolt.checks.NumberInput;

/** Holds the names that several types declare, for code that reads them on any of those. */
public final class CommonNames {
    public static final FigureName BUCKLING_LOAD = FigureName.of("bucklingLoad", BEAM, CURVED_BAR);
    public static final NumberInput FROM = NumberInput.of("from", LINE_LOAD, STEP);
    public static final FigureName HOGGING_MOMENT = FigureName.of("hoggingMoment", BEAM, STEP);
    public static final FigureName LOCAL_BUCKLING_STRESS =
            FigureName.of("localBucklingStress", BEAM, COLUMN, CURVED_BAR);
    public static final FigureName MAX_MOMENT = FigureName.of("maxMoment", BEAM, CURVED_BAR);
    public static final FigureName SAGGING_MOMENT = FigureName.of("saggingMoment", BEAM, STEP);
    public static final FigureName SECTION_AREA = FigureName.of("section.area", BEAM, STEP);
    public static final FigureName SECTION_INERTIA = FigureName.of("section.inertia", BEAM, CURVED_BAR, STEP);
    public static final FigureName SECTION_INERTIA_FREE = FigureName.of("section.inertiaFree", BEAM, STEP);
    public static final FigureName SECTION_INERTIA_MIN = FigureName.of("section.inertiaMin", BEAM, CURVED_BAR, STEP);
    public static final FigureName SECTION_MODULUS_BOTTOM = FigureName.of("section.modulusBottom", BEAM, STEP);
    public static final FigureName SECTION_MODULUS_TOP = FigureName.of("section.modulusTop", BEAM, STEP);
    public static final FigureName SECTION_MONOSYMMETRY = FigureName.of("section.monosymmetry", BEAM, CURVED_BAR, STEP);
    public static final FigureName SECTION_OVERALL_HEIGHT =
            FigureName.of("section.overallHeight", BEAM, CURVED_BAR, STEP);
    public static final FigureName SECTION_TORSION_CONSTANT =
            FigureName.of("section.torsionConstant", BEAM, CURVED_BAR, STEP);
    public static final FigureName SECTION_WARPING_ARM = FigureName.of("section.warpingArm", BEAM, CURVED_BAR, STEP);
    public static final FigureName TIPPING_MOMENT = FigureName.of("tippingMoment", BEAM, CURVED_BAR);
    public static final FigureName WEB_BUCKLING_STRESS = FigureName.of("webBucklingStress", BEAM, CURVED_BAR);

    private CommonNames() {}
}
