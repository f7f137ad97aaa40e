package org.staybolt.members.checks.internal.names;

import static org.staybolt.members.MembersPackage.Literals.PROFILE;

import org.staybolt.checks.FigureName;

/** Holds the names that the type Profile declares. */
public final class ProfileNames {
    public static final FigureName INERTIA_PRODUCT = FigureName.of("inertiaProduct", PROFILE);

    private ProfileNames() {}
}
