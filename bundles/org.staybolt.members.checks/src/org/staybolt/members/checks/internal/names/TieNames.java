package org.staybolt.members.checks.internal.names;

import static org.staybolt.members.MembersPackage.Literals.TIE;

import org.staybolt.checks.FigureName;
import org.staybolt.checks.NumberInput;

/** Holds the names that the type Tie declares. */
public final class TieNames {
    public static final NumberInput FORCE = NumberInput.of("force", TIE);
    public static final NumberInput LENGTH = NumberInput.of("length", TIE);
    public static final FigureName SECTION_OVERALL_HEIGHT = FigureName.of("section.overallHeight", TIE);

    private TieNames() {}
}
