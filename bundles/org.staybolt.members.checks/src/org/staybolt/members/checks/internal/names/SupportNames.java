package org.staybolt.members.checks.internal.names;

import static org.staybolt.members.MembersPackage.Literals.SUPPORT;

import org.staybolt.checks.ChoiceInput;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.Option;

/** Holds the names that the type Support declares. */
public final class SupportNames {
    public static final NumberInput AT = NumberInput.of("at", SUPPORT);
    public static final ChoiceInput KIND = ChoiceInput.of("kind", SUPPORT);
    public static final FigureName REACTION = FigureName.of("reaction", SUPPORT);
    public static final NumberInput SETTLEMENT = NumberInput.of("settlement", SUPPORT);
    public static final NumberInput STIFFNESS = NumberInput.of("stiffness", SUPPORT);
    public static final Option KIND_FIXED = KIND.option("fixed");
    public static final Option KIND_SPRING = KIND.option("spring");

    private SupportNames() {}
}
