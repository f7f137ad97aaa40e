package org.staybolt.sections.checks.internal.names;

import static org.staybolt.model.ModelPackage.Literals.FLANGED_SECTION;

import org.staybolt.checks.NumberInput;

/** Holds the names that the type FlangedSection declares. */
public final class FlangedSectionNames {
    public static final NumberInput FLANGE = NumberInput.of("flange", FLANGED_SECTION);
    public static final NumberInput WEB = NumberInput.of("web", FLANGED_SECTION);

    private FlangedSectionNames() {}
}
