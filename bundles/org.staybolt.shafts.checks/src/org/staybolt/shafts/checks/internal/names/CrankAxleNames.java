package org.staybolt.shafts.checks.internal.names;

import static org.staybolt.shafts.ShaftsPackage.Literals.CRANK_AXLE;

import org.staybolt.checks.FigureName;
import org.staybolt.checks.NumberInput;

/** Holds the names that the type CrankAxle declares. */
public final class CrankAxleNames {
    public static final NumberInput CRANK_OFFSET = NumberInput.of("crankOffset", CRANK_AXLE);
    public static final NumberInput CRANK_RADIUS = NumberInput.of("crankRadius", CRANK_AXLE);
    public static final NumberInput DIAMETER = NumberInput.of("diameter", CRANK_AXLE);
    public static final NumberInput HUB_DIAMETER = NumberInput.of("hubDiameter", CRANK_AXLE);
    public static final FigureName JOURNAL_BENDING_STRESS = FigureName.of("journalBendingStress", CRANK_AXLE);
    public static final NumberInput JOURNAL_DIAMETER = NumberInput.of("journalDiameter", CRANK_AXLE);
    public static final FigureName JOURNAL_SHEAR_STRESS = FigureName.of("journalShearStress", CRANK_AXLE);
    public static final NumberInput JOURNAL_SPACING = NumberInput.of("journalSpacing", CRANK_AXLE);
    public static final NumberInput PIN_DIAMETER = NumberInput.of("pinDiameter", CRANK_AXLE);
    public static final NumberInput PIN_FORCE = NumberInput.of("pinForce", CRANK_AXLE);
    public static final NumberInput PIN_LENGTH = NumberInput.of("pinLength", CRANK_AXLE);
    public static final NumberInput WEB_THICKNESS = NumberInput.of("webThickness", CRANK_AXLE);
    public static final NumberInput WEB_WIDTH = NumberInput.of("webWidth", CRANK_AXLE);
    public static final NumberInput WHEEL_OFFSET = NumberInput.of("wheelOffset", CRANK_AXLE);

    private CrankAxleNames() {}
}
