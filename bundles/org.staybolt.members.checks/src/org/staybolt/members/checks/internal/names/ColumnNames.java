package org.staybolt.members.checks.internal.names;

import static org.staybolt.members.MembersPackage.Literals.COLUMN;

import org.staybolt.checks.ChoiceInput;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.Option;

/** Holds the names that the type Column declares. */
public final class ColumnNames {
    public static final ChoiceInput ENDS = ChoiceInput.of("ends", COLUMN);
    public static final FigureName EULER_LOAD = FigureName.of("eulerLoad", COLUMN);
    public static final NumberInput FORCE = NumberInput.of("force", COLUMN);
    public static final NumberInput LENGTH = NumberInput.of("length", COLUMN);
    public static final FigureName LOCAL_BUCKLING_STRESS = FigureName.of("localBucklingStress", COLUMN);
    public static final FigureName RANKINE_LOAD = FigureName.of("rankineLoad", COLUMN);
    public static final FigureName SAFE_LOAD = FigureName.of("safeLoad", COLUMN);
    public static final FigureName STRESS = FigureName.of("stress", COLUMN);
    public static final Option ENDS_CANTILEVER = ENDS.option("cantilever");
    public static final Option ENDS_FIXED = ENDS.option("fixed");
    public static final Option ENDS_PINNED = ENDS.option("pinned");
    public static final Option ENDS_PROPPED = ENDS.option("propped");

    private ColumnNames() {}
}
