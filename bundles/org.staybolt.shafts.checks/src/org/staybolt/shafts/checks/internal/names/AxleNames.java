package org.staybolt.shafts.checks.internal.names;

import static org.staybolt.shafts.ShaftsPackage.Literals.AXLE;

import org.staybolt.checks.ChoiceInput;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.Option;

/** Holds the names that the type Axle declares. */
public final class AxleNames {
    public static final NumberInput CRANK_RADIUS = NumberInput.of("crankRadius", AXLE);
    public static final NumberInput CYLINDER_SPACING = NumberInput.of("cylinderSpacing", AXLE);
    public static final NumberInput DIAMETER = NumberInput.of("diameter", AXLE);
    public static final NumberInput HUB_DIAMETER = NumberInput.of("hubDiameter", AXLE);
    public static final ChoiceInput JOURNALS = ChoiceInput.of("journals", AXLE);
    public static final NumberInput JOURNAL_DIAMETER = NumberInput.of("journalDiameter", AXLE);
    public static final NumberInput JOURNAL_LENGTH = NumberInput.of("journalLength", AXLE);
    public static final NumberInput JOURNAL_SPACING = NumberInput.of("journalSpacing", AXLE);
    public static final NumberInput PISTON_FORCE = NumberInput.of("pistonForce", AXLE);
    public static final NumberInput WHEEL_OFFSET = NumberInput.of("wheelOffset", AXLE);
    public static final FigureName WHEEL_SPACING = FigureName.of("wheelSpacing", AXLE);
    public static final Option JOURNALS_OUTSIDE = JOURNALS.option("outside");

    private AxleNames() {}
}
