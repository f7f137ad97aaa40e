package org.staybolt.shafts.checks.internal.names;

import static org.staybolt.shafts.ShaftsPackage.Literals.JOURNAL;

import org.staybolt.checks.FigureName;
import org.staybolt.checks.NumberInput;

/** Holds the names that the type Journal declares. */
public final class JournalNames {
    public static final NumberInput DIAMETER = NumberInput.of("diameter", JOURNAL);
    public static final NumberInput LENGTH = NumberInput.of("length", JOURNAL);
    public static final FigureName LENGTH_REDTENBACHER = FigureName.of("lengthRedtenbacher", JOURNAL);
    public static final NumberInput LOAD = NumberInput.of("load", JOURNAL);

    private JournalNames() {}
}
