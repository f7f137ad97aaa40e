package org.staybolt.shafts.checks.internal.names;

import static org.staybolt.members.MembersPackage.Literals.BEAM;
import static org.staybolt.members.MembersPackage.Literals.STEP;
import static org.staybolt.shafts.ShaftsPackage.Literals.AXLE;
import static org.staybolt.shafts.ShaftsPackage.Literals.CRANK_AXLE;
import static org.staybolt.shafts.ShaftsPackage.Literals.CRANK_PIN;
import static org.staybolt.shafts.ShaftsPackage.Literals.DISC;
import static org.staybolt.shafts.ShaftsPackage.Literals.GEAR_TEETH;
import static org.staybolt.shafts.ShaftsPackage.Literals.JOURNAL;
import static org.staybolt.shafts.ShaftsPackage.Literals.ROLLING_DISC;
import static org.staybolt.shafts.ShaftsPackage.Literals.SHAFT;

import org.staybolt.checks.FigureName;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.PartInput;

/** Holds the names that several types declare, for code that reads them on any of those. */
public final class CommonNames {
    public static final NumberInput CRANK_RADIUS = NumberInput.of("crankRadius", AXLE, CRANK_AXLE);
    public static final NumberInput DIAMETER = NumberInput.of("diameter", AXLE, CRANK_AXLE, CRANK_PIN, JOURNAL);
    public static final NumberInput HEIGHT = NumberInput.of("height", AXLE, CRANK_AXLE);
    public static final NumberInput HUB_DIAMETER = NumberInput.of("hubDiameter", AXLE, CRANK_AXLE);
    public static final NumberInput JOURNAL_DIAMETER = NumberInput.of("journalDiameter", AXLE, CRANK_AXLE);
    public static final NumberInput JOURNAL_SPACING = NumberInput.of("journalSpacing", AXLE, CRANK_AXLE);
    public static final NumberInput LENGTH = NumberInput.of("length", CRANK_PIN, JOURNAL);
    public static final NumberInput LOAD = NumberInput.of("load", AXLE, CRANK_AXLE);
    public static final NumberInput MASS = NumberInput.of("mass", DISC, ROLLING_DISC);
    public static final NumberInput POWER = NumberInput.of("power", GEAR_TEETH, SHAFT);
    public static final PartInput RUNS_ON = PartInput.of("runsOn", AXLE, CRANK_AXLE);
    public static final FigureName RUNS_ON_DIAMETER = FigureName.of("runsOn.diameter", AXLE, CRANK_AXLE);
    public static final FigureName SECTION_AREA = FigureName.of("section.area", STEP, SHAFT);
    public static final FigureName SECTION_MODULUS_TOP = FigureName.of("section.modulusTop", STEP, SHAFT);
    public static final FigureName SECTION_OVERALL_HEIGHT = FigureName.of("section.overallHeight", STEP, SHAFT);
    public static final FigureName SECTION_WALL_SHEAR_STRAIN = FigureName.of("section.wallShearStrain", STEP, SHAFT);
    public static final FigureName STRETCH_LENGTH = FigureName.of("stretchLength", BEAM, STEP);
    public static final NumberInput WHEEL_OFFSET = NumberInput.of("wheelOffset", AXLE, CRANK_AXLE);
    public static final NumberInput WHEEL_RADIUS = NumberInput.of("wheelRadius", AXLE, CRANK_AXLE);

    private CommonNames() {}
}
